<script setup lang="ts">
import { computed, watchEffect } from 'vue'
import ImportDialog from './import/ImportDialog.vue'
import TimeHost from './plan/replan/TimeHost.vue'
import { useMissingShapes } from './roads/use-missing-shapes'
import SaveNotices from './scenario/SaveNotices.vue'
import { useScenarioStore } from './scenario/scenario-store'
import SetupDialog from './setup/SetupDialog.vue'
import CurrentView from './shell/CurrentView.vue'
import RecoveryScreen from './shell/RecoveryScreen.vue'
import { useStartupStore } from './shell/startup-store'
import StatusBar from './shell/StatusBar.vue'
import StorageNotices from './shell/StorageNotices.vue'
import TopBar from './shell/TopBar.vue'
import { useCommandSources } from './shell/use-command-sources'
import EssentialsDialog from './solving/EssentialsDialog.vue'
import SolveNotices from './solving/SolveNotices.vue'
import { EmptyState } from './ui'
import ConfirmHost from './ui/dialogs/ConfirmHost.vue'
import ToastHost from './ui/feedback/ToastHost.vue'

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
