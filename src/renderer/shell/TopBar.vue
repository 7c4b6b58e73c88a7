<script setup lang="ts">
import { SlidersHorizontal } from '@lucide/vue'
import ExportMenu from '../export/ExportMenu.vue'
import PlanPicker from '../scenario/PlanPicker.vue'
import ScenarioSwitcher from '../scenario/ScenarioSwitcher.vue'
import SolveProgress from '../solving/SolveProgress.vue'
import { shortcutOf } from '../state/commands'
import { useNavigation } from '../state/navigation'
import { useScenarioStore } from '../state/scenario-store'
import { useSolveStore } from '../state/solve-store'
import { AppButton } from '../ui'
import SolveButton from './SolveButton.vue'
import ViewTabs from './ViewTabs.vue'

const navigation = useNavigation()
const scenario = useScenarioStore()
const solving = useSolveStore()
</script>

<template>
  <header class="top-bar row">
    <ScenarioSwitcher />
    <ViewTabs v-if="scenario.current" />
    <div class="middle row grow">
      <SolveProgress v-if="solving.running" />
      <PlanPicker v-else />
    </div>
    <AppButton
      variant="quiet"
      :icon="SlidersHorizontal"
      :title="shortcutOf('setup')"
      :aria-label="scenario.current ? 'Set-up' : undefined"
      @click="navigation.openSetup()"
    >
      <span :class="{ optional: scenario.current }">{{ scenario.current ? 'Set-up' : 'Settings' }}</span>
    </AppButton>
    <SolveButton v-if="scenario.current" />
    <ExportMenu />
  </header>
</template>

<style scoped>
.top-bar {
  flex: none;
  height: 48px;
  padding: 0 var(--space-3) 0 var(--space-2);
  border-bottom: 1px solid var(--border);
  background: var(--surface);
}

.middle {
  padding-left: var(--space-3);
}

/* The open plan's name needs the room. */
@media (width < 1120px) {
  .optional {
    display: none;
  }
}
</style>
