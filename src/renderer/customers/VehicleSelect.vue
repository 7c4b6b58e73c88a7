<script setup lang="ts">
import { computed } from 'vue'
import { useScenarioStore } from '../state/scenario-store'
import { SelectInput } from '../ui'

const model = defineModel<string>()
const scenario = useScenarioStore()

const options = computed(() => {
  const ids = (scenario.day ?? scenario.rememberedDay()).fleet.map(({ id }) => id)
  const gone = model.value === undefined || ids.includes(model.value) ? [] : [model.value]
  return [
    { value: undefined, label: 'Any' },
    ...ids.map((id) => ({ value: id, label: id })),
    ...gone.map((id) => ({ value: id, label: `${id} (not in the fleet)` })),
  ]
})
</script>

<template>
  <SelectInput v-model="model" :options />
</template>
