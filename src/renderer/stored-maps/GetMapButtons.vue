<script setup lang="ts">
import { Download, FolderOpen } from '@lucide/vue'
import { AppButton } from '../ui'
import { useMapsStore, type MapWish } from './maps-store'

/** With `urgent`, the easiest way to a map stands out. */
defineProps<{ wish: MapWish; urgent?: boolean; small?: boolean }>()
const maps = useMapsStore()
</script>

<template>
  <AppButton
    v-if="maps.downloads?.server"
    :small
    :variant="urgent ? 'primary' : 'default'"
    :icon="Download"
    :disabled="Boolean(maps.progress)"
    @click="maps.chooseRegion(wish)"
    >Download a map…</AppButton
  >
  <AppButton
    :small
    :variant="urgent && !maps.downloads?.server ? 'primary' : 'default'"
    :icon="FolderOpen"
    :disabled="Boolean(maps.progress)"
    title="An OpenStreetMap file of your region, ending in .osm.pbf"
    @click="maps.chooseFile(wish)"
    >Choose a map file…</AppButton
  >
</template>
