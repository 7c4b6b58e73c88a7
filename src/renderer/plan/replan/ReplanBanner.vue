<script setup lang="ts">
import { computed, ref } from 'vue'
import type { EvaluatedPlan } from '../../state/evaluated-plan'
import { usePlanStore } from '../../state/plan-store'
import { useScenarioStore } from '../../state/scenario-store'
import { useExports } from '../../state/use-exports'
import { AppBanner, AppButton, toastError } from '../../ui'
import { noticeFor } from '../../wording/out-of-date'
import { useEditStore } from '../adjust/edit-store'
import MovesDialog from './MovesDialog.vue'
import { REPLAN_LABELS, useReplanStore } from './replan-store'
import { askForTime } from './time-prompt'

const props = defineProps<{ shown: EvaluatedPlan }>()
const scenario = useScenarioStore()
const plans = usePlanStore()
const edits = useEditStore()
const replan = useReplanStore()
const exports = useExports()
const listing = ref(false)

const notice = computed(() => scenario.day && noticeFor(props.shown, scenario.day))
</script>

<template>
  <AppBanner
    v-if="replan.outcome && !plans.outOfDate"
    :tone="replan.outcome.waiting ? 'warning' : 'success'"
    :title="`${replan.outcome.title}.`"
    flush
    dismissible
    @dismiss="replan.dismiss"
  >
    {{ replan.outcome.summary }}
    <template #actions>
      <AppButton v-if="replan.outcome.moves.length + replan.outcome.resequenced.length" small @click="listing = true"
        >What moved</AppButton
      >
      <AppButton v-if="shown.plan.facts?.now !== undefined" small @click="exports.printChanged(replan.outcome.before)"
        >Reprint…</AppButton
      >
      <AppButton v-if="replan.outcome.lost" small @click="replan.saveEarlier().catch(toastError)"
        >Save the earlier plan</AppButton
      >
      <AppButton small aria-label="Undo re-planning" @click="edits.undo">Undo</AppButton>
    </template>
  </AppBanner>
  <AppBanner v-else-if="notice" :tone="notice.tone" :title="notice.title" flush>
    {{ notice.text }}
    <template #actions>
      <AppButton v-if="shown.plan.facts?.now === undefined && plans.outOfDate" small @click="askForTime({})"
        >Vehicles have left…</AppButton
      >
      <AppButton v-for="(label, mode) in REPLAN_LABELS" :key="mode" small @click="replan.run(mode)">{{
        label
      }}</AppButton>
    </template>
  </AppBanner>
  <MovesDialog v-if="replan.outcome" v-model:open="listing" :report="replan.outcome" />
</template>
