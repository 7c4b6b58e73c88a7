<script setup lang="ts">
import { computed } from 'vue'
import { describeSetup } from '../setup/summary'
import { describeSearch } from '../solving/report'
import { useNavigation } from '../state/navigation'
import { usePlanStore } from '../state/plan-store'
import { useScenarioStore } from '../state/scenario-store'
import { useSolveStore } from '../state/solve-store'

const navigation = useNavigation()
const scenario = useScenarioStore()
const plans = usePlanStore()
const solving = useSolveStore()

const setup = computed(() => (scenario.current ? describeSetup(scenario.current) : []))
const search = computed(() => (plans.current && !solving.running ? describeSearch(plans.current) : ''))
const failed = computed(() => scenario.saveFailure ?? plans.saveFailure)
const saveState = computed(() => (failed.value ? 'Not saved' : scenario.saving || plans.saving ? 'Saving…' : 'Saved'))
</script>

<template>
  <footer class="status-bar small muted">
    <button
      v-for="{ section, text, needsAttention } in setup"
      :key="section"
      type="button"
      class="plain-button truncate"
      :class="{ attention: needsAttention }"
      :title="text"
      @click="navigation.openSetup(section)"
    >
      {{ text }}
    </button>
    <p class="search truncate" :title="search">{{ search }}</p>
    <p class="save-state" :class="{ failed }">{{ saveState }}</p>
  </footer>
</template>

<style scoped>
.status-bar {
  display: flex;
  flex: none;
  align-items: center;
  height: 26px;
  padding: 0 var(--space-3) 0 var(--space-1);
  border-top: 1px solid var(--border);
  background: var(--surface-sunken);
}

button {
  flex: 0 4 auto;
  min-width: 60px;
  max-width: 280px;
  height: 100%;
  padding: 0 var(--space-2);
  outline-offset: -2px;
}

button:hover {
  background: var(--hover);
  color: var(--text);
}

.attention {
  color: var(--warning);
}

.search {
  margin-left: auto;
  padding-left: var(--space-4);
}

.save-state {
  flex: none;
  width: 68px;
  text-align: right;
}

.failed {
  color: var(--danger);
  font-weight: 600;
}
</style>
