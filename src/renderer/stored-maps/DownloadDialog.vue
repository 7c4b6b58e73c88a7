<script setup lang="ts">
import { Download } from '@lucide/vue'
import { computed } from 'vue'
import { OSM_CREDIT } from '../../domain/roads/address-match'
import type { MapNeed } from '../../domain/roads/map-download'
import { AppBanner, AppButton, AppDialog, BusySpinner, formatBytes, formatCount, formatDay, TextInput } from '../ui'
import { useMapsStore, type MapWish } from './maps-store'
import { useRegionChoice } from './use-region-choice'

const REASONS = {
  'covers-day': 'Covers this day',
  'covers-most': 'Covers most of this day',
  'in-addresses': 'Named in the addresses',
  'own-country': 'This computer’s country',
}

const props = defineProps<{ wish: MapWish & MapNeed }>()
const emit = defineEmits<{ close: [] }>()

const maps = useMapsStore()
const { query, regions, chosen, offers, finding, offering } = useRegionChoice(props.wish)
const offer = computed(() => chosen.value && offers.value.get(chosen.value.id))
const stored = computed(() => chosen.value && maps.list?.find(({ region }) => region === chosen.value?.id))
const dropped = computed(() => {
  const region = maps.downloads?.unfinished?.region
  return region?.id === chosen.value?.id ? undefined : region
})

function download() {
  const { isVeryLarge, outside } = offer.value!
  const needsDepot = isVeryLarge && outside === props.wish.around.length && !stored.value?.area
  return maps.download(chosen.value!, props.wish, needsDepot)
}
</script>

<template>
  <AppDialog
    open
    title="Download a map"
    :description="`Maps are free, and come from ${maps.downloads?.server}. It learns which region you choose, and nothing of your orders.`"
    @update:open="emit('close')"
  >
    <div class="stack">
      <TextInput v-model="query" eager autofocus aria-label="Region" placeholder="Country, state or province" />
      <div class="regions framed">
        <AppBanner v-if="finding.error.value" tone="danger" flush>
          {{ finding.error.value }}
          <template #actions><AppButton small @click="finding.run">Try again</AppButton></template>
        </AppBanner>
        <p v-else-if="!regions" class="row muted" role="status"><BusySpinner /> Getting the list of regions…</p>
        <p v-else-if="regions.length === 0" class="muted" role="status">
          {{
            query.trim()
              ? 'No region has this name. Most towns have no map of their own, so try the state or the country.'
              : 'Type the name of your country, state or province.'
          }}
        </p>
        <div v-else role="radiogroup" aria-label="Regions">
          <label v-for="region in regions" :key="region.id" class="row">
            <input type="radio" name="region" :checked="region.id === chosen?.id" @change="chosen = region" />
            <span class="grow truncate"
              >{{ region.name }} <span class="muted small">{{ region.within.join(', ') }}</span></span
            >
            <span v-if="region.reason" class="badge">{{ REASONS[region.reason] }}</span>
          </label>
        </div>
      </div>
      <div class="offer" role="status">
        <template v-if="chosen && offer">
          <p>
            <strong>Map of {{ chosen.name }}</strong>
            {{ ' '
            }}<span class="muted">{{
              [formatBytes(offer.bytes), offer.date && formatDay(offer.date)].filter(Boolean).join(', ')
            }}</span>
          </p>
          <p v-if="offer.isStored">You have this map already, and it is up to date.</p>
          <template v-else>
            <p v-if="stored">It replaces your older map of this region.</p>
            <p v-if="offer.isVeryLarge">
              It is so large that only the area round the depot is kept. A smaller region is ready sooner.
            </p>
            <p v-if="offer.outside > 0" class="text-warning">
              {{
                formatCount(offer.outside, 'place of this day lies outside it.', 'places of this day lie outside it.')
              }}
            </p>
            <p v-if="dropped" class="text-warning">The unfinished download of {{ dropped.name }} will be discarded.</p>
          </template>
        </template>
        <AppBanner v-else-if="chosen && offering.error.value" tone="danger">
          {{ offering.error.value }}
          <template #actions><AppButton small @click="offering.run(chosen.id)">Try again</AppButton></template>
        </AppBanner>
        <p v-else-if="chosen" class="row muted"><BusySpinner /> Asking for its size…</p>
        <p v-else-if="regions?.length" class="muted">Choose the smallest region that holds all your customers.</p>
      </div>
    </div>
    <template #footer>
      <p class="grow muted small">{{ OSM_CREDIT }}, ODbL</p>
      <AppButton @click="emit('close')">Cancel</AppButton>
      <AppButton variant="primary" :icon="Download" :disabled="!offer || offer.isStored" @click="download">{{
        offer && !offer.isStored ? `Download ${formatBytes(offer.bytes)}` : 'Download'
      }}</AppButton>
    </template>
  </AppDialog>
</template>

<style scoped>
.regions {
  height: calc(6.5 * var(--row-height));
  overflow-y: auto;
}

.regions > p {
  padding: var(--space-2) 10px;
}

label {
  height: var(--row-height);
  padding: 0 10px;
  cursor: pointer;
}

label:has(:checked) {
  background: var(--accent-soft);
}

input[type='radio'] {
  margin: 0;
}

.offer {
  min-height: 3lh;
}
</style>
