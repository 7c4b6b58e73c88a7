<script setup lang="ts" generic="Value extends string">
import { useId } from 'vue'
import type { Choice } from './choice'

defineProps<{ label: string; choices: readonly Choice<Value>[]; across?: boolean }>()
const model = defineModel<Value>()
const name = useId()
</script>

<template>
  <div class="choices" :class="{ across }" role="radiogroup" :aria-label="label">
    <label v-for="choice in choices" :key="choice.value" class="framed">
      <input v-model="model" type="radio" :name="name" :value="choice.value" />
      <span class="name">{{ choice.label }}</span>
      <span class="muted small">{{ choice.hint }}</span>
      <slot :choice="choice" />
    </label>
  </div>
</template>

<style scoped>
.choices {
  display: grid;
  gap: var(--space-2);
}

.across {
  grid-auto-columns: 1fr;
  grid-auto-flow: column;
}

label {
  display: grid;
  grid-template-columns: auto minmax(0, 1fr);
  align-content: start;
  column-gap: var(--space-2);
  padding: var(--space-2) 10px;
  cursor: pointer;
}

label:hover {
  border-color: var(--border-strong);
}

label:has(:checked) {
  border-color: var(--accent-text);
  background: var(--accent-soft);
}

label > :deep(:not(input)) {
  grid-column: 2;
}

input {
  align-self: center;
  margin: 0;
}

.name {
  font-weight: 500;
}
</style>
