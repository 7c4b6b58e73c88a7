<script setup lang="ts">
import { computed, watchEffect } from 'vue'
import ImportDialog from '../import/ImportDialog.vue'
import TimeHost from '../plan/replan/TimeHost.vue'
import { useMissingShapes } from '../roads/use-missing-shapes'
import EssentialsDialog from '../setup/EssentialsDialog.vue'
import { useScenarioStore } from '../state/scenario-store'
import MapDialogs from '../stored-maps/MapDialogs.vue'
import { EmptyState } from '../ui'
import ConfirmHost from '../ui/dialogs/ConfirmHost.vue'
import ToastHost from '../ui/feedback/ToastHost.vue'
import CurrentView from './CurrentView.vue'
import RecoveryScreen from './RecoveryScreen.vue'
import SaveNotices from './SaveNotices.vue'
import SetupDialog from './SetupDialog.vue'
import SolveNotices from './SolveNotices.vue'
import { useStartupStore } from './startup-store'
import StatusBar from './StatusBar.vue'
import StorageNotices from './StorageNotices.vue'
import TopBar from './TopBar.vue'
import { useCommandSources } from './use-command-sources'

const startup = useStartupStore()
const scenario = useScenarioStore()
const title = computed(() => (scenario.current ? `${scenario.current.name} – Splitload` : 'Splitload'))

watchEffect(() => (document.title = title.value))
useCommandSources()
useMissingShapes()
void startup.start()
</script>

<template>
  <div class="app column">
    <TopBar v-if="startup.started && !startup.blocked" />
    <main class="column">
      <h1 class="visually-hidden">{{ title }}</h1>
      <EmptyState v-if="!startup.started" busy title="Opening Splitload" />
      <RecoveryScreen v-else-if="startup.blocked" />
      <template v-else>
        <StorageNotices />
        <SaveNotices />
        <SolveNotices />
        <CurrentView />
      </template>
    </main>
    <StatusBar v-if="scenario.current" />
  </div>
  <template v-if="startup.started && !startup.blocked">
    <ImportDialog />
    <SetupDialog />
    <EssentialsDialog />
    <MapDialogs />
    <TimeHost />
  </template>
  <ConfirmHost />
  <ToastHost />
</template>

<style scoped>
.app {
  min-width: 960px;
  height: 100vh;
}

main {
  flex: 1;
  min-height: 0;
}
</style>
