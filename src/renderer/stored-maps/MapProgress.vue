<script setup lang="ts">
import { computed, onUnmounted } from 'vue'
import JobStatus from '../parts/JobStatus.vue'
import { AppBanner, AppButton, formatBytes } from '../ui'
import { useMapsStore, type MapWish } from './maps-store'

defineProps<{ wish: MapWish }>()
const maps = useMapsStore()
const unfinished = computed(() => (maps.progress ? undefined : maps.downloads?.unfinished))

maps.watchers++
onUnmounted(() => maps.watchers--)
</script>

<template>
  <AppBanner v-if="unfinished" :tone="maps.error ? 'danger' : 'info'">
    {{ maps.error }}
    The download of {{ unfinished.region.name }} stopped at {{ formatBytes(unfinished.received) }} of
    {{ formatBytes(unfinished.bytes) }}, and is kept for a week.
    <template #actions>
      <AppButton v-if="maps.downloads?.server" small @click="maps.resume(wish)">Resume</AppButton>
      <AppButton small @click="maps.discardDownload">Discard</AppButton>
    </template>
  </AppBanner>
  <JobStatus v-else :progress="maps.progress" :error="maps.error" @cancel="maps.cancel" />
</template>
