<script setup lang="ts">
import ReloadDialog from '../parts/ReloadDialog.vue'
import type { EvaluatedPlan } from '../state/evaluated-plan'
import { AppBanner, AppButton } from '../ui'
import { useNotices } from './notices'

const props = defineProps<{ shown: EvaluatedPlan }>()
const { notices, apply, dismiss, asksReload, allowSecondTrips } = useNotices(() => props.shown)
</script>

<template>
  <AppBanner
    v-for="notice in notices"
    :key="notice.code"
    tone="warning"
    :title="notice.title"
    flush
    dismissible
    @dismiss="dismiss(notice)"
  >
    {{ notice.text }}
    <template #actions>
      <AppButton v-for="remedy in notice.remedies" :key="remedy.label" small @click="apply(remedy)">{{
        remedy.label
      }}</AppButton>
    </template>
  </AppBanner>
  <ReloadDialog
    v-if="asksReload"
    title="Allow second trips"
    action="Re-plan"
    :submit="allowSecondTrips"
    @close="asksReload = false"
  />
</template>
