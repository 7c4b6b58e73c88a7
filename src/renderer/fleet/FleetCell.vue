<script setup lang="ts">
import { provide, watchEffect } from 'vue'
import { createField, FIELD, noteIdOf } from '../ui/forms/field'

const props = defineProps<{ label: string; of: string; error?: string; notes: Map<string, string> }>()
const field = createField(props)
provide(FIELD, field)

watchEffect((onCleanup) => {
  const note = field.parseError.value ? `${props.label}: ${field.parseError.value}` : props.error
  if (!note) return
  props.notes.set(noteIdOf(field), note)
  onCleanup(() => props.notes.delete(noteIdOf(field)))
})
</script>

<template>
  <td>
    <label class="visually-hidden" :for="field.id">{{ label }} of {{ of }}</label>
    <slot />
  </td>
</template>
