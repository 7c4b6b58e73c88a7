<script setup lang="ts">
import { Search } from '@lucide/vue'
import { computed, ref, shallowRef, watch } from 'vue'
import { sitesOf, type Day, type Position } from '../../domain/model'
import {
  accepted,
  describeDoubts,
  describeMiss,
  firstGeoPosition,
  OSM_CREDIT,
  positionOf,
  type AddressAnswer,
} from '../../domain/roads/address-match'
import { LEVEL_LABELS } from '../parts/estimate-levels'
import { useNavigation } from '../state/navigation'
import { useMapsStore } from '../stored-maps/maps-store'
import { call } from '../transport'
import { AppBanner, AppButton, TextInput, useTask } from '../ui'

/**
 * `found` is the answer of an earlier look-up. With `eager`, the maps are searched at once, but no server.
 * With `quiet`, it shows nothing until there is something to search.
 */
const props = defineProps<{ address: string; day: Day; found?: AddressAnswer; eager?: boolean; quiet?: boolean }>()
const emit = defineEmits<{ choose: [position: Position, address: string] }>()

const maps = useMapsStore()
const navigation = useNavigation()
const query = ref(props.address)
const own = shallowRef<AddressAnswer>()
const matches = computed(() => (own.value ?? props.found)?.matches ?? [])
watch(
  () => props.address,
  (address) => (query.value = address),
)

const { run, busy, error } = useTask(async (online: boolean) => {
  own.value = await call('addresses.find', { address: query.value, near: firstGeoPosition(sitesOf(props.day)), online })
})

void maps.loaded.then(() => {
  if (props.eager && !props.found && maps.hasAddresses && query.value.trim()) void run(false)
})
</script>

<template>
  <div v-if="maps.canFindAddresses" class="stack look-up">
    <!-- Not a form, since it stands inside forms that Enter must not submit. -->
    <div class="row">
      <TextInput
        v-model="query"
        class="grow"
        eager
        aria-label="Address to look up"
        placeholder="Street, number and town"
        @keydown.enter.prevent="query.trim() && run(true)"
      />
      <AppButton :icon="Search" :busy :disabled="!query.trim()" @click="run(true)">Look up</AppButton>
    </div>
    <AppBanner v-if="error" tone="danger">{{ error }}</AppBanner>
    <p v-else-if="own?.matches.length === 0" class="muted" role="status">{{ describeMiss(own) }}</p>
    <template v-if="matches.length > 0">
      <ul aria-label="Matches">
        <li v-for="(match, place) in matches" :key="place" class="row">
          <span class="grow truncate" :title="match.label">{{ match.label }}</span>
          <span v-if="match.doubts.length > 0" class="badge warning" :title="describeDoubts(match.doubts)">{{
            match.level === 'house' ? 'Check' : LEVEL_LABELS[match.level]
          }}</span>
          <AppButton
            small
            :aria-label="`Use ${match.label}`"
            @click="emit('choose', accepted(positionOf(match)), query)"
            >Use</AppButton
          >
        </li>
      </ul>
      <p class="muted small">Addresses {{ OSM_CREDIT }}</p>
    </template>
  </div>
  <p v-else-if="maps.list && !quiet" class="muted small">
    Addresses can be found on a map of your region, or on a server of your choice.
    <button class="link" type="button" @click="navigation.openSetup('settings')">Set this up</button>
  </p>
</template>

<style scoped>
.look-up {
  gap: var(--space-2);
}

ul {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: var(--space-1);
  max-height: 96px;
  margin: 0;
  padding: 0;
  overflow-y: auto;
  list-style: none;
}
</style>
