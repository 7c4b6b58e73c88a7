<script setup lang="ts">
import { computed } from 'vue'
import { vehicleName, type PlannedDay } from '../../domain/model'
import { plural } from '../../domain/plural'
import type { SheetChanges } from '../../domain/sheets/changed-sheets'
import { useScenarioStore } from '../state/scenario-store'
import { AppBanner, AppButton } from '../ui'
import { noticeFor } from '../wording/out-of-date'
import { listText } from '../wording/plans'

/** `allClear` is what to say when the drivers need nothing new. */
const { planned, changes } = defineProps<{ planned: PlannedDay; changes?: SheetChanges; allClear?: string }>()
defineEmits<{ told: [] }>()

const scenario = useScenarioStore()
/** The sheets follow the plan, so they are unchanged by whatever it has not taken in yet. */
const behind = computed(() => scenario.day && noticeFor(planned, scenario.day))
const withdrawn = computed(() => (changes?.withdrawn ?? []).map(({ vehicle, name }) => vehicleName({ vehicle, name })))
</script>

<template>
  <AppBanner v-if="behind" :tone="behind.tone" :title="behind.title">{{ behind.text }}</AppBanner>
  <p v-else-if="allClear && changes?.changed.length === 0" class="muted small">{{ allClear }}</p>
  <AppBanner v-if="withdrawn.length" tone="warning">
    <p>
      {{
        plural(
          withdrawn.length,
          `The earlier sheet of ${withdrawn[0]} no longer applies.`,
          `The earlier sheets of ${listText(withdrawn)} no longer apply.`,
        )
      }}
    </p>
    <AppButton small class="told" @click="$emit('told')">{{
      plural(withdrawn.length, 'The driver knows', 'The drivers know')
    }}</AppButton>
  </AppBanner>
</template>

<style scoped>
.told {
  margin-top: var(--space-2);
}
</style>
