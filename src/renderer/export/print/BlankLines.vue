<script setup lang="ts">
defineProps<{ labels: string[] }>()
</script>

<template>
  <div class="blanks">
    <span v-for="label in labels" :key="label" class="caption">{{ label }}</span>
  </div>
</template>

<style scoped>
.blanks {
  display: flex;
  gap: 4mm;
  padding-top: 6mm;
  break-before: avoid;
  break-inside: avoid;
}

span {
  flex: 1;
  padding-top: 0.6mm;
  border-top: 1px solid var(--box);
}
</style>
