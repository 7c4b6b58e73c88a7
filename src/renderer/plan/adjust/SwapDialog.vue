<script setup lang="ts">
import { computed, ref } from 'vue'
import { partsOf, type StopRef } from '../../../domain/editing/plan-moves'
import { bestSwaps } from '../../../domain/editing/swaps'
import type { EvaluatedPlan } from '../../state/evaluated-plan'
import { FormDialog } from '../../ui'
import { amountsText, capitalised, sourceName, carrierName } from '../../wording/plans'
import { useActionsStore } from './actions-store'
import MoveEffect from './MoveEffect.vue'
import RankedChoices from './RankedChoices.vue'

const { shown, source } = defineProps<{ shown: EvaluatedPlan; source: StopRef }>()
const actions = useActionsStore()
const { day, travel, plan } = shown

const describe = (own: StopRef) =>
  [carrierName(shown, own), amountsText(day, partsOf(day, plan, own))].filter(Boolean).join(' · ')
const choices = bestSwaps(day, travel, plan, source).map((swap) => ({
  ...swap,
  name: sourceName(shown, swap.partner),
  detail: capitalised(describe(swap.partner)),
}))
const chosen = ref(0)
const choice = computed(() => choices.at(chosen.value))
</script>

<template>
  <FormDialog
    size="large"
    :title="`Swap ${sourceName(shown, source)} with`"
    :description="`${capitalised(describe(source))}. These are the nearest stops, with the best swap first.`"
    action="Swap"
    :disabled="!choice"
    :submit="() => choice && actions.swap(source, choice)"
    @close="actions.swapping = undefined"
  >
    <template v-if="choice">
      <RankedChoices v-model="chosen" label="Swap with" :day :choices />
      <div class="outcome" role="status">
        <p>
          {{ capitalised(sourceName(shown, source)) }} goes to {{ carrierName(shown, choice.partner) }}, and
          {{ choice.name }} to {{ carrierName(shown, source) }}.
        </p>
        <MoveEffect :day :preview="choice.preview" />
      </div>
    </template>
    <p v-else class="muted">No stop on another trip can change places with it.</p>
  </FormDialog>
</template>

<style scoped>
.outcome {
  display: grid;
  grid-template-columns: 1fr 1fr;
  gap: var(--space-5);
  align-items: start;
  min-height: 68px;
}
</style>
