<script setup lang="ts">
import type { TripSheet } from '../../../domain/sheets/sheets'
import QrCode from './QrCode.vue'
import { tripLinks } from './stop-lines'

defineProps<{ trip: TripSheet }>()
</script>

<template>
  <div class="codes">
    <div v-for="{ label, link } in tripLinks(trip)" :key="label" class="quiet">
      <QrCode v-if="link" :text="link" :label="`Navigation for ${label}`" />
      {{ link ? label : `${label}: no position` }}
    </div>
  </div>
</template>

<style scoped>
.codes {
  display: grid;
  grid-template-columns: repeat(auto-fill, 22mm);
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
