<script setup lang="ts">
defineProps<{ labels: string[] }>()
</script>

<template>
  <div class="blanks">
    <span v-for="label in labels" :key="label" class="blank">{{ label }}:</span>
  </div>
</template>

<style scoped>
.blanks {
  display: flex;
  flex-wrap: wrap;
  gap: 5mm 4mm;
  padding: 4mm 0 1mm;
  break-before: avoid;
  break-inside: avoid;
}

/* The line follows its label, which beneath it would read as the caption of whatever comes next. */
.blank {
  display: flex;
  flex: 1 1 38mm;
  gap: 1mm;
  white-space: nowrap;
}

.blank:first-child {
  flex-basis: 70mm;
}

.blank::after {
  content: '';
  flex: 1;
  border-bottom: 1px solid var(--box);
}
</style>
