<script setup lang="ts">
import { computed } from 'vue'
import { describeProblem } from '../../domain/input-error'
import { FLEET_FIELDS, type FleetField, type FleetReading } from '../../domain/parsing/fleet-import'
import { AppBanner, AppButton, SelectInput, type Option } from '../ui'

const props = defineProps<{ reading: FleetReading }>()
defineEmits<{ readAs: [column: number, field: FleetField | null]; close: [] }>()

const LABELS: Record<FleetField, string> = {
  type: 'Type',
  vehicle: 'Name or plate',
  count: 'Count',
  capacity: 'Capacity',
  volume: 'Volume',
  names: 'Driver or names',
  available: 'Available',
  shift: 'Shift (7-15)',
  shift_start: 'Shift from',
  shift_end: 'Shift until',
  fixed_cost: 'Fixed cost',
  cost_per_km: 'Cost per km',
  cost_per_hour: 'Cost per hour',
  trips: 'Trips',
  reload_minutes: 'Reload time',
  depot: 'Starts at',
  end_depot: 'Ends at',
  skills: 'Skills',
  break_minutes: 'Break length',
  break_window: 'Break (11-13)',
  break_start: 'Break from',
  break_end: 'Break at the latest',
}
const OPTIONS: Option<FleetField | null>[] = [
  { value: null, label: 'Not used' },
  ...FLEET_FIELDS.map((value) => ({ value, label: LABELS[value] })),
]
const MOST_COLUMNS = 100

/** The table already shows which columns are not used. */
const problems = computed(() =>
  props.reading.problems
    .filter(({ field }) => field !== 'fleet.unused')
    .map((problem) => describeProblem(props.reading.report ? { ...problem, file: undefined } : problem)),
)
</script>

<template>
  <section class="column reading" aria-label="How the fleet file was read">
    <template v-if="reading.report">
      <div class="row">
        <strong class="grow truncate">How {{ reading.report.name }} was read</strong>
        <AppButton small @click="$emit('close')">Done</AppButton>
      </div>
      <div class="columns">
        <div
          v-for="({ header, field, firstCells }, column) in reading.report.columns.slice(0, MOST_COLUMNS)"
          :key="column"
          :class="{ used: field }"
        >
          <div class="truncate" :title="header">{{ header }}</div>
          <SelectInput
            :aria-label="`Read ${header} as`"
            :model-value="field ?? null"
            :options="OPTIONS"
            @update:model-value="$emit('readAs', column, $event ?? null)"
          />
          <div class="truncate muted small">{{ firstCells.filter(Boolean).join(' · ') }}</div>
        </div>
      </div>
    </template>
    <AppBanner v-if="!reading.roster" class="lines" tone="danger" title="The fleet is unchanged.">{{
      problems.join('\n')
    }}</AppBanner>
    <AppBanner v-else-if="problems.length > 0" class="lines" tone="warning">{{ problems.join('\n') }}</AppBanner>
  </section>
</template>

<style scoped>
.reading {
  gap: var(--space-2);
  padding: var(--space-3);
  border-radius: var(--radius);
  background: var(--surface-sunken);
}

.columns {
  display: grid;
  grid-template-columns: repeat(auto-fill, minmax(160px, 1fr));
  gap: var(--space-2) var(--space-3);
}

.columns select {
  color: var(--text-muted);
}

.columns .used select {
  color: var(--accent-text);
  font-weight: 600;
}

.lines {
  white-space: pre-line;
}
</style>
