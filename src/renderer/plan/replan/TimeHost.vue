<script setup lang="ts">
import { usePlanViewStore } from '../../state/plan-view-store'
import ProgressDialog from './ProgressDialog.vue'
import { useReplanStore } from './replan-store'
import { timeQuestion } from './time-prompt'

const planView = usePlanViewStore()
const replan = useReplanStore()

function answer(saved: boolean) {
  if (saved) replan.noteTimeGiven()
  timeQuestion.value?.answer(saved)
}
</script>

<template>
  <ProgressDialog
    v-if="timeQuestion && planView.shown"
    :shown="planView.shown"
    :question="timeQuestion"
    @answer="answer"
  />
</template>
