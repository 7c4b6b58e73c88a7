<script setup lang="ts">
import { changeDriver, removeDriver } from '../../domain/editing/roster-edits'
import type { Roster } from '../../domain/model'
import DriverRow from './DriverRow.vue'

const { roster, errorAt } = defineProps<{ roster: Roster; errorAt: (field: string) => string | undefined }>()
const emit = defineEmits<{ change: [change: Partial<Roster>, undoMessage?: string] }>()
</script>

<template>
  <table class="fleet-table">
    <thead class="small">
      <tr>
        <th>Driver</th>
        <th style="width: 72px">From</th>
        <th style="width: 72px">Until</th>
        <th style="text-indent: var(--space-2)">Vehicle</th>
        <th style="width: 30px"><span class="visually-hidden">Remove</span></th>
      </tr>
    </thead>
    <DriverRow
      v-for="(driver, place) in roster.drivers"
      :key="driver.id"
      :roster
      :driver
      :error-at="(field) => errorAt(`drivers.${place}.${field}`)"
      @change="emit('change', changeDriver(roster, $event))"
      @remove="emit('change', removeDriver(roster, driver.id), `Removed “${driver.name}” from the drivers.`)"
    />
  </table>
</template>
