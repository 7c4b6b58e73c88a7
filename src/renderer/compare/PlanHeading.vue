<script setup lang="ts">
import { ArrowLeftToLine, ChevronDown, Route, X } from '@lucide/vue'
import { computed } from 'vue'
import { useNavigation } from '../state/navigation'
import { usePlanStore } from '../state/plan-store'
import { useScenarioStore } from '../state/scenario-store'
import { AppMenu, type MenuEntry } from '../ui'
import { useCompareStore, type ListedPlan } from './compare-store'
import PlanLetter from './PlanLetter.vue'

const { plan, place } = defineProps<{ plan: ListedPlan; place: number }>()
const compare = useCompareStore()
const navigation = useNavigation()
const scenario = useScenarioStore()
const plans = usePlanStore()

async function open() {
  await plans.openAnywhere(plan)
  if (plan.scenarioId === scenario.current?.id) navigation.view = 'plan'
}

const items = computed((): MenuEntry[] => {
  const others = compare.plans.map(({ id }) => id).toSpliced(place, 1)
  const lead = () => compare.choose([plan.id, ...others])
  return [
    { label: 'Open this plan', icon: Route, run: open },
    { label: 'Set the others against it', icon: ArrowLeftToLine, disabled: place === 0, run: lead },
    { label: 'Take it out of the comparison', icon: X, disabled: !others.length, run: () => compare.choose(others) },
  ]
})
</script>

<template>
  <AppMenu :items="items">
    <button type="button" class="heading plain-button choosable" :title="`${plan.name}, ${plan.scenarioName}`">
      <PlanLetter :place="place" />
      <strong>{{ plan.name }}</strong>
      <span class="scenario row">
        <span>{{ plan.scenarioName }}</span>
        <ChevronDown :size="12" aria-hidden="true" />
      </span>
    </button>
  </AppMenu>
</template>

<style scoped>
.heading {
  display: grid;
  grid-template-columns: auto minmax(0, 1fr);
  align-items: start;
  gap: 1px 5px;
  width: 100%;
  padding: 6px var(--space-1) 6px var(--space-2);
  outline-offset: -2px;
  overflow-wrap: anywhere;
  text-align: left;
  white-space: normal;
}

strong {
  color: var(--text);
}

.scenario {
  grid-column: span 2;
  gap: 2px;
  font-size: 11px;
  font-weight: 400;
}
</style>
