<script setup lang="ts">
import { Trash2 } from '@lucide/vue'
import { computed, useId } from 'vue'
import { assignDriver, changeVehicle, removeVehicle, switchOff } from '../../domain/editing/roster-edits'
import { typeName, type Roster } from '../../domain/model'
import RouteBadge from '../map/RouteBadge.vue'
import { IconButton, TextInput } from '../ui'
import FleetCell from './FleetCell.vue'
import FleetLine from './FleetLine.vue'
import { rosterRows, type RosterRow } from './roster'

const { roster, errorAt } = defineProps<{ roster: Roster; errorAt: (field: string) => string | undefined }>()
const emit = defineEmits<{ change: [change: Partial<Roster>, undoMessage?: string] }>()
const rows = computed(() => rosterRows(roster))
const anyListed = computed(() => rows.value.some(({ number }) => number))
const driverList = useId()

const remove = (row: RosterRow) =>
  emit('change', removeVehicle(roster, row), `Removed “${row.name || row.title}” from the fleet.`)
</script>

<template>
  <table class="fleet-table">
    <thead class="small">
      <tr>
        <th :style="{ width: anyListed ? '120px' : '88px' }">Vehicle</th>
        <th>Name or plate</th>
        <th>Driver</th>
        <th style="width: 64px">Off today</th>
        <th v-if="anyListed" style="width: 30px"><span class="visually-hidden">Remove</span></th>
      </tr>
    </thead>
    <FleetLine
      v-for="row in rows"
      :key="`${row.type.id} ${row.place}`"
      v-slot="{ cell }"
      :class="{ off: row.off }"
      :of="row.title"
      :columns="anyListed ? 5 : 4"
      :error-at="(field) => errorAt(`fleet.${row.typePlace}.vehicles.${row.place}.${field}`)"
    >
      <th scope="row" :title="row.title">
        <div class="row">
          <RouteBadge v-if="row.number" :vehicle="row.number" />
          <span class="truncate">{{ row.number ? typeName(row.type) : row.title }}</span>
        </div>
      </th>
      <FleetCell v-bind="cell('Name')" :error="row.nameTaken ? `“${row.name}” is on another vehicle too.` : undefined">
        <TextInput
          :model-value="row.name"
          @update:model-value="emit('change', changeVehicle(roster, row, { name: $event || undefined }))"
        />
      </FleetCell>
      <FleetCell v-bind="cell('Driver', 'driver')">
        <TextInput
          :model-value="row.driver"
          :list="driverList"
          @update:model-value="emit('change', assignDriver(roster, row, $event))"
        />
      </FleetCell>
      <td>
        <input
          class="switch"
          type="checkbox"
          role="switch"
          :aria-label="`${row.title} is off today`"
          :checked="row.off"
          @change="emit('change', switchOff(roster, row, !row.off))"
        />
      </td>
      <td v-if="anyListed">
        <IconButton v-if="row.number" :icon="Trash2" :label="`Remove vehicle ${row.number}`" @click="remove(row)" />
      </td>
    </FleetLine>
  </table>
  <datalist :id="driverList">
    <option v-for="{ id, name } in roster.drivers" :key="id" :value="name" />
  </datalist>
</template>

<style scoped>
.off th .truncate {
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
