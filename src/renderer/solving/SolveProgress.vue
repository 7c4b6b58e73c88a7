<script setup lang="ts">
import { computed } from 'vue'
import { useCommand } from '../state/commands'
import { curveLine } from '../state/curve'
import { useScenarioStore } from '../state/scenario-store'
import { useSolveStore } from '../state/solve-store'
import { formatCount, formatDistance, ProgressBar, toast } from '../ui'
import { describeProgress } from './report'

const scenario = useScenarioStore()
const solving = useSolveStore()

const latest = computed(() => solving.curve.at(-1))
const activity = computed(() => {
  if (solving.stopping) return 'Stopping'
  return describeProgress(solving.progress, solving.whatIf ? 1 : (scenario.current?.search.runs ?? 1))
})

useCommand('save-plan', () => toast('The plan can be saved when planning ends. Stop ends it now.'))
</script>

<template>
  <div class="row progress">
    <div class="grow">
      <div class="words row tabular">
        <span class="grow truncate muted" :title="activity">{{ activity }}</span>
        <strong v-if="latest">
          {{ formatCount(latest.vehicles, 'vehicle') }} · {{ formatDistance(latest.distance, solving.best?.day) }}
        </strong>
      </div>
      <ProgressBar label="Planning" :fraction="solving.progress?.fraction" />
    </div>
    <svg viewBox="-2 -2 88 28" role="img" aria-label="The distance of each best plan so far">
      <polyline :points="curveLine(solving.curve, 84, 24)" />
    </svg>
  </div>
</template>

<style scoped>
.progress {
  gap: var(--space-3);
  width: 460px;
  min-width: 0;
  margin-left: auto;
}

.words {
  margin-bottom: var(--space-1);
  white-space: nowrap;
}

svg {
  flex: none;
  width: 88px;
  height: 28px;
  fill: none;
  stroke: var(--accent-text);
  stroke-linejoin: round;
  stroke-width: 1.5;
}
</style>
