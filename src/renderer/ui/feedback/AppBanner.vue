<script setup lang="ts">
import { X } from '@lucide/vue'
import IconButton from '../buttons/IconButton.vue'
import type { Tone } from './toasts'
import { TONE_ICONS } from './tone-icons'

const { tone = 'info' } = defineProps<{ tone?: Tone; title?: string; flush?: boolean; dismissible?: boolean }>()
const emit = defineEmits<{ dismiss: [] }>()
</script>

<template>
  <div class="banner" :class="[`tone-${tone}`, { flush }]" :role="tone === 'danger' ? 'alert' : 'status'">
    <component :is="TONE_ICONS[tone]" class="icon" :size="16" aria-hidden="true" />
    <div class="grow words">
      <strong v-if="title">{{ `${title} ` }}</strong>
      <slot />
    </div>
    <div v-if="$slots.actions || dismissible" class="actions row">
      <slot name="actions" />
      <IconButton v-if="dismissible" small :icon="X" label="Dismiss" @click="emit('dismiss')" />
    </div>
  </div>
</template>

<style scoped>
.banner {
  display: flex;
  flex: none;
  align-items: flex-start;
  gap: var(--space-2);
  padding: 6px var(--space-3);
  border: 1px solid color-mix(in srgb, var(--tone) 22%, transparent);
  border-radius: var(--radius);
  background: var(--tone-soft);
}

.flush {
  border-width: 0 0 1px;
  border-radius: 0;
}

.icon {
  margin-top: 4px;
  color: var(--tone);
}

.words {
  padding-block: 2.5px;
  overflow-wrap: anywhere;
}

.actions {
  flex: none;
}

.tone-info {
  --tone: var(--accent-text);
  --tone-soft: var(--accent-soft);
}

.tone-success {
  --tone: var(--success);
  --tone-soft: var(--success-soft);
}

.tone-warning {
  --tone: var(--warning);
  --tone-soft: var(--warning-soft);
}

.tone-danger {
  --tone: var(--danger);
  --tone-soft: var(--danger-soft);
}
</style>
