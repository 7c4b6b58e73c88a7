<script setup lang="ts">
import type { ArticleAmount } from '../../../domain/sheets/articles'
import { formatQuantity } from '../../ui/format'

defineProps<{ totals: ArticleAmount[]; unit?: string }>()
</script>

<template>
  <ul class="totals" aria-label="Totals by article">
    <li v-for="{ article, quantity } in totals" :key="article">
      <span class="tick" />
      <span class="grow">{{ article || 'No article given' }}</span>
      <b class="numeric">{{ formatQuantity(quantity, unit) }}</b>
    </li>
  </ul>
</template>

<style scoped>
.totals {
  margin: 0 0 1.5mm;
  padding: 0;
  columns: 13em;
  column-gap: 5mm;
  column-rule: 1px solid var(--rule);
}

li {
  display: flex;
  gap: 0.5em;
  break-inside: avoid;
}
</style>
