<script setup lang="ts">
import { reactive } from 'vue'

const { of, errorAt } = defineProps<{ of: string; columns: number; errorAt: (field: string) => string | undefined }>()

/** Error messages by element id. They are shown under the row, because the cells are too narrow. */
const notes = reactive(new Map<string, string>())
const cell = (label: string, field?: string) => ({ label, of, error: field && errorAt(field), notes })
</script>

<template>
  <tbody>
    <tr>
      <slot :cell="cell" />
    </tr>
    <tr v-for="[id, note] in notes" :key="id">
      <td :colspan="columns">
        <p :id="id" class="field-error" role="alert">{{ note }}</p>
      </td>
    </tr>
  </tbody>
</template>

<style scoped>
tr > :deep(*) {
  padding: 2px var(--space-1) 2px 0;
}
</style>
