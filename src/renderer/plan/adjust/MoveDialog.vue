<script setup lang="ts">
import { computed, ref, watch } from 'vue'
import { sameValue } from '../../../domain/editing/day-changes'
import { isGroup, type MoveSource } from '../../../domain/editing/group-moves'
import { previewMove, type MovePreview } from '../../../domain/editing/move-preview'
import { targetVehicle } from '../../../domain/editing/plan-moves'
import { named, routeOf, vehicleName } from '../../../domain/model'
import { routeArea } from '../../../domain/sheets/route-area'
import type { EvaluatedPlan } from '../../state/evaluated-plan'
import { FormDialog, FormField, SelectInput } from '../../ui'
import { capitalised, sourceName, destinationText } from '../../wording/plans'
import { useActionsStore } from './actions-store'
import MoveEffect from './MoveEffect.vue'
import { choicesFor, placesOn, vehiclesFor } from './placing'
import RankedChoices from './RankedChoices.vue'

const { shown, source } = defineProps<{ shown: EvaluatedPlan; source: MoveSource }>()
const actions = useActionsStore()
const { day, travel, plan } = shown

const choices = choicesFor(shown, source)
const chosen = ref(
  Math.max(
    0,
    choices.findIndex(({ changesNothing, destination }) => !changesNothing && destination.to !== 'unassigned'),
  ),
)
/** Undefined is the best place. */
const picked = ref<number>()
watch(chosen, () => (picked.value = undefined), { flush: 'sync' })

const places = computed(() => {
  const vehicle = targetVehicle(choices[chosen.value].destination)
  return vehicle === undefined || isGroup(source) ? [] : placesOn(shown, source, vehicle)
})
const options = computed(() =>
  places.value.map(({ label, place }, value) =>
    sameValue(place, choices[chosen.value].destination)
      ? { value: undefined, label: `${label} (best)` }
      : { value, label },
  ),
)
const preview = computed(() =>
  picked.value === undefined || isGroup(source)
    ? choices[chosen.value]
    : previewMove(day, travel, plan, source, places.value[picked.value].place),
)

function describe(preview: MovePreview) {
  if (!('vehicle' in preview.destination)) return { preview, name: capitalised(destinationText(day, preview)) }
  const route = routeOf(plan, preview.destination.vehicle)
  return { preview, name: vehicleName(named(day, route)), detail: routeArea(day, route) }
}
const described = choices.map(describe)
const tried = vehiclesFor(shown, source).length
</script>

<template>
  <FormDialog
    size="large"
    :title="`Move ${sourceName(shown, source)}`"
    action="Move"
    :disabled="preview.changesNothing"
    :submit="() => actions.move(source, preview)"
    @close="actions.moving = undefined"
  >
    <RankedChoices v-model="chosen" label="Where to" :day :choices="described" />
    <p v-if="tried < shown.evaluation.routes.length" class="muted small">
      Only the {{ tried }} nearest routes were tried. For another, drag the stops onto it.
    </p>
    <div class="outcome">
      <FormField v-if="places.length > 0" label="Place on the route">
        <SelectInput v-model="picked" :options />
      </FormField>
      <MoveEffect role="status" :day :preview />
    </div>
  </FormDialog>
</template>

<style scoped>
.outcome {
  display: grid;
  grid-auto-columns: minmax(0, 1fr);
  grid-auto-flow: column;
  gap: var(--space-5);
  align-items: start;
  min-height: 68px;
}
</style>
