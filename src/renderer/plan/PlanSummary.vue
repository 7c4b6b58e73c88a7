<script setup lang="ts">
import { CircleX, Clock, TriangleAlert } from '@lucide/vue'
import { computed } from 'vue'
import { usesFewestVehicles } from '../../domain/evaluation/fewest'
import { customersLeft } from '../../domain/evaluation/shortfall'
import { distanceLabel, formatClock, formatDuration, isListOfStops } from '../../domain/model'
import { plural } from '../../domain/plural'
import { brokenRuleCount } from '../../domain/rules/rule'
import { hasCosts } from '../../domain/sheets/sheet-text'
import type { EvaluatedPlan } from '../state/evaluated-plan'
import { usePlanViewStore } from '../state/plan-view-store'
import { formatCount, formatDistance, formatNumber, formatPercent } from '../ui'
import KeyFigures from './KeyFigures.vue'
import { useListStore } from './list/list-store'
import { askForTime } from './replan/time-prompt'

const props = defineProps<{ shown: EvaluatedPlan }>()
const list = useListStore()
const planView = usePlanViewStore()

const summary = computed(() => props.shown.evaluation.summary)
const brokenRules = computed(() => brokenRuleCount(props.shown.evaluation.violations))

const figures = computed(() => {
  const { day, evaluation, minimumVehicles } = props.shown
  const { vehicles, distance, cost } = summary.value
  const noun = plural(vehicles, 'vehicle')
  return [
    {
      value: formatNumber(vehicles),
      label: usesFewestVehicles(props.shown, evaluation) ? `${noun}, fewest possible` : noun,
      title: `Serving every order that can be served takes at least ${formatCount(minimumVehicles, 'vehicle')}.`,
    },
    { value: formatNumber(distance, distance < 100 ? 1 : 0), label: distanceLabel(day) },
    ...(hasCosts(day) ? [{ value: formatNumber(cost, cost < 100 ? 2 : 0), label: 'cost' }] : []),
  ]
})

const facts = computed(() => {
  const { trips, vehicles, stops, fill, splitCustomers, longestDuration } = summary.value
  const ofLoads = [`${formatPercent(fill)} full`, formatCount(splitCustomers, 'split customer')]
  return [
    ...(trips > vehicles ? [formatCount(trips, 'trip')] : []),
    formatCount(stops, 'stop'),
    ...(isListOfStops(props.shown.day) ? [`longest day ${formatDuration(longestDuration)}`] : ofLoads),
  ].join(' · ')
})

const left = computed(() => {
  const { partly, unserved } = customersLeft(props.shown)
  if (partly === 0) return unserved > 0 && `${formatCount(unserved, 'customer')} not served`
  return `${formatCount(partly, 'customer')} partly served${unserved > 0 ? ` · ${formatNumber(unserved)} not served` : ''}`
})

const longest = computed(
  () =>
    `Longest route: ${formatDistance(summary.value.longestDistance, props.shown.day)}, ${formatDuration(summary.value.longestDuration)}`,
)
</script>

<template>
  <KeyFigures :figures aria-label="Summary">
    <p class="muted" :title="longest">
      {{ facts }}
    </p>
    <p v-if="left" class="muted">{{ left }}</p>
    <div v-if="summary.unassigned || brokenRules || shown.search.optimal || shown.plan.facts?.now" class="row">
      <button
        v-if="shown.plan.facts?.now"
        class="badge"
        type="button"
        :disabled="!planView.editable"
        @click="askForTime({})"
      >
        <Clock :size="13" aria-hidden="true" />As of {{ formatClock(shown.plan.facts?.now) }}
      </button>
      <span v-if="shown.search.optimal" class="badge success">Proven optimal</span>
      <button v-if="summary.unassigned" class="badge danger" type="button" @click="list.showUnassigned">
        <CircleX :size="13" aria-hidden="true" />{{ formatCount(summary.unassigned, 'order') }} unassigned
      </button>
      <button v-if="brokenRules" class="badge danger" type="button" @click="list.showNextViolation">
        <TriangleAlert :size="13" aria-hidden="true" />{{ formatCount(brokenRules, 'broken rule') }}
      </button>
    </div>
  </KeyFigures>
</template>

<style scoped>
.row {
  flex-wrap: wrap;
}
button.badge {
  display: inline-flex;
  align-items: center;
  gap: var(--space-1);
  height: 24px;
  border: 0;
  font-family: inherit;
  cursor: pointer;
}
button.badge:hover {
  text-decoration: underline;
}
</style>
