<script setup lang="ts">
import { ArrowDown, ArrowUp } from '@lucide/vue'
import { computed, useId, useTemplateRef, watch } from 'vue'
import { VirtualList } from '../ui'
import { cellText, nextSorting, type Column, type OrderRow, type Sorting } from './order-rows'
import { useRowSelection } from './use-row-selection'

const props = defineProps<{ rows: OrderRow[]; columns: Column[] }>()
const sorting = defineModel<Sorting>('sorting')
const emit = defineEmits<{
  choose: [ids: ReadonlySet<string>]
  edit: [id: string]
  remove: [ids: ReadonlySet<string>]
}>()

const list = useTemplateRef<{ scrollToIndex(index: number): void }>('list')
const activeId = useId()
const ids = computed(() => props.rows.map(({ order }) => order.id))
const { chosen, active, choose, press } = useRowSelection(ids)
watch(chosen, (now) => emit('choose', now))
watch(sorting, () => list.value?.scrollToIndex(0), { flush: 'post' })

const tracks = computed(() => props.columns.map((column) => column.width).join(' '))
const directionOf = ({ id }: Column) =>
  sorting.value?.column !== id ? undefined : sorting.value.descending ? 'descending' : 'ascending'

function onKey(event: KeyboardEvent) {
  if (event.target !== event.currentTarget) return
  const id = ids.value[active.value]
  if (event.key === 'Enter' && !event.ctrlKey && !event.metaKey) emit('edit', id)
  else if (event.key === 'Delete' || event.key === 'Backspace')
    emit('remove', chosen.value.size > 0 ? chosen.value : new Set([id]))
  else if (press(event)) list.value?.scrollToIndex(active.value)
  else return
  event.preventDefault()
}
</script>

<template>
  <VirtualList
    ref="list"
    class="grid"
    role="grid"
    tabindex="0"
    aria-label="The day's orders"
    aria-multiselectable="true"
    :aria-rowcount="rows.length + 1"
    :aria-activedescendant="`${activeId}-${active}`"
    :style="{ '--tracks': tracks }"
    :items="rows"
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
          item.order.type,
          { active: index === active, unassigned: item.calls && item.calls.at(-1)!.arrival === undefined },
        ]"
        role="row"
        :aria-rowindex="index + 2"
        :aria-selected="chosen.has(item.order.id)"
        @click="choose(index, $event)"
        @dblclick="emit('edit', item.order.id)"
      >
        <div
          v-for="column in columns"
          :key="column.id"
          class="truncate"
          :class="[`column-${column.id}`, { numeric: column.numeric }]"
          role="gridcell"
          :title="cellText(column, item)"
        >
          {{ cellText(column, item) || (column.id === 'position' ? 'Not placed' : '') }}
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

.pickup .column-type::before {
  background: var(--pickup);
}
</style>
