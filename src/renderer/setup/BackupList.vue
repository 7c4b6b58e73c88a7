<script setup lang="ts">
import { AppBanner, AppButton, formatBytes, formatMoment } from '../ui'
import { OCCASION_NOTES, useBackups } from './use-backups'

const { list, busy, error, make, saveCopy, restore } = useBackups()
</script>

<template>
  <ul v-if="list?.length" class="framed entries" aria-label="Backups">
    <li v-for="backup in list" :key="backup.name" class="row">
      <span>{{ formatMoment(backup.madeAt) }}</span>
      <span class="grow muted small">{{ OCCASION_NOTES[backup.occasion] }}</span>
      <span class="muted small">{{ formatBytes(backup.bytes) }}</span>
      <AppButton small :disabled="busy" @click="saveCopy(backup)">Save a copy…</AppButton>
      <AppButton small :disabled="busy" @click="restore(backup)">Restore…</AppButton>
    </li>
  </ul>
  <AppBanner v-if="error" tone="danger">{{ error }}</AppBanner>
  <div class="row">
    <AppButton :busy="busy" @click="make">Back up now</AppButton>
    <p class="grow muted small">
      A backup is made each day. They are on the same disk as your work, so keep a copy somewhere else too.
    </p>
  </div>
</template>
