<script setup lang="ts">
import { FileUp, Plus } from '@lucide/vue'
import { computed, useTemplateRef } from 'vue'
import { depotsOf, isListOfStops, uniformFleet } from '../../domain/model'
import SetupGroup from '../parts/SetupGroup.vue'
import UnitInput from '../parts/UnitInput.vue'
import UsualFleetOffer from '../parts/UsualFleetOffer.vue'
import { useDayProblems } from '../state/day-problems'
import { useScenarioStore } from '../state/scenario-store'
import { AppBanner, AppButton, FormField, QuantityInput } from '../ui'
import { moveBetweenRows } from '../ui/cell-keys'
import { useFold } from '../ui/forms/use-fold'
import { describeDemand } from '../wording/totals'
import DriverTable from './DriverTable.vue'
import { usesWorkingDays } from './fleet-edits'
import FleetFileReading from './FleetFileReading.vue'
import FleetRow from './FleetRow.vue'
import RosterTable from './RosterTable.vue'
import { useFleet } from './use-fleet'
import { useFleetFile } from './use-fleet-file'
import WorkingDayRow from './WorkingDayRow.vue'

const scenario = useScenarioStore()
const { errorAt } = useDayProblems()
const { day, fleet, replace, add, remove } = useFleet()
const file = useFleetFile()
const chooser = useTemplateRef('chooser')
const { unfolded, unfold } = useFold(() => usesWorkingDays(day.value))
const driverList = useFold(() => Boolean(day.value.drivers?.some(({ hours }) => hours)))
const withDepot = computed(() => depotsOf(day.value).length > 1 || fleet.value.some(({ depot }) => depot !== undefined))
</script>

