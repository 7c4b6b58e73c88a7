<script setup lang="ts">
import { computed } from 'vue'
import { typeName, type Day, type DriverBreak, type VehicleType } from '../../domain/model'
import SkillsInput from '../parts/SkillsInput.vue'
import { ClockInput, NumberInput, SelectInput } from '../ui'
import { bindFields } from '../ui/forms/binding'
import { depotOptions } from '../wording/options'
import { changeBreak, dayEndOf, dayEndOptions, endingAt, tripOptions } from './fleet-edits'
import FleetCell from './FleetCell.vue'
import FleetLine from './FleetLine.vue'

const { day, type, errorAt } = defineProps<{
  day: Day
  type: VehicleType
  withDepot: boolean
  errorAt: (field: string) => string | undefined
}>()
const emit = defineEmits<{ change: [type: VehicleType] }>()

const change = (patch: Partial<VehicleType>) => emit('change', { ...type, ...patch })
const bind = bindFields(() => type, change)
const bindBreak = (field: keyof DriverBreak) => ({
  modelValue: type.break?.[field],
  'onUpdate:modelValue': (value?: number) => change({ break: changeBreak(day, type, field, value) }),
})
// These two show the day's value where the type has none of its own.
const trips = computed({ get: () => type.trips ?? day.rules.trips ?? 1, set: (trips) => change({ trips }) })
const reload = computed({
  get: () => type.reloadMinutes ?? day.rules.reloadMinutes,
  set: (minutes) => change({ reloadMinutes: minutes ?? (day.rules.reloadMinutes ? 0 : undefined) }),
})
const end = computed({ get: () => dayEndOf(type), set: (place) => change(endingAt(place)) })
</script>

<template>
  <FleetLine v-slot="{ cell }" :of="typeName(type)" :columns="withDepot ? 10 : 9" :error-at="errorAt">
    <th scope="row" class="truncate" :title="typeName(type)">{{ typeName(type) }}</th>
    <FleetCell v-bind="cell('Most trips')"><SelectInput v-model="trips" :options="tripOptions(trips)" /></FleetCell>
    <FleetCell v-bind="cell('Reload minutes')"><NumberInput v-model="reload" :min="0" placeholder="0" /></FleetCell>
    <FleetCell v-if="withDepot" v-bind="cell('Depot', 'depot')">
      <SelectInput v-bind="bind('depot')" :options="depotOptions(day, type.depot)" />
    </FleetCell>
    <FleetCell v-bind="cell('End of the day', 'endDepot')">
      <SelectInput v-model="end" :options="dayEndOptions(day, type)" />
    </FleetCell>
    <FleetCell v-bind="cell('Skills')"><SkillsInput v-bind="bind('skills')" /></FleetCell>
    <FleetCell v-bind="cell('Break minutes')"
      ><NumberInput v-bind="bindBreak('minutes')" :min="0" placeholder="None"
    /></FleetCell>
    <FleetCell v-bind="cell('Earliest break')"><ClockInput v-bind="bindBreak('start')" placeholder="" /></FleetCell>
    <FleetCell v-bind="cell('Latest break', 'break')"
      ><ClockInput v-bind="bindBreak('end')" placeholder=""
    /></FleetCell>
    <FleetCell v-bind="cell('Cost per hour')"
      ><NumberInput v-bind="bind('costPerHour')" :min="0" placeholder="0"
    /></FleetCell>
  </FleetLine>
</template>
