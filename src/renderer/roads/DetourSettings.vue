<script setup lang="ts">
import { computed } from 'vue'
import { USUAL_DETOUR } from '../../domain/roads/roads'
import SetupGroup from '../parts/SetupGroup.vue'
import { useScenarioStore } from '../state/scenario-store'
import { CheckBox, FormField, NumberInput } from '../ui'

const props = defineProps<{ detour?: number }>()
const scenario = useScenarioStore()
const change = (detour?: number) => scenario.changeDay({ source: { kind: 'straight', detour } })
const estimates = computed({
  get: () => props.detour !== undefined,
  set: (on) => change(on ? USUAL_DETOUR : undefined),
})
</script>

<template>
  <SetupGroup title="Detours">
    <CheckBox
      v-model="estimates"
      label="Allow for detours"
      hint="Lengthens every straight line, and its driving time, to give estimated road km."
    />
    <div v-if="estimates" class="fields">
      <FormField label="Detour factor" hint="1.3 makes 10 km count as 13.">
        <NumberInput :model-value="detour" required :min="1" @update:model-value="change" />
      </FormField>
    </div>
  </SetupGroup>
</template>
