<script setup lang="ts">
import { Trash2 } from '@lucide/vue'
import { statedCapacity, typeName, type VehicleType } from '../../domain/model'
import { ClockInput, IconButton, NumberInput, QuantityInput, TextInput } from '../ui'
import { bindFields, bindWindow } from '../ui/forms/binding'
import FleetCell from './FleetCell.vue'
import FleetLine from './FleetLine.vue'

const { type, errorAt } = defineProps<{ type: VehicleType; errorAt: (field: string) => string | undefined }>()
const emit = defineEmits<{ change: [type: VehicleType]; remove: [] }>()

const change = (patch: Partial<VehicleType>) => emit('change', { ...type, ...patch })
const bind = bindFields(() => type, change)
const bindShift = bindWindow(
  () => type.shift,
  (shift) => change({ shift }),
)
const checkName = (text: string) => (text ? undefined : 'Enter a name.')
</script>

<template>
  <FleetLine v-slot="{ cell }" :of="typeName(type)" :columns="9" :error-at="errorAt">
    <FleetCell v-bind="cell('Type', 'name')">
      <TextInput v-bind="bind('name')" :model-value="typeName(type)" maxlength="60" :check="checkName" />
    </FleetCell>
    <FleetCell v-bind="cell('Count')">
      <NumberInput v-bind="bind('count')" integer :min="0" placeholder="Any" />
    </FleetCell>
    <FleetCell v-bind="cell('Capacity', 'capacity')">
      <QuantityInput
        :model-value="statedCapacity(type)"
        :required="statedCapacity(type) !== undefined"
        placeholder="Not given"
        @update:model-value="change({ capacity: $event ?? type.capacity })"
      />
    </FleetCell>
    <FleetCell v-bind="cell('Volume', 'volume')">
      <QuantityInput v-bind="bind('volume')" placeholder="Any" />
    </FleetCell>
    <FleetCell v-bind="cell('Shift start')">
      <ClockInput v-bind="bindShift('start')" placeholder="Any" />
    </FleetCell>
    <FleetCell v-bind="cell('Shift end', 'shift')">
      <ClockInput v-bind="bindShift('end')" placeholder="Any" />
    </FleetCell>
    <FleetCell v-bind="cell('Fixed cost')">
      <NumberInput v-bind="bind('fixedCost')" required :min="0" />
    </FleetCell>
    <FleetCell v-bind="cell('Cost per km')">
      <NumberInput v-bind="bind('costPerKm')" required :min="0" />
    </FleetCell>
    <td><IconButton :icon="Trash2" :label="`Remove ${typeName(type)}`" @click="emit('remove')" /></td>
  </FleetLine>
</template>
