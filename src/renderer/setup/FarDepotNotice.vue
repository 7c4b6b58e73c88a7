<script setup lang="ts">
import { computed, ref } from 'vue'
import { farDepot } from '../../domain/next-day/depot-warning'
import { useNavigation } from '../state/navigation'
import { useScenarioStore } from '../state/scenario-store'
import { useSettingsStore } from '../state/settings-store'
import { AppBanner, AppButton, formatDistance } from '../ui'

const scenario = useScenarioStore()
const settings = useSettingsStore()
const navigation = useNavigation()
const far = computed(() => scenario.day && farDepot(scenario.day, settings.remembered.depot))
/** The distance at which the user has accepted it. */
const accepted = ref<number>()
</script>

<template>
  <AppBanner
    v-if="far && far.nearestKm !== accepted"
    flush
    dismissible
    tone="warning"
    :title="`The depot is ${formatDistance(far.nearestKm)} from the nearest customer.`"
    @dismiss="accepted = far.nearestKm"
  >
    If it is in the wrong place, routes will be too long and orders will seem out of reach.
    <template #actions>
      <AppButton v-if="far.usual" small @click="scenario.changeDay({ depot: far.usual }, 'Changed to the usual depot')"
        >Use the usual depot</AppButton
      >
      <AppButton small @click="navigation.openSetup('depot')">Change the depot…</AppButton>
    </template>
  </AppBanner>
</template>
