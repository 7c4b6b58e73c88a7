<script setup lang="ts">
import { computed } from 'vue'
import CompareView from '../compare/CompareView.vue'
import FleetView from '../fleet/FleetView.vue'
import OrdersView from '../orders/OrdersView.vue'
import PlanView from '../plan/PlanView.vue'
import { useCommand } from '../state/commands'
import { useNavigation } from '../state/navigation'
import { usePlanStore } from '../state/plan-store'
import { useScenarioStore } from '../state/scenario-store'
import { EmptyState } from '../ui'
import FirstRun from './FirstRun.vue'
import { useStartupStore } from './startup-store'

const navigation = useNavigation()
const startup = useStartupStore()
const scenario = useScenarioStore()
const plans = usePlanStore()

const view = computed(() => {
  if (!scenario.day) return FirstRun
  if (navigation.view === 'compare') return CompareView
  if (navigation.view === 'fleet') return FleetView
  const hasOrders = scenario.day.orders.length > 0
  if (navigation.view === 'plan' && (hasOrders || plans.current)) return PlanView
  return hasOrders ? OrdersView : FirstRun
})

const editsDay = () => navigation.view === 'orders' || navigation.view === 'fleet'
useCommand('undo', scenario.undo, editsDay)
useCommand('redo', scenario.redo, editsDay)
</script>

<template>
  <div class="view">
    <EmptyState v-if="startup.opening" busy title="Opening the scenario" />
    <component :is="view" v-else :key="scenario.openings" />
  </div>
</template>

<style scoped>
.view {
  position: relative;
  display: grid;
  flex: 1;
  grid-template: minmax(0, 1fr) / minmax(0, 1fr);
  min-height: 0;
  isolation: isolate;
}
</style>
