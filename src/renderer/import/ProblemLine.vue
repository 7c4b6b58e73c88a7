<script setup lang="ts">
import { MapPin } from '@lucide/vue'
import { computed } from 'vue'
import type { ImportProblem } from '../../domain/parsing/import'
import { isAboutPlacing } from '../../domain/parsing/import-warnings'
import { TONE_ICONS } from '../ui/feedback/tone-icons'

const props = defineProps<{ problem: ImportProblem; where: string; detail: string; message: string }>()
const tone = computed(() => (props.problem.severity === 'error' ? 'danger' : 'warning'))
</script>

<template>
  <div class="row problem" role="listitem">
    <MapPin v-if="isAboutPlacing(problem)" class="muted" :size="16" aria-hidden="true" />
    <component
      :is="TONE_ICONS[tone]"
      v-else
      :class="`text-${tone}`"
      :size="16"
      role="img"
      :aria-label="problem.severity"
    />
    <div class="where">
      <div class="truncate" :title="where">{{ where }}</div>
      <div class="muted small truncate" :title="detail">{{ detail }}</div>
    </div>
    <p class="grow message" :title="message">{{ message }}</p>
    <slot />
  </div>
</template>

<style scoped>
.problem {
  height: 100%;
  padding-inline: var(--space-4);
  border-top: 1px solid var(--border);
}

.where {
  flex: none;
  width: 200px;
  line-height: 1.25;
}

.message {
  display: -webkit-box;
  overflow: hidden;
  line-height: 1.3;
  -webkit-box-orient: vertical;
  -webkit-line-clamp: 2;
}
</style>
