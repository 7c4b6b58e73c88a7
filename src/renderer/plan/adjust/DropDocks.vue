<script setup lang="ts">
import { PackageX, Plus } from '@lucide/vue'
import { sameValue } from '../../../domain/editing/day-changes'
import type { Aim } from '../../../domain/editing/group-moves'
import type { Destination } from '../../../domain/editing/plan-moves'
import { typeNameIn, type Day } from '../../../domain/model'

const props = defineProps<{ day: Day; docks: Destination[]; aim?: Aim }>()

const nameOf = (dock: Destination) =>
  dock.to === 'new-vehicle'
    ? `New ${props.docks.length > 2 ? typeNameIn(props.day.fleet, dock.vehicleType) : 'vehicle'}`
    : 'Unassigned'
</script>

<template>
  <div class="docks">
    <div
      v-for="(dock, place) in docks"
      :key="place"
      class="dock row"
      :class="{ aimed: sameValue(aim, dock) }"
      :data-dock="place"
    >
      <component :is="dock.to === 'unassigned' ? PackageX : Plus" :size="15" aria-hidden="true" />
      <span class="truncate">{{ nameOf(dock) }}</span>
    </div>
  </div>
</template>

<style scoped>
.docks {
  display: flex;
  flex-wrap: wrap;
  gap: 6px;
  padding: var(--space-2);
  border-top: 1px solid var(--border);
}
.dock {
  flex: 1 1 40%;
  justify-content: center;
  min-width: 0;
  height: 38px;
  padding: 0 var(--space-2);
  border: 1.5px dashed var(--border-strong);
  border-radius: var(--radius);
  color: var(--text-muted);
  user-select: none;
}
.aimed {
  border: 1.5px solid var(--accent);
  background: var(--selected);
  color: var(--accent-text);
}
</style>
