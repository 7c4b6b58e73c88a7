<script setup lang="ts">
import { ArrowLeftRight, CornerUpRight, TriangleAlert } from '@lucide/vue'
import { computed, useTemplateRef } from 'vue'
import { isWholeTrip } from '../../domain/editing/plan-moves'
import PlanMap from '../map/PlanMap.vue'
import { hasPositions } from '../map/scene/projection'
import { usePlanViewStore } from '../state/plan-view-store'
import { useScenarioStore } from '../state/scenario-store'
import { AppButton, EmptyState } from '../ui'
import { useActionsStore } from './adjust/actions-store'
import { useGroupStore } from './adjust/group-store'
import type { Pointer } from './adjust/use-drag'
import ChartPanel from './charts/ChartPanel.vue'
import DaySummary from './DaySummary.vue'
import { useListStore } from './list/list-store'
import LostDistances from './LostDistances.vue'
import PlanNotices from './PlanNotices.vue'
import PlanPanel from './PlanPanel.vue'
import { useReplanStore } from './replan/replan-store'
import ReplanBanner from './replan/ReplanBanner.vue'

const scenario = useScenarioStore()
const planView = usePlanViewStore()
const list = useListStore()
const actions = useActionsStore()
const group = useGroupStore()
const replan = useReplanStore()
const map = useTemplateRef('map')

const day = computed(() => planView.shown?.day ?? scenario.day)
const mapped = computed(() => !planView.shown || hasPositions(planView.shown.day))
const moved = computed(() => replan.outcome && new Set(replan.outcome.moves.map((move) => move.customer)))
/** A customer that several vehicles serve has nothing to move until one of them is chosen. */
const source = computed(() => {
  const { customer, vehicle } = planView.selection
  const picked = list.active?.source
  return picked && !isWholeTrip(picked) && picked.customer === customer && picked.from?.vehicle === vehicle
    ? picked
    : undefined
})
const vehicleOnMap = ({ x, y }: Pointer) => map.value?.vehicleAt(x, y)
</script>

<template>
  <EmptyState v-if="planView.failure" :icon="TriangleAlert" title="This plan cannot be shown" role="alert">
    {{ planView.failure }} Open another plan, or plan the routes again.
  </EmptyState>
  <div v-else-if="day" class="plan-view">
    <div class="side column">
      <PlanPanel v-if="planView.shown" :shown="planView.shown" :vehicle-on-map />
      <DaySummary v-else :day />
    </div>
    <div class="stage column">
      <template v-if="planView.shown && planView.editable">
        <LostDistances />
        <ReplanBanner :shown="planView.shown" />
        <PlanNotices :shown="planView.shown" />
      </template>
      <div v-if="mapped" class="map">
        <PlanMap
          ref="map"
          :key="scenario.current?.id"
          :day
          :plan="planView.shown?.plan"
          :shapes="planView.shown?.shapes"
          :violations="planView.shown?.evaluation.violations"
          :proposal="planView.preview"
          :emphasis="moved"
          :selection="planView.selection"
          :group="planView.editable ? group.customers : undefined"
          @update:selection="planView.choose"
          @toggle="group.toggleCustomer"
          @enclose="group.addCustomers"
        >
          <template v-if="planView.editable && source" #actions>
            <div class="row">
              <AppButton :icon="CornerUpRight" small @click="actions.askWhereTo(source)">Move to…</AppButton>
              <AppButton :icon="ArrowLeftRight" small @click="actions.askSwap(source)">Swap with…</AppButton>
            </div>
          </template>
        </PlanMap>
      </div>
      <ChartPanel :shown="planView.shown" :alone="!mapped" />
    </div>
  </div>
</template>

<style scoped>
.plan-view {
  display: flex;
  flex: 1;
  height: 100%;
  min-height: 0;
  background: var(--surface);
}
.side,
.stage {
  min-width: 0;
}
.side {
  flex: none;
  width: 372px;
  border-right: 1px solid var(--border);
}
.stage,
.map {
  flex: 1;
  min-height: 0;
}
</style>
