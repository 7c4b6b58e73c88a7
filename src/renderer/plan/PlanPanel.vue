<script setup lang="ts">
import { ArrowDownUp, ChevronsDownUp, Redo2, RefreshCw, Undo2 } from '@lucide/vue'
import { computed, useTemplateRef } from 'vue'
import { named, routeOf } from '../../domain/model'
import { shortcutOf, useCommand } from '../state/commands'
import { showsTrips, type EvaluatedPlan } from '../state/evaluated-plan'
import { usePlanViewStore } from '../state/plan-view-store'
import { AppButton, AppMenu, formatCount, IconButton } from '../ui'
import { useActionsStore } from './adjust/actions-store'
import { useEditStore } from './adjust/edit-store'
import MoveDialog from './adjust/MoveDialog.vue'
import NameDialog from './adjust/NameDialog.vue'
import SwapDialog from './adjust/SwapDialog.vue'
import { arrangingMenu, filterText, isFiltered } from './list/arranging'
import { useListStore } from './list/list-store'
import RouteList from './list/RouteList.vue'
import type { VehicleAt } from './list/use-list-drag'
import PlanSummary from './PlanSummary.vue'
import { REPLAN_LABELS, useReplanStore } from './replan/replan-store'
import { askForTime } from './replan/time-prompt'

const props = defineProps<{ shown: EvaluatedPlan; vehicleOnMap: VehicleAt }>()
const planView = usePlanViewStore()
const list = useListStore()
const edits = useEditStore()
const actions = useActionsStore()
const replan = useReplanStore()
const search = useTemplateRef('search')
const routes = useTemplateRef('routes')

useCommand('undo', edits.undo, () => edits.undoable !== undefined && !actions.inDialog)
useCommand('redo', edits.redo, () => edits.redoable !== undefined && !actions.inDialog)
useCommand('find', () => search.value?.select())

const replanning = [
  { label: 'It is now…', hint: 'Says what is done, so that it stays as it is', run: () => askForTime({}) },
  { label: REPLAN_LABELS.fit, hint: 'Moves as little as it can', run: () => replan.run('fit') },
  {
    label: REPLAN_LABELS.replan,
    hint: 'Starts from this plan; pinned orders keep their vehicle',
    run: () => replan.run('replan'),
  },
]

const arranging = computed(() =>
  arrangingMenu(props.shown.day, list.arrangement, (wanted) => (list.arrangement = wanted)),
)

function goToFound() {
  list.goTo(list.rows.find((row) => row.source?.customer) ?? list.rows[0])
  routes.value?.focus()
}
</script>

<template>
  <PlanSummary :shown />
  <div class="row tools">
    <input
      ref="search"
      v-model="list.query"
      class="input grow"
      type="search"
      placeholder="Search"
      aria-label="Search for a route, customer or order"
      @keydown.enter="goToFound"
      @keydown.down.prevent="goToFound"
    />
    <AppMenu :items="arranging"><IconButton :icon="ArrowDownUp" label="Sort and filter" small /></AppMenu>
    <IconButton :icon="ChevronsDownUp" label="Close all routes" small @click="list.closeAll" />
    <IconButton
      :icon="Undo2"
      label="Undo"
      small
      :title="`Undo (${shortcutOf('undo')}) ${edits.undoable?.label ?? ''}`"
      :disabled="!edits.undoable"
      @click="edits.undo"
    />
    <IconButton
      :icon="Redo2"
      label="Redo"
      small
      :title="`Redo (${shortcutOf('redo')}) ${edits.redoable?.label ?? ''}`"
      :disabled="!edits.redoable"
      @click="edits.redo"
    />
    <AppMenu :items="replanning">
      <AppButton :icon="RefreshCw" small :disabled="!planView.editable">Re-plan</AppButton>
    </AppMenu>
  </div>
  <p v-if="isFiltered(list.arrangement)" class="row filtered small">
    <span class="grow truncate">
      {{ filterText(shown.day, list.arrangement) }}: {{ list.listed.length }} of
      {{ formatCount(shown.evaluation.routes.length, 'route') }}
    </span>
    <AppButton variant="quiet" small @click="list.showAllRoutes">Show all</AppButton>
  </p>
  <RouteList ref="routes" :shown :vehicle-on-map />
  <p class="status muted small" role="status" :title="edits.status">
    {{
      planView.editable
        ? (edits.status ?? `Drag a stop${showsTrips(shown) ? ' or a trip' : ''} to move it. Ctrl selects more.`)
        : 'Routes can be adjusted when planning ends.'
    }}
  </p>
  <MoveDialog v-if="actions.moving" :shown :source="actions.moving" />
  <SwapDialog v-if="actions.swapping" :shown :source="actions.swapping" />
  <NameDialog v-if="actions.naming" :route="named(shown.day, routeOf(shown.plan, actions.naming))" />
</template>

<style scoped>
.tools {
  gap: var(--space-1);
  padding: 0 var(--space-3) 10px;
  border-bottom: 1px solid var(--border);
}
.tools .input {
  height: 26px;
  margin-right: var(--space-1);
}
.filtered {
  padding: 2px var(--space-2) 2px var(--space-3);
  border-bottom: 1px solid var(--border);
  background: var(--accent-soft);
}
.status {
  flex: none;
  max-height: 62px;
  overflow: hidden;
  overflow-wrap: anywhere;
  padding: 5px var(--space-3);
  border-top: 1px solid var(--border);
}
</style>
