<script setup lang="ts">
import { AppBanner } from '../ui'
import DamageNotices from './DamageNotices.vue'
import OfflineNotice from './OfflineNotice.vue'
import RecoveryActions from './RecoveryActions.vue'
import { useStartupStore } from './startup-store'
import { STORAGE_TITLES } from './storage-titles'

const startup = useStartupStore()
</script>

<template>
  <OfflineNotice v-if="!startup.online" />
  <AppBanner
    v-else-if="startup.storage.state !== 'ready'"
    flush
    tone="danger"
    :title="`${STORAGE_TITLES[startup.storage.state]}.`"
  >
    {{ startup.storage.message }}
    <template #actions><RecoveryActions small /></template>
  </AppBanner>
  <DamageNotices v-else />
</template>
