<script setup lang="ts">
import { Trash2 } from '@lucide/vue'
import type { Driver, Roster } from '../../domain/model'
import { ClockInput, IconButton, TextInput } from '../ui'
import { bindWindow } from '../ui/forms/binding'
import FleetCell from './FleetCell.vue'
import FleetLine from './FleetLine.vue'
import { driverNameFault, vehicleText } from './roster'

const { roster, driver, errorAt } = defineProps<{
  roster: Roster
  driver: Driver
  errorAt: (field: string) => string | undefined
}>()
const emit = defineEmits<{ change: [driver: Driver]; remove: [] }>()

const bindHours = bindWindow(
  () => driver.hours,
  (hours) => emit('change', { ...driver, hours }),
)
</script>

<template>
  <FleetLine v-slot="{ cell }" :of="driver.name" :columns="5" :error-at="errorAt">
    <FleetCell v-bind="cell('Name')">
      <TextInput
        :model-value="driver.name"
        :check="(name) => driverNameFault(roster, driver, name)"
        @update:model-value="emit('change', { ...driver, name: $event })"
      />
    </FleetCell>
    <FleetCell v-bind="cell('Start')"><ClockInput v-bind="bindHours('start')" placeholder="Shift" /></FleetCell>
    <FleetCell v-bind="cell('End', 'hours')"><ClockInput v-bind="bindHours('end')" placeholder="Shift" /></FleetCell>
    <td class="truncate muted vehicle">{{ vehicleText(roster, driver) }}</td>
    <td><IconButton :icon="Trash2" :label="`Remove ${driver.name}`" @click="emit('remove')" /></td>
  </FleetLine>
</template>

<style scoped>
.vehicle {
  text-indent: var(--space-2);
}
</style>
