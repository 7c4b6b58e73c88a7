<script setup lang="ts">
import { computed } from 'vue'
import type { VehicleType } from '../../domain/model'
import { TextInput } from '../ui'
import FleetCell from './FleetCell.vue'
import FleetLine from './FleetLine.vue'
import { rosterOf, withDriver, withName, withOff } from './roster'

const { fleet, errorAt } = defineProps<{ fleet: VehicleType[]; errorAt: (field: string) => string | undefined }>()
const emit = defineEmits<{ change: [place: number, type: VehicleType] }>()
const rows = computed(() => rosterOf(fleet))
</script>

<template>
  <table class="fleet-table">
    <thead class="small">
      <tr>
        <th style="width: 88px">Vehicle</th>
        <th>Name or plate</th>
        <th>Driver</th>
        <th style="width: 64px">Off today</th>
      </tr>
    </thead>
    <FleetLine
      v-for="row in rows"
      :key="`${row.typePlace} ${row.place}`"
      v-slot="{ cell }"
      :class="{ off: row.off }"
      :of="row.title"
      :columns="4"
      :error-at="(field) => errorAt(`fleet.${row.typePlace}.${field}.${row.place}`)"
    >
      <th scope="row" class="truncate" :title="row.title">{{ row.title }}</th>
      <FleetCell v-bind="cell('Name')" :error="row.nameTaken ? `“${row.name}” is on another vehicle too.` : undefined">
        <TextInput :model-value="row.name" @update:model-value="emit('change', row.typePlace, withName(row, $event))" />
      </FleetCell>
      <FleetCell v-bind="cell('Driver', 'drivers')">
        <TextInput
          :model-value="row.driver"
          @update:model-value="emit('change', row.typePlace, withDriver(row, $event))"
        />
      </FleetCell>
      <td>
        <input
          class="switch"
          type="checkbox"
          role="switch"
          :aria-label="`${row.title} is off today`"
          :checked="row.off"
          @change="emit('change', row.typePlace, withOff(row, !row.off))"
        />
      </td>
    </FleetLine>
  </table>
</template>

<style scoped>
.off th {
  color: var(--text-muted);
  text-decoration: line-through;
}

.switch {
  display: block;
  width: 34px;
  height: 20px;
  margin: 0 auto;
  border-radius: 10px;
  background: radial-gradient(circle, #fff 7px, transparent 7.5px) left / 20px no-repeat var(--border-strong);
  appearance: none;
  cursor: pointer;
}

.switch:checked {
  background-color: var(--accent);
  background-position: right;
}
</style>
