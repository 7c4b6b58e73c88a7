<script setup lang="ts">
import { X } from '@lucide/vue'
import { onMounted, onUnmounted } from 'vue'
import AppButton from '../buttons/AppButton.vue'
import IconButton from '../buttons/IconButton.vue'
import { actOnToast, dismissToast, type Toast } from './toasts'
import { TONE_ICONS } from './tone-icons'

const { toast } = defineProps<{ toast: Toast; shortcut?: string }>()

let timer: ReturnType<typeof setTimeout> | undefined
const dismiss = () => dismissToast(toast.id)
const hold = () => clearTimeout(timer)

/** An error stays until it is dismissed. */
function countDown() {
  hold()
  if (toast.tone !== 'danger') timer = setTimeout(dismiss, toast.action ? 12_000 : 5_000)
}

onMounted(countDown)
onUnmounted(hold)
</script>

<template>
  <div class="toast row" @pointerenter="hold" @pointerleave="countDown" @focusin="hold" @focusout="countDown">
    <component
      :is="TONE_ICONS[toast.tone]"
      v-if="toast.tone"
      :class="`text-${toast.tone}`"
      :size="16"
      aria-hidden="true"
    />
    <p class="grow">{{ toast.message }}</p>
    <AppButton v-if="toast.action" small :aria-keyshortcuts="shortcut" @click="actOnToast(toast)"
      >{{ toast.action.label
      }}<span v-if="shortcut" class="muted small" aria-hidden="true">{{ shortcut }}</span></AppButton
    >
    <IconButton small :icon="X" label="Dismiss" @click="dismiss" />
  </div>
</template>

<style scoped>
.toast {
  max-width: 560px;
  padding: var(--space-2) var(--space-2) var(--space-2) var(--space-3);
  border: 1px solid var(--border-strong);
  border-radius: var(--radius-large);
  background: var(--surface-raised);
  box-shadow: var(--shadow);
  overflow-wrap: anywhere;
  white-space: pre-line;
  pointer-events: auto;
}
</style>
