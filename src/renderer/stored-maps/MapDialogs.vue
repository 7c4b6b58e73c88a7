<script setup lang="ts">
import { depotQuestion } from './depot-question'
import DepotDialog from './DepotDialog.vue'
import DownloadDialog from './DownloadDialog.vue'
import { useMapsStore } from './maps-store'

const maps = useMapsStore()
</script>

<template>
  <DownloadDialog v-if="maps.choosing" :wish="maps.choosing" @close="maps.choosing = undefined" />
  <DepotDialog
    v-if="depotQuestion"
    :map-title="depotQuestion.mapTitle"
    :give="depotQuestion.give"
    @close="depotQuestion?.answer(true)"
  />
</template>
