<script setup lang="ts">
import { Map as MapIcon, MapPin } from '@lucide/vue'
import { computed, watch } from 'vue'
import type { Customer } from '../../domain/model'
import type { ImportPreview } from '../../domain/parsing/import'
import { OSM_CREDIT } from '../../domain/roads/address-match'
import JobStatus from '../parts/JobStatus.vue'
import { AppBanner, AppButton, formatCount, formatNumber } from '../ui'
import { useAddressesStore } from './addresses-store'

const props = defineProps<{ preview: ImportPreview }>()
const emit = defineEmits<{ review: [customers: Customer[]]; mapAdded: [] }>()

const addresses = useAddressesStore()
const lost = computed(() => props.preview.unplaced.filter(({ address }) => address))
const open = computed(() => [...props.preview.toReview, ...props.preview.unplaced])
const needsMap = computed(() => lost.value.length > 0 || (!addresses.hasMap && props.preview.toReview.length > 0))
const summary = computed(() => {
  const { byAddress, toReview } = props.preview
  const counts: [number, string, string][] = [
    [byAddress, 'customer was placed by its address.', 'customers were placed by their addresses.'],
    [toReview.length, 'position needs a look.', 'positions need a look.'],
    [addresses.hasMap ? lost.value.length : 0, 'address was not found.', 'addresses were not found.'],
  ]
  return counts.flatMap(([count, ...forms]) => (count > 0 ? formatCount(count, ...forms) : [])).join(' ')
})

async function addMap() {
  await addresses.add()
  emit('mapAdded')
}

// The review opens by itself once, when a map has left some of the customers in doubt.
let hasOpened = false
const loaded = addresses.refresh()
watch(
  () => props.preview,
  async ({ byAddress, toReview }) => {
    await loaded
    if (hasOpened || !addresses.hasMap || byAddress === 0 || toReview.length === 0) return
    hasOpened = true
    emit('review', open.value)
  },
  { immediate: true },
)
</script>

<template>
  <div v-if="addresses.progress || (addresses.error && needsMap)" class="job">
    <JobStatus :progress="addresses.progress" :error="addresses.error" @cancel="addresses.cancel" />
  </div>
  <template v-if="addresses.status && !addresses.progress">
    <AppBanner v-if="needsMap && !addresses.hasMap" flush>
      Splitload can find these addresses in a map extract: a free OpenStreetMap file of your region, ending in .osm.pbf,
      from download.geofabrik.de. You choose it once, it also gives the roads, and no address leaves this computer.
      <template #actions
        ><AppButton small variant="primary" :icon="MapIcon" @click="addMap">Choose an extract…</AppButton></template
      >
    </AppBanner>
    <AppBanner v-if="summary" :tone="open.length > 0 ? 'warning' : 'success'" flush>
      {{ summary }}
      <span v-if="addresses.hasMap" class="small">{{ OSM_CREDIT }}</span>
      <template #actions>
        <AppButton v-if="needsMap && addresses.hasMap" small :icon="MapIcon" @click="addMap">Add an extract…</AppButton>
        <AppButton v-if="preview.toReview.length > 0" small :icon="MapPin" @click="emit('review', open)"
          >Review {{ formatNumber(open.length) }}</AppButton
        >
      </template>
    </AppBanner>
  </template>
</template>

<style scoped>
.job {
  padding: var(--space-2) var(--space-4);
  border-top: 1px solid var(--border);
}
</style>
