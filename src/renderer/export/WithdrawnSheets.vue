<script setup lang="ts">
import { vehicleName } from '../../domain/model'
import { plural } from '../../domain/plural'
import type { SheetDigest } from '../../domain/sheets/changed-sheets'
import { AppBanner, AppButton } from '../ui'
import { listText } from '../wording/plans'

const { withdrawn } = defineProps<{ withdrawn: SheetDigest[] }>()
defineEmits<{ told: [] }>()

const names = () => listText(withdrawn.map(({ vehicle, name }) => vehicleName({ vehicle, name })))
</script>

<template>
  <AppBanner v-if="withdrawn.length" tone="warning">
    <p>
      {{
        plural(
          withdrawn.length,
          `The earlier sheet of ${names()} no longer applies.`,
          `The earlier sheets of ${names()} no longer apply.`,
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
