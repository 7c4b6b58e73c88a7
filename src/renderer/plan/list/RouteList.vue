<script setup lang="ts">
import { SearchX } from '@lucide/vue'
import { computed, nextTick, onMounted, useId, useTemplateRef, watch } from 'vue'
import { sameValue } from '../../../domain/editing/day-changes'
import SplitDialog from '../../parts/SplitDialog.vue'
import type { EvaluatedPlan } from '../../state/evaluated-plan'
import { usePlanViewStore } from '../../state/plan-view-store'
import { EmptyState, VirtualList } from '../../ui'
import { useActionsStore } from '../adjust/actions-store'
import DragCard from '../adjust/DragCard.vue'
import DropDocks from '../adjust/DropDocks.vue'
import { useGroupStore } from '../adjust/group-store'
import GroupBar from '../adjust/GroupBar.vue'
import { useListStore } from './list-store'
import ListRow from './ListRow.vue'
import { useRemedies } from './remedies'
import RowMenu from './RowMenu.vue'
import { rowHeight, type Row } from './rows'
import { useListDrag, type VehicleAt } from './use-list-drag'
import { useListKeys } from './use-list-keys'

const props = defineProps<{ shown: EvaluatedPlan; vehicleOnMap: VehicleAt }>()
const planView = usePlanViewStore()
const list = useListStore()
const actions = useActionsStore()
const group = useGroupStore()
const onKey = useListKeys()
const { remedies, splitting } = useRemedies()

const id = useId()
const root = useTemplateRef('root')
const virtual = useTemplateRef('virtual')
const tree = () => root.value?.querySelector<HTMLElement>('[role=tree]') ?? undefined
const { source, pointer, aim, outcome, docks, target, grab } = useListDrag(tree, (at) => props.vehicleOnMap(at))

async function revealCursor() {
  await nextTick()
  const index = list.activeIndex
  if (index < 0) return
  // A route that was chosen elsewhere comes into sight with its first stops.
  const next = list.rows.findIndex((row, place) => place > index && row.level === 1)
  if (list.cursor.toTop) virtual.value?.scrollToIndex(Math.min(index + 7, (next < 0 ? list.rows.length : next) - 1))
  requestAnimationFrame(() => virtual.value?.scrollToIndex(index))
}
watch(() => list.cursor, revealCursor)
watch(
  () => list.arrangement,
  () => virtual.value?.scrollToIndex(0),
  { flush: 'post' },
)
onMounted(revealCursor)

const isChosen = (row: Row) => group.has(row.source) || isSingledOut(row)
const isSingledOut = (row: Row) =>
  row.kind === 'route'
    ? row.route.vehicle === planView.selection.vehicle
    : row.kind === 'trip'
      ? sameValue(row.selection, planView.selection)
      : row.key === list.cursor.key &&
        row.selection.customer !== undefined &&
        row.selection.customer === planView.selection.customer
const classesOf = (row: Row) => [
  target.value?.row.key === row.key && `drop-${target.value.edge}`,
  {
    active: row.key === list.cursor.key,
    draggable: row.source && planView.editable,
    lifted:
      source.value && (source.value === group.members ? group.has(row.source) : sameValue(row.source, source.value)),
    dimmed: row.kind === 'route' && planView.selection.vehicle !== undefined && !isChosen(row),
  },
]

function click(row: Row, { shiftKey, ctrlKey, metaKey }: MouseEvent) {
  if (shiftKey) list.extendTo(row)
  else if (ctrlKey || metaKey) list.toggle(row)
  else list.press(row)
}

const menu = useTemplateRef('menu')
const hasMenu = ({ kind }: Row) =>
  planView.editable && !['depot', 'pause', 'ferry', 'violation', 'unassigned'].includes(kind)
function openMenu(row: Row | undefined, event: MouseEvent) {
  if (!row || !hasMenu(row)) return
  if (group.has(row.source)) list.pointAt(row)
  else list.goTo(row)
  // From the keyboard the event is on the tree, and its position means nothing.
  const box = event.target === tree() ? document.getElementById(activeId.value!)?.getBoundingClientRect() : undefined
  menu.value?.open(row, box ? { x: box.right - 40, y: box.bottom - 8 } : event)
}

const activeId = computed(() => (list.activeIndex < 0 ? undefined : `${id}-${list.activeIndex}`))
watch(
  () => actions.inDialog,
  (inDialog) => !inDialog && tree()?.focus(),
  { flush: 'post' },
)
defineExpose({ focus: () => tree()?.focus() })
</script>

<template>
  <div ref="root" class="route-list column">
    <VirtualList
      v-if="list.rows.length > 0"
      ref="virtual"
      v-slot="{ item: row, index }"
      class="tree"
      role="tree"
      tabindex="0"
      aria-label="Routes"
      aria-multiselectable="true"
      :aria-activedescendant="activeId"
      :items="list.rows"
      :row-height="rowHeight"
      :key-of="(row) => row.key"
      @keydown="onKey"
      @contextmenu.prevent="openMenu(list.active, $event)"
    >
      <ListRow
        :id="`${id}-${index}`"
        :class="classesOf(row)"
        :aria-selected="isChosen(row)"
        :data-row="index"
        :shown
        :row
        :remedies
        :has-menu="hasMenu(row)"
        @click="click(row, $event)"
        @pointerdown="row.source && grab($event, group.sourceFor(row.source))"
        @contextmenu.prevent.stop="openMenu(row, $event)"
        @menu="openMenu(row, $event)"
      />
    </VirtualList>
    <EmptyState v-else :icon="SearchX" title="Nothing found">No route, customer, address or order matches.</EmptyState>

    <template v-if="source">
      <DropDocks :day="shown.day" :docks :aim />
      <Teleport to="body"><DragCard :shown :source :pointer v-bind="outcome" /></Teleport>
    </template>
    <GroupBar v-else-if="group.members.length > 0" :shown />

    <RowMenu ref="menu" :shown :remedies @closed="tree()?.focus()" />
    <SplitDialog v-if="splitting" v-model:open="splitting" />
  </div>
</template>

<style scoped>
.route-list {
  flex: 1;
  min-height: 0;
}
.tree {
  flex: 1;
}
.tree:has(.active) {
  outline: none;
}
</style>
