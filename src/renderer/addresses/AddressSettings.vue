<script setup lang="ts">
import { Plus, Trash2 } from '@lucide/vue'
import JobStatus from '../parts/JobStatus.vue'
import { AppButton, formatCount, IconButton } from '../ui'
import { useAddressesStore } from './addresses-store'

const addresses = useAddressesStore()
void addresses.refresh()
</script>

<template>
  <div v-for="index in addresses.status?.indexes" :key="index.id" class="row">
    <span class="grow truncate">{{ index.name }}</span>
    <span class="muted small"
      >{{ formatCount(index.houses, 'house') }}, {{ formatCount(index.streets, 'street name') }}</span
    >
    <IconButton
      small
      :icon="Trash2"
      :label="`Remove the addresses of ${index.name}`"
      @click="addresses.remove(index)"
    />
  </div>
  <div class="row">
    <AppButton :icon="Plus" :busy="Boolean(addresses.progress)" @click="addresses.add">Add an extract…</AppButton>
    <p class="grow muted small">
      An OpenStreetMap file of your region (.osm.pbf), such as those at download.geofabrik.de. It gives addresses and
      roads, and nothing leaves this computer.
    </p>
  </div>
  <JobStatus :progress="addresses.progress" :error="addresses.error" @cancel="addresses.cancel" />
  <slot />
  <p v-if="addresses.status?.cachedLookUps" class="muted small">
    {{
      formatCount(addresses.status.cachedLookUps, 'answer of a server is stored.', 'answers of a server are stored.')
    }}
    <button class="link" type="button" @click="addresses.clearCache">Clear the stored answers</button>
  </p>
</template>
