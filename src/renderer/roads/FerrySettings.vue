<script setup lang="ts">
import type { RoadDistanceSource } from '../../domain/roads/roads'
import SetupGroup from '../parts/SetupGroup.vue'
import { useScenarioStore } from '../state/scenario-store'
import { CheckBox } from '../ui'

defineProps<{ source: RoadDistanceSource }>()
const scenario = useScenarioStore()
</script>

<template>
  <SetupGroup title="Ferries">
    <CheckBox
      :model-value="source.avoidFerries"
      label="Avoid ferries"
      hint="Customers that only a ferry reaches stay unassigned. Otherwise crossings are marked, but their timetables are not known."
      @update:model-value="scenario.changeDay({ source: { ...source, avoidFerries: $event || undefined } })"
    />
  </SetupGroup>
</template>
