<script setup lang="ts">
import { useControl } from './field'

const props = defineProps<{ error?: string }>()
const model = defineModel<string>({ required: true })
const { attributes } = useControl(props)
</script>

<template>
  <textarea v-model="model" class="input" v-bind="attributes" />
</template>
