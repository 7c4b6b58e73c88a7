<script setup lang="ts">
import { ChevronDown, Download } from '@lucide/vue'
import { computed, ref, watch } from 'vue'
import { namedRoutes } from '../../domain/model'
import { exportEntries } from '../parts/export-entries'
import { useCommand } from '../state/commands'
import { useScenarioStore } from '../state/scenario-store'
import { useSolveStore } from '../state/solve-store'
import { useExports } from '../state/use-exports'
import { AppButton, AppMenu, BusySpinner } from '../ui'
import ArrivalsDialog from './arrivals/ArrivalsDialog.vue'
import PhonesDialog from './phones/PhonesDialog.vue'
import PrintDialog from './print/PrintDialog.vue'
import VehicleDialog from './VehicleDialog.vue'

const exports = useExports()
const scenario = useScenarioStore()
const solving = useSolveStore()
const open = ref(false)
const choosingVehicle = ref(false)
const entries = computed(() =>
  exportEntries(exports, {
    hasScenario: Boolean(scenario.current),
    solving: solving.running,
    reopen: () => (open.value = true),
    chooseVehicle: () => (choosingVehicle.value = true),
  }),
)

const source = computed(() => {
  const { planned, dialog } = exports
  return planned && dialog && scenario.current && { ...dialog, planned, date: scenario.current.date }
})
const DIALOGS = { print: PrintDialog, phones: PhonesDialog, arrivals: ArrivalsDialog }

// Without a plan, the menu says why there is nothing to print.
useCommand('print', () => (exports.planned ? exports.print() : (open.value = true)))
useCommand('export', () => (open.value = true))
useCommand('export-scenario', exports.exportScenario, () => Boolean(scenario.current))
useCommand('import-scenario', () => exports.importScenario())

watch(
  () => exports.planned,
  (planned) => planned || (exports.dialog = undefined),
)
</script>

<template>
  <AppMenu v-model:open="open" :items="entries" align="end">
    <AppButton :icon="exports.busy ? BusySpinner : Download" :aria-busy="exports.busy">
      Export <ChevronDown :size="14" aria-hidden="true" />
    </AppButton>
  </AppMenu>
  <VehicleDialog
    v-if="choosingVehicle && exports.planned"
    :routes="namedRoutes(exports.planned)"
    @close="choosingVehicle = false"
  />
  <component :is="DIALOGS[source.kind]" v-if="source" :source @close="exports.dialog = undefined" />
</template>
