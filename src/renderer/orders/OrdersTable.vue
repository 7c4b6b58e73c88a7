<script setup lang="ts">
import { ArrowDown, ArrowUp, ChevronDown, ChevronRight } from '@lucide/vue'
import { computed, reactive, useId, useTemplateRef, watch } from 'vue'
import { VirtualList } from '../ui'
import { nextSorting, type Column, type OrderRow, type Sorting } from './order-rows'
import { linesOf, lineText, type TableLine } from './table-lines'
import { useRowSelection } from './use-row-selection'

const props = defineProps<{ rows: OrderRow[]; columns: Column[]; byCustomer: boolean }>()
const sorting = defineModel<Sorting>('sorting')
const emit = defineEmits<{
  choose: [ids: ReadonlySet<string>]
  edit: [id: string]
  remove: [ids: ReadonlySet<string>]
}>()

const list = useTemplateRef<{ scrollToIndex(index: number): void }>('list')
const activeId = useId()
const opened = reactive(new Set<string>())
const lines = computed(() => linesOf(props.rows, props.byCustomer ? opened : undefined))
const { chosen, active, choose, press } = useRowSelection(computed(() => lines.value.map(({ key }) => key)))
const idsOn = (some: TableLine[]) => new Set(some.flatMap(({ rows }) => rows.map(({ order }) => order.id)))
const chosenIds = computed(() => idsOn(lines.value.filter(({ key }) => chosen.value.has(key))))
watch(chosenIds, (now) => emit('choose', now))
watch(sorting, () => list.value?.scrollToIndex(0), { flush: 'post' })

const tracks = computed(() => props.columns.map((column) => column.width).join(' '))
const directionOf = ({ id }: Column) =>
  sorting.value?.column !== id ? undefined : sorting.value.descending ? 'descending' : 'ascending'

function fold({ rows: [{ customer }] }: TableLine, open: boolean) {
  if (open) opened.add(customer.id)
  else opened.delete(customer.id)
}

const enter = (line: TableLine) =>
  line.open === undefined ? emit('edit', line.rows[0].order.id) : fold(line, !line.open)

function onKey(event: KeyboardEvent) {
  if (event.target !== event.currentTarget) return
  const line = lines.value[active.value]
  if (event.key === 'Enter' && !event.ctrlKey && !event.metaKey) enter(line)
  else if (line.open !== undefined && ['ArrowLeft', 'ArrowRight'].includes(event.key))
    fold(line, event.key === 'ArrowRight')
  else if (event.key === 'Delete' || event.key === 'Backspace')
    emit('remove', chosenIds.value.size > 0 ? chosenIds.value : idsOn([line]))
  else if (press(event)) list.value?.scrollToIndex(active.value)
  else return
  event.preventDefault()
}
</script>

<template>
  <VirtualList
    ref="list"
    class="grid"
    :role="byCustomer ? 'treegrid' : 'grid'"
    tabindex="0"
    aria-label="The day's orders"
    aria-multiselectable="true"
    :aria-rowcount="lines.length + 1"
    :aria-activedescendant="`${activeId}-${active}`"
    :style="{ '--tracks': tracks }"
    :items="lines"
    :row-height="32"
    @keydown="onKey"
  >
    <template #header>
      <div class="line head" role="row" aria-rowindex="1">
        <div v-for="column in columns" :key="column.id" role="columnheader" :aria-sort="directionOf(column)">
          <button
            type="button"
            class="plain-button row muted small"
            :class="{ figures: column.numeric }"
            @click="sorting = nextSorting(sorting, column.id)"
          >
            <span class="truncate">{{ column.label }}</span>
            <component
              :is="sorting?.descending ? ArrowDown : ArrowUp"
              v-if="directionOf(column)"
              :size="13"
              aria-hidden="true"
            />
          </button>
        </div>
      </div>
    </template>
    <template #default="{ item, index }">
      <div
        :id="`${activeId}-${index}`"
        class="line choosable"
        :class="[
          new Set(item.rows.map(({ order }) => order.type)).size > 1 ? 'both' : item.rows[0].order.type,
          {
            active: index === active,
            nested: item.nested,
            unassigned: item.rows.some(({ calls }) => calls && calls.at(-1)!.arrival === undefined),
          },
        ]"
        role="row"
        :aria-rowindex="index + 2"
        :aria-selected="chosen.has(item.key)"
        :aria-expanded="item.open"
        :aria-level="byCustomer ? (item.nested ? 2 : 1) : undefined"
        @click="choose(index, $event)"
        @dblclick="enter(item)"
      >
        <div
          v-for="(column, place) in columns"
          :key="column.id"
          class="truncate"
          :class="[`column-${column.id}`, { numeric: column.numeric }]"
          role="gridcell"
          :title="lineText(column, item)"
        >
          <component
            :is="item.open ? ChevronDown : ChevronRight"
            v-if="place === 0 && item.open !== undefined"
            class="fold"
            :size="14"
            aria-hidden="true"
            @click.stop="fold(item, !item.open)"
            @dblclick.stop
          />
          {{ lineText(column, item) || (column.id === 'position' ? 'Not placed' : '') }}
        </div>
      </div>
    </template>
  </VirtualList>
</template>

<style scoped>
.grid {
  flex: 1;
  outline: none;
}

.line {
  display: grid;
  grid-template-columns: var(--tracks);
  align-items: center;
  min-width: min-content;
  height: var(--row-height);
  padding-inline: var(--space-1);
  border-bottom: 1px solid var(--border);
  user-select: none;
}

.grid:focus-visible .active {
  outline: 2px solid var(--accent);
  outline-offset: -2px;
}

.line.head {
  background: var(--surface-sunken);
}

[role='gridcell'],
button {
  padding: 0 var(--space-2);
}

button {
  gap: 2px;
  width: 100%;
  height: 30px;
  outline-offset: -2px;
  font-weight: 500;
}

.figures {
  flex-direction: row-reverse;
}

button:hover,
[aria-sort] button {
  color: var(--text);
}

.line > :is(.numeric, :has(.figures)) {
  margin-right: var(--space-2);
}

.fold {
  margin-left: -4px;
  vertical-align: -3px;
  cursor: pointer;
}

.nested > :first-child {
  padding-left: var(--space-5);
}

.nested .column-customer,
.column-position,
.column-notes {
  color: var(--text-muted);
}

.unassigned .column-vehicle {
  color: var(--danger);
}

.column-type::before {
  display: inline-block;
  width: 7px;
  height: 7px;
  margin: 0 6px 1px 0;
  border-radius: 50%;
  background: var(--delivery);
  content: '';
}

.both .column-type::before {
  background: linear-gradient(90deg, var(--delivery) 50%, var(--pickup) 50%);
}

.pickup .column-type::before {
  background: var(--pickup);
}
</style>
