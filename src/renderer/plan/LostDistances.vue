<script setup lang="ts">
import JobStatus from '../parts/JobStatus.vue'
import { usePlanStore } from '../state/plan-store'
import { useJob } from '../state/use-job'
import { AppBanner, AppButton } from '../ui'

const plans = usePlanStore()
const { progress, error, run, cancel } = useJob()
</script>

<template>
  <AppBanner v-if="plans.current?.table?.isEstimate" flush tone="warning" title="This plan’s distances are damaged.">
    Its orders and routes are whole, but its km and times are only estimates.
    <template v-if="plans.current.day.source.kind === 'matrix'">
      Import the matrix again under Distances, and then measure.
    </template>
    <JobStatus :progress :error @cancel="cancel" />
    <template #actions>
      <AppButton small :busy="Boolean(progress)" @click="run('Measuring', plans.measureAgain)">Measure again</AppButton>
    </template>
  </AppBanner>
</template>
