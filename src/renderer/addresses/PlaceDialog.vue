<script setup lang="ts">
import { ArrowRight, Check, Search } from '@lucide/vue'
import { computed, nextTick, ref, shallowRef, useTemplateRef, watch, type ComponentPublicInstance } from 'vue'
import { placeCustomers } from '../../domain/editing/order-edits'
import { isPlane, siteLabel, sitesOf, type Customer, type Day, type Position } from '../../domain/model'
import { firstGeoPosition } from '../../domain/roads/address-match'
import PlaceMap from '../map/PlaceMap.vue'
import EstimateNote from '../parts/EstimateNote.vue'
import { useMapsStore } from '../stored-maps/maps-store'
import { call } from '../transport'
import { AppBanner, AppButton, AppDialog, formatNumber, PositionInput, ProgressBar, VirtualList } from '../ui'
import AddressLookUp from './AddressLookUp.vue'
import { usePlacing, type PlacingState } from './use-placing'
import { useStreets } from './use-streets'

const BADGES: Partial<Record<PlacingState, string>> = { doubtful: 'Check', failed: 'Failed', 'not-found': 'Not found' }

/** A customer that comes with a position is here to have it checked. */
const props = defineProps<{ customers: Customer[]; day: Day }>()
const emit = defineEmits<{ placed: [positions: ReadonlyMap<string, Position>]; close: [] }>()

const maps = useMapsStore()
const list = useTemplateRef<{ scrollToIndex(index: number): void }>('list')
const acceptButton = useTemplateRef<ComponentPublicInstance>('acceptButton')
const nextButton = useTemplateRef<ComponentPublicInstance>('nextButton')
const near = firstGeoPosition(sitesOf(props.day))
const {
  positions,
  answers,
  progress,
  lookingUp,
  positionFor,
  stateOf,
  troubleWith,
  waiting,
  onRightStreet,
  acceptStreets,
  place,
  stop,
  nextOpen,
} = usePlacing(props.customers, (address) => call('addresses.find', { address, near, online: true }))
const plane = isPlane(props.day)
const index = ref(0)
const customer = computed(() => props.customers[index.value])
const next = computed(() => nextOpen(index.value))
const position = computed({ get: () => positionFor(customer.value), set: (value) => place(customer.value, value) })
const placedCount = computed(() => props.customers.filter((each) => stateOf(each) === 'placed').length)
const trouble = computed(() => lookingUp.error.value ?? troubleWith(customer.value))
const streets = useStreets(() => position.value ?? near)

/** Shows the other customers. Updated only when another is selected, or each click would move the map. */
const mapDay = shallowRef(props.day)
watch(
  index,
  () => {
    const listed = new Set(props.customers.map(({ id }) => id))
    const others = placeCustomers({ customers: props.customers.toSpliced(index.value, 1), orders: [] }, positions)
    mapDay.value = { ...props.day, customers: [...props.day.customers.filter(({ id }) => !listed.has(id)), ...others] }
  },
  { immediate: true },
)

/** Keeps the focus where Enter accepts the position, or else moves on. */
async function readyForEnter() {
  await nextTick()
  const button = position.value ? acceptButton : nextButton
  button.value?.$el.focus()
}

function show(wanted = index.value) {
  index.value = wanted
  list.value?.scrollToIndex(wanted)
  void readyForEnter()
}

function choose(chosen: Position | undefined) {
  position.value = chosen
  void readyForEnter()
}

function accept() {
  place(customer.value, position.value)
  if (next.value === undefined) close()
  else show(next.value)
}

function acceptAllStreets() {
  acceptStreets()
  show(next.value)
}

async function lookUpAll() {
  await lookingUp.run()
  show(stateOf(customer.value) === 'placed' ? next.value : index.value)
}

// However the dialog is closed, what was placed is kept.
function close() {
  if (positions.size > 0) emit('placed', new Map(positions))
  emit('close')
}
</script>

