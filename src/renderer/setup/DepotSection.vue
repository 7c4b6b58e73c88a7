<script setup lang="ts">
import { Plus, Trash2 } from '@lucide/vue'
import { computed, ref } from 'vue'
import {
  addDepot,
  depotIdFault,
  removeDepot,
  renameDepot,
  replaceDepot,
  typesBasedAt,
} from '../../domain/editing/depot-edits'
import { DEFAULT_DAY_START, depotsOf, formatClock, isPlane, type Site } from '../../domain/model'
import { depotField } from '../../domain/rules/rule'
import AddressLookUp from '../addresses/AddressLookUp.vue'
import PlaceMap from '../map/PlaceMap.vue'
import EstimateNote from '../parts/EstimateNote.vue'
import { useDayProblems } from '../state/day-problems'
import { useNavigation } from '../state/navigation'
import { useScenarioStore } from '../state/scenario-store'
import { AppButton, ClockInput, FormField, IconButton, PositionInput, SegmentedControl, TextInput } from '../ui'
import { bindFields, bindWindow } from '../ui/forms/binding'
import DepotWarning from './DepotWarning.vue'

const scenario = useScenarioStore()
const navigation = useNavigation()
const { errorAt, errorsUnder } = useDayProblems()
const day = computed(() => scenario.day!)
const depots = computed(() => depotsOf(day.value))
const several = computed(() => depots.value.length > 1)

const isFaulty = (at: number) => errorsUnder(depotField(at)).length > 0
const chosen = ref(
  Math.max(
    0,
    depots.value.findIndex((_, at) => isFaulty(at)),
  ),
)
const place = computed({ get: () => Math.min(chosen.value, depots.value.length - 1), set: (at) => (chosen.value = at) })
const depot = computed(() => depots.value[place.value])
const choices = computed(() =>
  depots.value.map(({ id }, value) => ({ value, label: isFaulty(value) ? `${id} ⚠` : id })),
)
const errorOf = (field: string) => errorAt(`${depotField(place.value)}.${field}`)

const change = (changed: Site) => scenario.changeDay(replaceDepot(day.value, place.value, changed))
const bind = bindFields(() => depot.value, change)
const bindHours = bindWindow(
  () => depot.value.window,
  (window) => change({ ...depot.value, window }),
)

function add() {
  scenario.changeDay(addDepot(day.value))
  place.value = depots.value.length - 1
}

function remove() {
  const { change, message } = removeDepot(day.value, place.value)
  scenario.changeDay(change, message)
}
</script>

<template>
  <div class="depots stack">
    <div v-if="several" class="row">
      <div class="choices"><SegmentedControl v-model="place" label="Depots" :options="choices" /></div>
      <AppButton :icon="Plus" @click="add">Add a depot</AppButton>
      <span class="grow" />
      <IconButton :icon="Trash2" :label="`Remove ${depot.id}`" @click="remove" />
    </div>
    <div :key="`${place} of ${depots.length}`" class="depot">
      <div class="stack">
        <FormField v-if="several" label="Name" :error="errorOf('id')">
          <TextInput
            :model-value="depot.id"
            maxlength="60"
            :check="(id) => depotIdFault(day, place, id)"
            @update:model-value="scenario.changeDay(renameDepot(day, place, $event))"
          />
        </FormField>
        <FormField label="Position" hint="Paste it from any map, or click the map." :error="errorOf('position')">
          <PositionInput v-bind="bind('position')" :plane="isPlane(day)" />
        </FormField>
        <DepotWarning v-bind="bind('position')" :day="day" />
        <FormField v-if="!several || depot.name" :label="several ? 'Name on the sheets' : 'Name'">
          <TextInput v-bind="bind('name')" :placeholder="depot.id" />
        </FormField>
        <FormField label="Address">
          <TextInput v-bind="bind('address')" />
        </FormField>
        <FormField label="Vehicles may leave from">
          <ClockInput v-bind="bindHours('start')" :placeholder="formatClock(DEFAULT_DAY_START)" />
        </FormField>
        <FormField label="Vehicles must be back by" :error="errorOf('window')">
          <ClockInput v-bind="bindHours('end')" placeholder="Any time" />
        </FormField>
        <p v-if="!several"><button type="button" class="link" @click="add">Add another depot</button></p>
        <p v-else-if="day.fleet.length > 0 && typesBasedAt(day, depot).length === 0" class="muted small">
          No vehicle starts here.
          <button type="button" class="link" @click="navigation.openSetup('fleet')">Change the fleet</button>
        </p>
      </div>
      <div class="stack">
        <div class="framed clipped grow">
          <PlaceMap v-bind="bind('position')" :day="day" kind="depot" :label="several ? depot.id : 'the depot'" />
        </div>
        <EstimateNote :position="depot.position" />
        <AddressLookUp
          v-if="!isPlane(day)"
          :address="depot.address ?? ''"
          :day
          @choose="(position, address) => change({ ...depot, position, address: depot.address || address })"
        />
      </div>
    </div>
  </div>
</template>

<style scoped>
.depots {
  min-height: 100%;
}

.choices {
  min-width: 0;
  overflow-x: auto;
}

.depot {
  display: grid;
  flex: 1;
  grid-template-columns: 250px minmax(0, 1fr);
  gap: var(--space-4);
}
</style>
