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

// Without a plan, the menu says why there is nothing to print.
useCommand('print', () => (exports.planned ? exports.print() : (open.value = true)))
useCommand('export', () => (open.value = true))
useCommand('export-scenario', exports.exportScenario, () => Boolean(scenario.current))
useCommand('import-scenario', () => exports.importScenario())

watch(
  () => exports.planned,
  (planned) => planned || (exports.preview = undefined),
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
  <PrintDialog
    v-if="exports.preview && exports.planned && scenario.current"
    :planned="exports.planned"
    :date="scenario.current.date"
    :first-choice="exports.preview.vehicle"
    :since="exports.preview.since"
    @close="exports.preview = undefined"
  />
</template>