<template>
  <section class="fleet-view" aria-label="Fleet">
    <h2 class="visually-hidden">Fleet</h2>
    <div>
      <SetupGroup title="Vehicle types">
        <UsualFleetOffer />
        <table v-if="fleet.length > 0" class="fleet-table">
          <thead class="small">
            <tr>
              <th>Type</th>
              <th style="width: 60px">Count</th>
              <th style="width: 120px">
                Capacity <span class="muted">{{ day.unit }}</span>
              </th>
              <th style="width: 96px">
                Volume <span class="muted">{{ day.volumeUnit }}</span>
              </th>
              <th style="width: 66px">Shift from</th>
              <th style="width: 66px">until</th>
              <th style="width: 72px">Fixed cost</th>
              <th style="width: 64px">Per km</th>
              <th style="width: 30px"><span class="visually-hidden">Remove</span></th>
            </tr>
          </thead>
          <FleetRow
            v-for="(type, place) in fleet"
            :key="type.id"
            :type="type"
            :error-at="(field) => errorAt(`fleet.${place}.${field}`)"
            @change="replace(place, $event)"
            @remove="remove(place)"
          />
        </table>
        <div v-else class="fields">
          <FormField label="Vehicle capacity" hint="As many such vehicles as are needed.">
            <QuantityInput
              :unit="day.unit"
              :min="0.001"
              @update:model-value="
                $event && scenario.changeDay({ fleet: uniformFleet($event, undefined, depotsOf(day)) })
              "
            />
          </FormField>
        </div>
        <p v-if="fleet.length > 0 && errorAt('fleet')" class="field-error" role="alert">
          {{ errorAt('fleet') }} Give a type a count above 0, or switch a vehicle back on.
        </p>
        <div class="row">
          <AppButton v-if="fleet.length > 0" :icon="Plus" @click="add">Add a vehicle type</AppButton>
          <AppButton :icon="FileUp" :busy="file.busy.value" @click="chooser?.click()">Import a fleet file</AppButton>
          <button v-if="fleet.length > 0 && !unfolded" type="button" class="link" @click="unfold">
            Trips, breaks and skills
          </button>
          <input
            ref="chooser"
            type="file"
            accept=".csv,.tsv,.txt,.xlsx"
            hidden
            @change="chooser && file.open(chooser)"
          />
        </div>
        <AppBanner v-if="file.error.value" tone="danger" title="The fleet is unchanged.">{{
          file.error.value
        }}</AppBanner>
        <FleetFileReading
          v-if="file.reading.value"
          :reading="file.reading.value"
          @read-as="file.readAs"
          @close="file.close"
        />
      </SetupGroup>
      <SetupGroup v-if="fleet.length > 0 && unfolded" title="Trips, breaks and skills">
        <table class="fleet-table">
          <thead class="small">
            <tr>
              <th style="width: 92px">Type</th>
              <th style="width: 68px">Trips</th>
              <th style="width: 78px">Reload <span class="muted">min</span></th>
              <th v-if="withDepot" style="width: 100px">Starts at</th>
              <th style="width: 120px">Ends at</th>
              <th>Skills</th>
              <th style="width: 72px">Break <span class="muted">min</span></th>
              <th style="width: 60px">from</th>
              <th style="width: 60px">latest</th>
              <th style="width: 58px">Per hour</th>
            </tr>
          </thead>
          <WorkingDayRow
            v-for="(type, place) in fleet"
            :key="type.id"
            :day="day"
            :type="type"
            :with-depot="withDepot"
            :error-at="(field) => errorAt(`fleet.${place}.${field}`)"
            @change="replace(place, $event)"
          />
        </table>
        <p class="muted small">
          Trips is the most that a vehicle makes in a day, reloading at its own depot. The break begins between its two
          times. The cost per hour counts when the aim is the lowest cost.
        </p>
      </SetupGroup>
      <SetupGroup v-if="!isListOfStops(day)" title="Units">
        <div class="fields">
          <FormField label="Quantities and capacity are in">
            <UnitInput :model-value="day.unit" @update:model-value="scenario.changeDay({ unit: $event })" />
          </FormField>
          <FormField label="Volumes are in">
            <UnitInput
              :model-value="day.volumeUnit"
              :common="['m³', 'litres', 'ft³', 'pallet places']"
              @update:model-value="scenario.changeDay({ volumeUnit: $event })"
            />
          </FormField>
        </div>
        <p class="muted small">
          A unit is a label: no number is converted. {{ day.orders.length ? `The day has ${describeDemand(day)}` : '' }}
        </p>
      </SetupGroup>
    </div>
    <div v-if="fleet.length > 0">
      <SetupGroup title="Vehicles and drivers">
        <div @keydown="moveBetweenRows"><RosterTable :roster="day" :error-at @change="scenario.changeDay" /></div>
        <p class="muted small">
          Give a type a count to name each of its vehicles. Off today holds for this day only; all else carries over to
          new days.
        </p>
        <p v-if="day.drivers?.length && !driverList.unfolded.value">
          <button type="button" class="link" @click="driverList.unfold">Drivers and their hours</button>
        </p>
      </SetupGroup>
      <SetupGroup v-if="day.drivers?.length && driverList.unfolded.value" title="Drivers and their hours">
        <DriverTable :roster="day" :error-at @change="scenario.changeDay" @keydown="moveBetweenRows" />
        <p class="muted small">A driver’s own hours take the place of the shift, on whichever vehicle they drive.</p>
      </SetupGroup>
    </div>
  </section>
</template>

<style scoped>
.fleet-view {
  display: flex;
  flex-wrap: wrap;
  align-content: start;
  gap: var(--space-5) var(--space-6);
  padding: var(--space-4);
  overflow: auto;
  background: var(--surface);
}

.fleet-view > div {
  flex: 1 1 760px;
  max-width: 900px;
}

.fleet-view > div + div {
  flex-basis: 400px;
  max-width: 560px;
}

:deep(.fleet-table) {
  width: 100%;
  border-collapse: collapse;
  table-layout: fixed;
}

:deep(th) {
  padding: 0 0 2px;
  font-weight: 500;
  text-align: left;
  vertical-align: bottom;
}

:deep(tbody th) {
  vertical-align: middle;
}
</style>
