<script setup lang="ts">
import { TextInput } from '../ui'

const skills = defineModel<string[]>()

function read(text: string) {
  const listed = text
    .split(/[;|,]/)
    .map((skill) => skill.trim())
    .filter(Boolean)
  skills.value = listed.length > 0 ? listed : undefined
}
</script>

<template>
  <TextInput
    :model-value="skills?.join('; ')"
    :title="skills?.join('; ')"
    placeholder="such as chilled"
    @update:model-value="read"
  />
</template>
