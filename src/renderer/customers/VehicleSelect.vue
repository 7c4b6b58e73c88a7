<script setup lang="ts">
import { computed } from 'vue'
import { useScenarioStore } from '../state/scenario-store'
import { SelectInput } from '../ui'
import { requirementsIn, type Requirement } from './required-vehicle'

const { modelValue } = defineProps<{ modelValue: Requirement }>()
const emit = defineEmits<{ 'update:modelValue': [required: Requirement] }>()
const scenario = useScenarioStore()

const choices = computed(() => requirementsIn(scenario.day ?? scenario.rememberedDay(), modelValue))
</script>

<template>
  <SelectInput
    :model-value="choices.findIndex(({ chosen }) => chosen)"
    :options="choices.map(({ label }, value) => ({ value, label }))"
    @update:model-value="emit('update:modelValue', choices[$event ?? 0].required)"
  />
</template>
