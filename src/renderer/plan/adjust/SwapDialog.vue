<script setup lang="ts">
import { computed, ref, useId } from 'vue'
import { partsOf, type Cargo } from '../../../domain/editing/plan-moves'
import { bestSwaps } from '../../../domain/editing/swaps'
import { AppButton, AppDialog } from '../../ui'
import type { Assessed } from '../assessed'
import { amountsText, capitalised, cargoName, carrierName } from '../wording'
import { useActionsStore } from './actions-store'
import MoveEffect from './MoveEffect.vue'
import RankedChoices from './RankedChoices.vue'

const { shown, cargo } = defineProps<{ shown: Assessed; cargo: Cargo }>()
const actions = useActionsStore()
const formId = useId()
const { day, travel, plan } = shown

const describe = (own: Cargo) => `${carrierName(plan, own)} · ${amountsText(day, partsOf(day, plan, own))}`
const choices = bestSwaps(day, travel, plan, cargo).map((swap) => ({
  ...swap,
  name: cargoName(shown, swap.partner),
  detail: capitalised(describe(swap.partner)),
}))
const chosen = ref(0)
const choice = computed(() => choices.at(chosen.value))

const close = () => (actions.swapping = undefined)
</script>

<template>
  <AppDialog
    :open="true"
    size="large"
    :title="`Swap ${cargoName(shown, cargo)} with`"
    :description="`${capitalised(describe(cargo))}. These are the nearest stops, with the best swap first.`"
    @update:open="close"
  >
    <form v-if="choice" :id="formId" class="stack" @submit.prevent="actions.swap(cargo, choice)">
      <RankedChoices v-model="chosen" label="Swap with" :day :choices />
      <div class="outcome" role="status">
        <p>
          {{ capitalised(cargoName(shown, cargo)) }} goes to {{ carrierName(plan, choice.partner) }}, and
          {{ choice.name }} to {{ carrierName(plan, cargo) }}.
        </p>
        <MoveEffect :day :preview="choice.preview" />
      </div>
    </form>
    <p v-else class="muted">No stop on another trip can change places with it.</p>
    <template #footer>
      <AppButton @click="close">Cancel</AppButton>
      <AppButton variant="primary" type="submit" :form="formId" :disabled="!choice">Swap</AppButton>
    </template>
  </AppDialog>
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
