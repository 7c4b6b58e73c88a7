<script setup lang="ts">
import type { Progress } from '../state/use-job'
import { AppBanner, AppButton, formatPercent, ProgressBar } from '../ui'

defineProps<{ progress?: Progress; error?: string }>()
const emit = defineEmits<{ cancel: [] }>()
</script>

<template>
  <div v-if="progress" class="job row">
    <div class="grow">
      <p class="row">
        <span class="grow" role="status">{{ progress.message }}…</span>
        <span v-if="progress.fraction !== undefined" class="muted">{{ formatPercent(progress.fraction) }}</span>
      </p>
      <ProgressBar :label="progress.message" :fraction="progress.fraction" />
    </div>
    <AppButton @click="emit('cancel')">Cancel</AppButton>
  </div>
  <AppBanner v-else-if="error" tone="danger">{{ error }}</AppBanner>
</template>

<style scoped>
.job {
  gap: var(--space-4);
}

p {
  margin-bottom: var(--space-1);
}
</style>
