<script setup lang="ts">
import { Map as MapIcon, MapPin } from '@lucide/vue'
import { computed, ref, watch } from 'vue'
import type { Customer, Day } from '../../domain/model'
import type { ImportPreview } from '../../domain/parsing/import'
import { OSM_CREDIT } from '../../domain/roads/address-match'
import { mapNeedOf } from '../../domain/roads/map-download'
import GetMapButtons from '../stored-maps/GetMapButtons.vue'
import MapList from '../stored-maps/MapList.vue'
import MapProgress from '../stored-maps/MapProgress.vue'
import { useMapsStore } from '../stored-maps/maps-store'
import { AppBanner, AppButton, AppDialog, formatCount, formatNumber } from '../ui'

/** `day` holds the depot and the customers that have a position. The slot offers a way on without the others. */
const props = defineProps<{ preview: ImportPreview; day: Day }>()
const emit = defineEmits<{ review: [customers: Customer[]]; mapsChanged: [] }>()

const maps = useMapsStore()
const lost = computed(() => props.preview.unplaced.filter(({ address }) => address))
const open = computed(() => [...props.preview.toReview, ...props.preview.unplaced])
const needsMap = computed(() => lost.value.length > 0 || (!maps.hasAddresses && props.preview.toReview.length > 0))
const offersMap = computed(() => needsMap.value && !maps.hasAddresses)
const summary = computed(() => {
  const { byAddress, toReview } = props.preview
  const counts: [number, string, string][] = [
    [byAddress, 'customer was placed by its address.', 'customers were placed by their addresses.'],
    [toReview.length, 'position needs a look.', 'positions need a look.'],
    [maps.hasAddresses ? lost.value.length : 0, 'address was not found.', 'addresses were not found.'],
    [
      props.preview.unplaced.length - lost.value.length,
      'customer has neither a position nor an address.',
      'customers have neither a position nor an address.',
    ],
  ]
  return counts.flatMap(([count, ...forms]) => (count > 0 ? formatCount(count, ...forms) : [])).join(' ')
})

const placeLabel = computed(() =>
  props.preview.unplaced.length > 0
    ? `Place ${formatCount(open.value.length, 'customer')}`
    : `Review ${formatNumber(open.value.length)}`,
)

const showsMaps = ref(false)
const wish = computed(() => mapNeedOf({ ...props.day, customers: [...props.day.customers, ...props.preview.unplaced] }))

watch(
  () => maps.list?.map(({ id, builtAt }) => id + builtAt).join(),
  () => {
    showsMaps.value = false
    emit('mapsChanged')
  },
)

// The review opens by itself once, when a map has left some of the customers in doubt.
let hasOpened = false
watch(
  () => props.preview,
  async ({ byAddress, toReview }) => {
    await maps.loaded
    if (hasOpened || !maps.hasAddresses || byAddress === 0 || toReview.length === 0) return
    hasOpened = true
    emit('review', open.value)
  },
  { immediate: true },
)
</script>

<template>
  <div v-if="maps.progress || (needsMap && (maps.error || maps.downloads?.unfinished))" class="job">
    <MapProgress :wish />
  </div>
  <template v-if="maps.list && !maps.progress">
    <AppBanner v-if="offersMap" title="Next, find these addresses." flush>
      You need a free map of your region, once. It also gives the roads, and no address leaves this computer.
      <template #actions><GetMapButtons :wish small urgent /></template>
    </AppBanner>
    <AppBanner v-else-if="summary" :tone="open.length > 0 ? 'info' : 'success'" flush>
      {{ summary }}
      <span v-if="maps.hasAddresses" class="small muted">{{ OSM_CREDIT }}</span>
      <template #actions>
        <AppButton v-if="needsMap" small :icon="MapIcon" @click="showsMaps = true">Maps…</AppButton>
        <AppButton v-if="open.length > 0" small variant="primary" :icon="MapPin" @click="emit('review', open)">{{
          placeLabel
        }}</AppButton>
      </template>
    </AppBanner>
    <div v-if="offersMap || preview.unplaced.length > 0" class="row otherwise small">
      <template v-if="offersMap">
        <span class="muted">Without a map:</span>
        <button class="link" type="button" @click="emit('review', open)">{{ placeLabel }}</button>
      </template>
      <slot v-if="preview.unplaced.length > 0" />
    </div>
  </template>
  <AppDialog v-model:open="showsMaps" title="Maps" description="Addresses are looked for on all of these.">
    <div class="stack"><MapList :wish /></div>
  </AppDialog>
</template>

<style scoped>
.otherwise {
  flex: none;
  gap: var(--space-3);
  padding: 6px var(--space-4) 6px 36px;
}

.job {
  padding: var(--space-2) var(--space-4);
  border-top: 1px solid var(--border);
}
</style>
