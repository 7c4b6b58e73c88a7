<script setup lang="ts">
import { computed, ref } from 'vue'
import { partsOf, type Cargo } from '../../../domain/editing/plan-moves'
import { bestSwaps } from '../../../domain/editing/swaps'
import type { Assessed } from '../../state/evaluated-plan'
import { FormDialog } from '../../ui'
import { amountsText, capitalised, cargoName, carrierName } from '../../wording/plans'
import { useActionsStore } from './actions-store'
import MoveEffect from './MoveEffect.vue'
import RankedChoices from './RankedChoices.vue'

const { shown, cargo } = defineProps<{ shown: Assessed; cargo: Cargo }>()
const actions = useActionsStore()
const { day, travel, plan } = shown

const describe = (own: Cargo) => `${carrierName(plan, own)} · ${amountsText(day, partsOf(day, plan, own))}`
const choices = bestSwaps(day, travel, plan, cargo).map((swap) => ({
  ...swap,
  name: cargoName(shown, swap.partner),
  detail: capitalised(describe(swap.partner)),
}))
const chosen = ref(0)
const choice = computed(() => choices.at(chosen.value))
</script>

<template>
  <FormDialog
    size="large"
    :title="`Swap ${cargoName(shown, cargo)} with`"
    :description="`${capitalised(describe(cargo))}. These are the nearest stops, with the best swap first.`"
    action="Swap"
    :disabled="!choice"
    :submit="() => choice && actions.swap(cargo, choice)"
    @close="actions.swapping = undefined"
  >
    <template v-if="choice">
      <RankedChoices v-model="chosen" label="Swap with" :day :choices />
      <div class="outcome" role="status">
        <p>
          {{ capitalised(cargoName(shown, cargo)) }} goes to {{ carrierName(plan, choice.partner) }}, and
          {{ choice.name }} to {{ carrierName(plan, cargo) }}.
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
