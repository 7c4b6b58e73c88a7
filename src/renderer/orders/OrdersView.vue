<script setup lang="ts">
import { BookUser, FolderOpen, ListTree, MapPin, Pencil, Plus, Redo2, SearchX, Trash2, Undo2 } from '@lucide/vue'
import { computed, ref, shallowRef, useTemplateRef } from 'vue'
import { correctCustomers } from '../../domain/customers/edits'
import { placeCustomers, removeOrders } from '../../domain/editing/order-edits'
import { emptyDay, isListOfStops, shownOrderId, type Customer, type Order, type Position } from '../../domain/model'
import { plural } from '../../domain/plural'
import { needsReview } from '../../domain/roads/address-match'
import PlaceDialog from '../addresses/PlaceDialog.vue'
import BookDialog from '../customers/BookDialog.vue'
import { search } from '../customers/search'
import { useBookStore } from '../state/book-store'
import { runCommand, useCommand } from '../state/commands'
import { usePlanViewStore } from '../state/plan-view-store'
import { useScenarioStore } from '../state/scenario-store'
import { useSettingsStore } from '../state/settings-store'
import { AppBanner, AppButton, EmptyState, formatCount, formatNumber, IconButton, TextInput } from '../ui'
import { customerName } from '../wording/plans'
import { describeTotals } from '../wording/totals'
import { columnsOf, rowsOf, sortRows, type Sorting } from './order-rows'
import OrderDialog from './OrderDialog.vue'
import OrdersTable from './OrdersTable.vue'

const scenario = useScenarioStore()
const settings = useSettingsStore()
const book = useBookStore()
const planView = usePlanViewStore()
const searchBox = useTemplateRef('searchBox')
const query = ref('')
const sorting = ref<Sorting>()
const chosen = shallowRef<ReadonlySet<string>>(new Set())
const editing = shallowRef<{ order?: Order }>()
const placing = shallowRef<Customer[]>()
const showingBook = ref(false)

const day = computed(() => scenario.day ?? emptyDay())
const rows = computed(() => rowsOf(day.value, planView.editable ? planView.shown : undefined))
const columns = computed(() => columnsOf(day.value, rows.value))
const sorted = computed(() => {
  const column = columns.value.find(({ id }) => id === sorting.value?.column)
  return column && sorting.value ? sortRows(rows.value, column, sorting.value.descending) : rows.value
})
const shown = computed(() => search(sorted.value, query.value, ({ order, customer }) => [order, customer]))
const unplaced = computed(() =>
  day.value.source.kind === 'matrix' ? [] : day.value.customers.filter(({ position }) => !position),
)
const doubtful = computed(() => day.value.customers.filter(needsReview))

const canGroup = computed(() => day.value.orders.length > day.value.customers.length)
const byCustomer = computed(() => canGroup.value && settings.values.ordersByCustomer === true)

const summary = computed(() => {
  const orders = formatCount(rows.value.length, 'order')
  const count = query.value.trim()
    ? `${formatNumber(shown.value.length)} of ${orders}`
    : `${orders} for ${formatCount(day.value.customers.length, 'customer')}`
  if (isListOfStops(day.value)) return count
  const shownOrders = shown.value.map(({ order }) => order)
  return `${count} · ${describeTotals(shownOrders, day.value.unit)}`
})

function edit(id: string) {
  editing.value = { order: day.value.orders.find((order) => order.id === id) }
}

function remove(ids: ReadonlySet<string>) {
  const first = day.value.orders.find(({ id }) => ids.has(id))!
  const one = shownOrderId(day.value, first)
    ? `Removed order ${first.id}`
    : `Removed an order of ${customerName(day.value, first.customer)}`
  const message = plural(ids.size, one, `Removed ${formatNumber(ids.size)} orders`)
  scenario.changeDay(removeOrders(day.value, ids), message)
}

async function place(positions: ReadonlyMap<string, Position>) {
  const entries = await book.loadOrEmpty()
  const edit = correctCustomers(entries, day.value, placeCustomers(day.value, positions))
  scenario.changeCustomers(edit, `Placed ${formatCount(positions.size, 'customer')}`)
}

useCommand('find', () => searchBox.value?.focus())
</script>

<template>
  <section class="orders column" aria-label="Orders">
    <div class="toolbar">
      <TextInput
        ref="searchBox"
        v-model="query"
        class="search"
        eager
        type="search"
        aria-label="Search the orders"
        placeholder="Search"
      />
      <span class="muted grow truncate" role="status" :title="summary">{{ summary }}</span>
      <IconButton
        v-if="canGroup"
        class="grouping"
        :icon="ListTree"
        label="Group by customer"
        :aria-pressed="byCustomer"
        @click="settings.changeQuietly({ ordersByCustomer: !byCustomer })"
      />
      <IconButton :icon="Undo2" label="Undo" :disabled="!scenario.canUndo" @click="scenario.undo" />
      <IconButton :icon="Redo2" label="Redo" :disabled="!scenario.canRedo" @click="scenario.redo" />
      <IconButton :icon="Pencil" label="Edit" :disabled="chosen.size !== 1" @click="edit([...chosen][0])" />
      <AppButton variant="quiet" :icon="Trash2" :disabled="chosen.size === 0" @click="remove(chosen)">
        {{ chosen.size > 1 ? `Remove ${formatNumber(chosen.size)}` : 'Remove' }}
      </AppButton>
      <AppButton variant="quiet" :icon="BookUser" @click="showingBook = true">Customer book</AppButton>
      <AppButton :icon="Plus" @click="editing = {}">Add order</AppButton>
      <AppButton :icon="FolderOpen" @click="runCommand('import')">Import</AppButton>
    </div>
    <AppBanner v-if="unplaced.length > 0" tone="warning" flush>
      {{ formatCount(unplaced.length, 'customer has no position.', 'customers have no position.') }} Place them, or give
      your own table of distances in the set-up.
      <template #actions><AppButton small :icon="MapPin" @click="placing = unplaced">Place them</AppButton></template>
    </AppBanner>
    <AppBanner v-if="doubtful.length > 0" tone="warning" flush>
      {{
        formatCount(
          doubtful.length,
          'position found from an address is in doubt.',
          'positions found from addresses are in doubt.',
        )
      }}
      <template #actions><AppButton small :icon="MapPin" @click="placing = doubtful">Review</AppButton></template>
    </AppBanner>
    <OrdersTable
      v-show="shown.length > 0"
      v-model:sorting="sorting"
      :rows="shown"
      :columns
      :by-customer
      @choose="chosen = $event"
      @edit="edit"
      @remove="remove"
    />
    <EmptyState v-if="shown.length === 0" :icon="SearchX" title="No order matches">
      The search looks at ids, names, addresses, phone numbers and notes.
      <template #actions><AppButton @click="query = ''">Clear the search</AppButton></template>
    </EmptyState>
    <OrderDialog v-if="editing" :day :order="editing.order" @close="editing = undefined" />
    <PlaceDialog v-if="placing" :day :customers="placing" @placed="place" @close="placing = undefined" />
    <BookDialog v-if="showingBook" @close="showingBook = false" />
  </section>
</template>

<style scoped>
.orders {
  background: var(--surface);
}

.toolbar .grouping[aria-pressed='true'] {
  background: var(--accent-soft);
  color: var(--accent-text);
}

.search {
  flex: none;
  width: 130px;
}
</style>
