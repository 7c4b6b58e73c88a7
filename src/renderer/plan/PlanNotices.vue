<script setup lang="ts">
import { ref } from 'vue'
import type { EvaluatedPlan } from '../state/evaluated-plan'
import { AppBanner, AppButton, FormDialog, FormField, NumberInput } from '../ui'
import { useNotices } from './notices'

const props = defineProps<{ shown: EvaluatedPlan }>()
const { notices, apply, dismiss, asksReload, allowSecondTrips } = useNotices(() => props.shown)
const reload = ref<number | undefined>(20)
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
  <FormDialog
    v-if="asksReload"
    title="Allow second trips"
    action="Re-plan"
    :submit="() => allowSecondTrips(reload)"
    @close="asksReload = false"
  >
    <FormField label="Time to reload" hint="At the depot, between two trips.">
      <NumberInput v-model="reload" required :min="0" suffix="min" autofocus />
    </FormField>
  </FormDialog>
</template>
