<script setup lang="ts">
import { computed } from 'vue'
import { reportUncaught } from '../state/uncaught'
import { AppButton, formatMoment, useTask } from '../ui'
import { useStartupStore } from './startup-store'

defineProps<{ small?: boolean }>()

const startup = useStartupStore()
const damage = computed(() => (startup.storage.state === 'damaged' ? startup.storage : undefined))
const { run, busy } = useTask((action: Parameters<typeof startup.recover>[0]) =>
  startup.recover(action).catch(reportUncaught),
)
</script>

<template>
  <template v-if="damage">
    <AppButton v-if="damage.backup" variant="primary" :small="small" :busy="busy" @click="run('storage.restoreBackup')">
      Restore the backup of {{ formatMoment(damage.backup.madeAt) }}
    </AppButton>
    <AppButton :small="small" :disabled="busy" @click="run('storage.startEmpty')">Start with no scenarios</AppButton>
  </template>
  <AppButton v-else :small="small" :busy="busy" @click="run('storage.retry')">Try again</AppButton>
</template>