<template>
  <AppDialog
    open
    flush
    size="large"
    title="Place customers"
    description="Enter accepts a position and moves on. Each customer is placed once: the customer book remembers it."
    @update:open="close"
  >
    <div class="halves">
      <VirtualList
        ref="list"
        v-slot="{ item, index: row }"
        class="list"
        role="list"
        aria-label="Customers to place"
        :items="customers"
        :row-height="48"
      >
        <div class="item" role="listitem">
          <button type="button" class="row plain-button choosable" :aria-current="row === index" @click="show(row)">
            <span class="grow names">
              <span class="truncate">{{ siteLabel(item) }}</span>
              <span class="muted small truncate">{{ item.address ?? 'No address' }}</span>
            </span>
            <span v-if="stateOf(item) === 'placed'" class="badge success"
              ><Check :size="12" aria-hidden="true" />Placed</span
            >
            <span v-else-if="BADGES[stateOf(item)]" class="badge warning">{{ BADGES[stateOf(item)] }}</span>
          </button>
        </div>
      </VirtualList>
      <div class="stack side">
        <div class="row">
          <h3 class="grow truncate">{{ siteLabel(customer) }}</h3>
          <PositionInput :key="customer.id" v-model="position" class="position" aria-label="Position" :plane />
          <AppButton
            ref="nextButton"
            :icon="ArrowRight"
            :disabled="next === undefined || next === index"
            @click="show(next)"
            >Next</AppButton
          >
          <AppButton
            ref="acceptButton"
            variant="primary"
            :icon="Check"
            :disabled="!position"
            :autofocus="Boolean(position)"
            @click="accept"
            >Accept</AppButton
          >
        </div>
        <EstimateNote :position />
        <div class="map framed clipped grow">
          <PlaceMap
            :key="`${index} ${answers.has(customer.id)}`"
            :day="mapDay"
            :label="siteLabel(customer)"
            :model-value="position"
            :spare-streets="streets"
            close-up
            @update:model-value="choose"
          />
        </div>
        <AppBanner v-if="trouble" tone="warning">{{ trouble }}</AppBanner>
        <AddressLookUp
          v-if="!plane"
          :key="customer.id"
          :address="customer.address ?? ''"
          :day
          :found="answers.get(customer.id)"
          eager
          @choose="choose"
        />
      </div>
    </div>
    <template #footer>
      <template v-if="lookingUp.busy.value">
        <AppButton @click="stop">Stop</AppButton>
        <ProgressBar class="progress" label="Looking up addresses" :fraction="progress" />
      </template>
      <AppButton
        v-else-if="maps.canFindAddresses && !plane"
        :icon="Search"
        :disabled="waiting().length === 0"
        @click="lookUpAll"
        >Look up all addresses</AppButton
      >
      <AppButton v-if="onRightStreet().length > 1" @click="acceptAllStreets"
        >Accept the {{ formatNumber(onRightStreet().length) }} that lack only the house</AppButton
      >
      <span class="grow" />
      <span class="muted" role="status"
        >{{ formatNumber(placedCount) }} of {{ formatNumber(customers.length) }} placed</span
      >
      <AppButton @click="close">Done</AppButton>
    </template>
  </AppDialog>
</template>

<style scoped>
.halves {
  display: grid;
  grid-template: minmax(0, 1fr) / 300px minmax(0, 1fr);
  height: min(530px, 100vh - 144px);
}

.list {
  border-right: 1px solid var(--border);
}

.item,
.item button {
  width: 100%;
  height: 100%;
}

.item button {
  padding-inline: var(--space-4) var(--space-3);
  border-bottom: 1px solid var(--border);
  outline-offset: -2px;
  text-align: left;
}

.names {
  display: grid;
}

.side {
  gap: var(--space-2);
  padding: var(--space-3) var(--space-4);
}

h3 {
  font-size: var(--text-large);
}

.position,
.progress {
  width: 200px;
}

.map {
  min-height: 140px;
}
</style>
