<script setup lang="ts">
import { ArrowLeftRight, CornerUpRight, PackageX, X } from '@lucide/vue'
import { computed } from 'vue'
import { tryMove } from '../../../domain/editing/group-moves'
import { partsOf } from '../../../domain/editing/plan-moves'
import { trySwap } from '../../../domain/editing/swaps'
import type { EvaluatedPlan } from '../../state/evaluated-plan'
import { AppButton, formatCount, IconButton } from '../../ui'
import { previewText } from '../../wording/plans'
import StopAmounts from '../list/StopAmounts.vue'
import { useActionsStore } from './actions-store'
import { useGroupStore } from './group-store'
import MoveEffect from './MoveEffect.vue'

const props = defineProps<{ shown: EvaluatedPlan }>()
const group = useGroupStore()
const actions = useActionsStore()

const parts = computed(() => group.members.flatMap((source) => partsOf(props.shown.day, props.shown.plan, source)))
const unassigning = computed(() => {
  const { day, travel, plan } = props.shown
  const { preview } = tryMove(day, travel, plan, group.members, { to: 'unassigned' })
  return preview?.changesNothing ? undefined : preview
})
const swap = computed(() => {
  const { day, travel, plan } = props.shown
  const [a, b] = group.members
  return group.members.length === 2 ? trySwap(day, travel, plan, a, b) : undefined
})
</script>

<template>
  <section class="group-bar" aria-label="Selected stops" @keydown.esc="group.clear">
    <div class="row">
      <strong class="grow" role="status">{{ formatCount(group.members.length, 'stop') }} selected</strong>
      <StopAmounts :day="shown.day" :parts />
      <IconButton :icon="X" label="Clear the selection" small @click="group.clear" />
    </div>
    <div class="row">
      <AppButton :icon="CornerUpRight" small @click="actions.askWhereTo(group.members)">Move to…</AppButton>
      <AppButton
        :icon="PackageX"
        small
        :disabled="!unassigning"
        :title="unassigning && previewText(shown.day, unassigning)"
        @click="actions.moveTo(group.members, { to: 'unassigned' })"
        >Unassign</AppButton
      >
      <AppButton v-if="swap" :icon="ArrowLeftRight" small :disabled="!swap.preview" @click="actions.swapSelected"
        >Swap</AppButton
      >
    </div>
    <div v-if="swap" class="row swap small">
      <span class="muted">If swapped:</span>
      <MoveEffect v-if="swap.preview" class="grow" :day="shown.day" :preview="swap.preview" />
      <span v-else class="grow">{{ swap.refusal }}</span>
    </div>
  </section>
</template>

<style scoped>
.group-bar {
  display: grid;
  flex: none;
  gap: 6px;
  padding: 6px var(--space-2) var(--space-2) var(--space-3);
  border-top: 1px solid var(--border);
}
.swap {
  align-items: baseline;
}
</style>
