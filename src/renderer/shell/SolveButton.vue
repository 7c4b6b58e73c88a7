<script setup lang="ts">
import { ChevronDown, Play, Settings2, Square } from '@lucide/vue'
import { computed } from 'vue'
import { useReplanStore } from '../plan/replan/replan-store'
import { shortcutOf, useCommand } from '../state/commands'
import { useNavigation } from '../state/navigation'
import { useScenarioStore } from '../state/scenario-store'
import { useSolveStore } from '../state/solve-store'
import { AppButton, AppMenu, type MenuEntry } from '../ui'
import { EFFORT_CHOICES, effortApplies } from '../wording/search-choices'

const navigation = useNavigation()
const scenario = useScenarioStore()
const replan = useReplanStore()
const solving = useSolveStore()

const hasOrders = computed(() => Boolean(scenario.day?.orders.length))
useCommand('solve', replan.planRoutes, () => hasOrders.value)
useCommand('stop', solving.stop)

const items = computed((): MenuEntry[] => {
  const search = scenario.current?.search
  const applies = search !== undefined && effortApplies(search)
  return [
    replan.improving,
    {
      label: 'Plan from scratch',
      hint: 'Without the open plan’s breakdowns, pins and locks',
      run: replan.planFromScratch,
    },
    'separator',
    { heading: applies ? 'Effort' : 'Effort is overruled under Advanced' },
    ...EFFORT_CHOICES.map(({ value, label, hint }) => ({
      label,
      hint,
      checked: applies && search.effort === value,
      disabled: !applies,
      run: () => scenario.changeSearch({ effort: value }),
    })),
    'separator',
    { label: 'Advanced…', icon: Settings2, run: () => navigation.openSetup('search') },
  ]
})
</script>

<template>
  <div class="solve">
    <!-- One element for both, so that the keyboard's focus stays on it. -->
    <AppButton
      class="go"
      :variant="solving.running ? 'default' : 'primary'"
      :icon="solving.running ? Square : Play"
      :disabled="!solving.running && !hasOrders"
      :title="solving.running ? `Keeps the best plan so far (${shortcutOf('stop')})` : shortcutOf('solve')"
      @click="solving.running ? $event.detail < 2 && solving.stop() : replan.planRoutes()"
    >
      {{ solving.running ? 'Stop' : 'Plan routes' }}
    </AppButton>
    <AppMenu v-if="!solving.running" align="end" :items="items">
      <AppButton class="more" variant="primary" :icon="ChevronDown" :disabled="!hasOrders" aria-label="Effort" />
    </AppMenu>
  </div>
</template>

<style scoped>
.solve {
  display: flex;
  flex: none;
  gap: 1px;
  width: 144px;
}

.solve .go {
  flex: 1;
}

.solve .go:not(:last-child) {
  border-start-end-radius: 0;
  border-end-end-radius: 0;
}

.solve :deep(.more) {
  width: 26px;
  padding: 0;
  border-start-start-radius: 0;
  border-end-start-radius: 0;
}
</style>
