<script setup lang="ts">
import { computed } from 'vue'
import { describeProblem } from '../../domain/input-error'
import FarDepotNotice from '../setup/FarDepotNotice.vue'
import SplitOffer from '../setup/SplitOffer.vue'
import { sectionOf } from '../state/day-problems'
import { useNavigation } from '../state/navigation'
import { useSolveStore } from '../state/solve-store'
import { AppBanner, AppButton } from '../ui'

const MAX_SHOWN = 4

const navigation = useNavigation()
const solving = useSolveStore()

const shown = computed(() => solving.problems.slice(0, MAX_SHOWN))
const hidden = computed(() => solving.problems.length - shown.value.length)

function openProblem() {
  const section = sectionOf(solving.problems[0].field)
  if (section === 'orders') navigation.view = 'orders'
  else navigation.openSetup(section)
}
</script>

<template>
  <AppBanner
    v-if="shown.length > 0"
    flush
    dismissible
    tone="danger"
    title="The day could not be planned."
    @dismiss="solving.problems = []"
  >
    <template v-if="shown.length === 1">{{ describeProblem(shown[0]) }}</template>
    <ul v-else>
      <li v-for="(problem, place) in shown" :key="place">{{ describeProblem(problem) }}</li>
      <li v-if="hidden > 0">And {{ hidden }} more.</li>
    </ul>
    <template #actions>
      <AppButton small @click="openProblem">
        Open the {{ ['orders', 'fleet'].find((view) => view === sectionOf(shown[0].field)) ?? 'set-up' }}
      </AppButton>
    </template>
  </AppBanner>
  <AppBanner v-if="solving.warnings.length > 0" flush dismissible tone="warning" @dismiss="solving.warnings = []">
    {{ solving.warnings.join(' ') }}
  </AppBanner>
  <FarDepotNotice />
  <SplitOffer />
</template>

<style scoped>
ul {
  margin: 0;
  padding-left: var(--space-4);
}
</style>
