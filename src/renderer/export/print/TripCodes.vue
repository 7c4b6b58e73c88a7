<script setup lang="ts">
import type { NavigationApp } from '../../../domain/sheets/exports'
import type { TripSheet } from '../../../domain/sheets/sheets'
import { tripLinks } from './codes'
import QrCode from './QrCode.vue'

defineProps<{ trip: TripSheet; app: NavigationApp }>()
</script>

<template>
  <div class="codes">
    <div v-for="{ label, link } in tripLinks(app, trip)" :key="label" class="quiet">
      <QrCode v-if="link" :text="link" :label="`Navigation for ${label}`" />
      {{ label }}
    </div>
  </div>
</template>

<style scoped>
.codes {
  display: flex;
  flex-wrap: wrap;
  align-items: end;
  gap: 2mm 5mm;
  margin-bottom: 2mm;
  text-align: center;
  break-inside: avoid;
  break-after: avoid;
}

svg {
  display: block;
}
</style>
