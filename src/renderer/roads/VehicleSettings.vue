<script setup lang="ts">
import { computed } from 'vue'
import type { RoadVehicle } from '../../domain/model'
import { fullVehicle, VEHICLE_MEASURES, type ExtractSource } from '../../domain/roads/roads'
import SetupGroup from '../parts/SetupGroup.vue'
import { useScenarioStore } from '../state/scenario-store'
import { ChoiceList, formatNumber, FormField, NumberInput } from '../ui'
import { PROFILE_CHOICES } from '../wording/rule-choices'

const LABELS = { height: 'Vehicle height', weight: 'Vehicle weight, loaded', length: 'Vehicle length' }

const props = defineProps<{ source: ExtractSource }>()
const scenario = useScenarioStore()
const vehicle = computed(() => fullVehicle(props.source))
const change = (changes: RoadVehicle) => scenario.changeDay({ source: { ...props.source, ...changes } })
</script>

<template>
  <SetupGroup title="Your largest vehicle">
    <ChoiceList
      :model-value="vehicle.profile"
      across
      label="Kind of vehicle"
      :choices="PROFILE_CHOICES"
      @update:model-value="change({ profile: $event })"
    />
    <div class="fields">
      <FormField v-for="{ measure, unit, min, max } in VEHICLE_MEASURES" :key="measure" :label="LABELS[measure]">
        <NumberInput
          :min
          :max
          :model-value="source[measure]"
          :placeholder="formatNumber(vehicle[measure], 2)"
          :suffix="unit"
          @update:model-value="change({ [measure]: $event })"
        />
      </FormField>
    </div>
    <p class="muted small">Routes avoid bridges and roads with a lower limit.</p>
  </SetupGroup>
</template>
