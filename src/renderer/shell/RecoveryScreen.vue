<script setup lang="ts">
import { DatabaseBackup } from '@lucide/vue'
import { useSettingsStore } from '../state/settings-store'
import { EmptyState } from '../ui'
import RecoveryActions from './RecoveryActions.vue'
import { useStartupStore } from './startup-store'
import { STORAGE_TITLES } from './storage-titles'

const startup = useStartupStore()
const settings = useSettingsStore()
</script>

<template>
  <EmptyState
    v-if="startup.storage.state !== 'ready'"
    :icon="DatabaseBackup"
    :title="STORAGE_TITLES[startup.storage.state]"
  >
    <div class="stack">
      <p>{{ startup.storage.message }}</p>
      <p v-if="startup.storage.state === 'damaged'">
        {{
          startup.storage.backup
            ? 'Whichever you choose, the damaged file is set aside in the data folder, and is never overwritten.'
            : 'There is no backup to restore. The damaged file is set aside in the data folder, and is never overwritten.'
        }}
      </p>
      <p v-if="settings.info && !startup.storage.message.includes(settings.info.dataDir)" class="small">
        Data folder: {{ settings.info.dataDir }}
      </p>
    </div>
    <template #actions><RecoveryActions /></template>
  </EmptyState>
</template>
