<script setup lang="ts">
import { Lock } from '@lucide/vue'
import { computed } from 'vue'
import type { MoveSource } from '../../../domain/editing/group-moves'
import type { MovePreview } from '../../../domain/editing/move-preview'
import type { EvaluatedPlan } from '../../state/evaluated-plan'
import { capitalised, sourceName, destinationText } from '../../wording/plans'
import MoveEffect from './MoveEffect.vue'
import type { Pointer } from './use-drag'

const props = defineProps<{
  shown: EvaluatedPlan
  source: MoveSource
  pointer: Pointer
  preview?: MovePreview
  refusal?: string
}>()

/** Beside the pointer, on the side that has room. */
const translate = computed(() => {
  const beside = (at: number, room: number) => (at > room - 300 ? `calc(${at - 16}px - 100%)` : `${at + 16}px`)
  return `${beside(props.pointer.x, innerWidth)} ${beside(props.pointer.y, innerHeight + 160)}`
})
</script>

<template>
  <div class="drag-card popover" role="status" aria-label="Move" :style="{ translate }">
    <div class="truncate">{{ capitalised(sourceName(shown, source)) }}</div>
    <template v-if="preview">
      <div class="muted small">to {{ destinationText(shown.day, preview) }}</div>
      <MoveEffect :day="shown.day" :preview />
    </template>
    <div v-else-if="refusal" class="row muted small"><Lock :size="13" aria-hidden="true" />{{ refusal }}</div>
    <div v-else class="muted small">Drop it on a route, in the list or on the map</div>
  </div>
</template>

<style scoped>
.drag-card {
  position: fixed;
  top: 0;
  left: 0;
  width: 260px;
  padding: var(--space-2) var(--space-3);
  pointer-events: none;
}
.effect {
  margin-top: 6px;
  padding-top: 6px;
  border-top: 1px solid var(--border);
}
</style>
