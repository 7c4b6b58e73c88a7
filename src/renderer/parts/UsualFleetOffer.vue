<script setup lang="ts">
import { withUsualFleet } from '../../domain/next-day/remembered'
import { useScenarioStore } from '../state/scenario-store'
import { useSettingsStore } from '../state/settings-store'
import { AppBanner, AppButton } from '../ui'

const emit = defineEmits<{ taken: [] }>()
const scenario = useScenarioStore()
const settings = useSettingsStore()
const unitsOf = ({ unit, volumeUnit }: { unit?: string; volumeUnit?: string } = {}) =>
  [unit, volumeUnit].filter(Boolean).join(' and ')

function take() {
  scenario.changeDay(withUsualFleet(scenario.day!, settings.remembered))
  emit('taken')
}
</script>

<template>
  <AppBanner v-if="scenario.day?.fleet.length === 0 && settings.remembered.fleet?.length" tone="warning">
    Your usual fleet carries {{ unitsOf(settings.remembered) }}, but these orders are in {{ unitsOf(scenario.day) }}.
    <template #actions><AppButton small @click="take">They are the same: use it</AppButton></template>
  </AppBanner>
</template>
