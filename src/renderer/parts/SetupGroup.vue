<script setup lang="ts">
defineProps<{ title: string }>()
</script>

<template>
  <section class="group stack">
    <h3>{{ title }}</h3>
    <slot />
  </section>
</template>

<style scoped>
.group {
  gap: var(--space-2);
}

.group + .group {
  margin-top: 20px;
}

.group :slotted(.fields) {
  display: grid;
  grid-template-columns: repeat(3, minmax(0, 1fr));
  gap: var(--space-3) var(--space-2);
}
</style>
