<script setup lang="ts">
import { computed, onScopeDispose } from 'vue'
import { usePlanActions } from '../scenario/plan-actions'
import { useScenarioActions } from '../scenario/scenario-actions'
import { usePlanStore } from '../state/plan-store'
import { useScenarioStore } from '../state/scenario-store'
import { AppBanner, AppButton } from '../ui'
import { useStartupStore } from './startup-store'

const startup = useStartupStore()
const scenario = useScenarioStore()
const plans = usePlanStore()
const scenarioActions = useScenarioActions()
const planActions = usePlanActions()

const failure = computed(() => scenario.saveFailure ?? plans.saveFailure)
const conflicted = computed(() => (scenario.saveFailure ? scenarioActions : planActions))
const explainedElsewhere = computed(() => !startup.online || startup.storage.state !== 'ready')

async function retry() {
  if (await scenario.flush()) await plans.flush()
}

function warnBeforeClosing(event: Event) {
  if (failure.value || scenario.saving || plans.saving) event.preventDefault()
}

addEventListener('beforeunload', warnBeforeClosing)
onScopeDispose(() => removeEventListener('beforeunload', warnBeforeClosing))
</script>

<template>
  <AppBanner
    v-if="failure?.conflict"
    flush
    tone="warning"
    :title="scenario.saveFailure ? 'Another window changed this scenario.' : 'Another window changed this plan.'"
  >
    Your latest changes are not saved, so that they do not overwrite it.
    <template #actions>
      <AppButton small @click="conflicted.keepAsCopy">Keep mine as a copy</AppButton>
      <AppButton small @click="conflicted.reload">Drop mine and reload</AppButton>
    </template>
  </AppBanner>
  <AppBanner v-else-if="failure && !explainedElsewhere" flush tone="danger" title="Your latest changes are not saved.">
    {{ failure.message }}
    <template #actions><AppButton small @click="retry">Try again</AppButton></template>
  </AppBanner>
</template>
