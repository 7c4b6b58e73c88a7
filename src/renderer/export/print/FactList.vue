<script setup lang="ts">
import type { Fact } from './sheet-facts'

defineProps<{ facts: Fact[]; columns?: number }>()
</script>

<template>
  <dl class="facts" :style="{ gridTemplateColumns: `repeat(${columns ?? facts.length}, 1fr)` }">
    <div v-for="{ label, value, detail } in facts" :key="label">
      <dt class="caption">{{ label }}</dt>
      <dd>
        <b>{{ value }}</b>
        <div class="quiet">{{ detail }}</div>
      </dd>
    </div>
  </dl>
</template>

<style scoped>
.facts {
  display: grid;
  gap: 2.5mm 4mm;
  align-content: space-between;
}

b {
  font-size: 11.5pt;
  line-height: 1.2;
}
</style>
