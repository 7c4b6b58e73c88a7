<script setup lang="ts">
import { computed, ref } from 'vue'
import StoredAnswers from '../addresses/StoredAnswers.vue'
import SetupGroup from '../parts/SetupGroup.vue'
import { useSettingsStore } from '../state/settings-store'
import MapList from '../stored-maps/MapList.vue'
import { AppBanner, CheckBox, FormField, SelectInput, TextInput, useTask } from '../ui'
import { checkServerAddress, checkTileAddress } from '../ui/forms/check-url'
import { DATUM_OPTIONS } from '../wording/options'
import BackupList from './BackupList.vue'

const settings = useSettingsStore()
const { run: change, error } = useTask(settings.change)

const fixed = computed(() => settings.info?.tilesFixed)
/** Kept while tiles are off, so that turning them on again uses the same server. */
const ownAddress = ref(settings.values.tiles === 'off' ? undefined : settings.values.tiles)
const tilesOn = computed({
  get: () => settings.tileUrl !== undefined,
  set: (on) => change({ tiles: on ? (ownAddress.value ?? null) : 'off' }),
})
const tileAddress = computed({
  get: () => (fixed.value ? settings.tileUrl : ownAddress.value),
  set(address) {
    ownAddress.value = address || undefined
    if (address || tilesOn.value) void change({ tiles: address || null })
  },
})
const tileHint = computed(() =>
  fixed.value ? 'SPLITLOAD_TILES sets the tiles for now.' : 'Leave it blank for OpenStreetMap’s own tiles.',
)
</script>

<template>
  <div class="settings">
    <SetupGroup title="Maps on this computer"><MapList /></SetupGroup>
    <SetupGroup title="Positions">
      <FormField
        label="My positions come from"
        hint="Amap and Baidu shift positions by up to a kilometre. With one of them chosen, what you import or paste is converted, and drivers' links open that map. Positions already stored stay where they are."
      >
        <SelectInput
          :model-value="settings.values.datum ?? 'wgs84'"
          :options="DATUM_OPTIONS"
          @update:model-value="settings.chooseDatum($event ?? 'wgs84')"
        />
      </FormField>
    </SetupGroup>
    <SetupGroup title="Online map tiles">
      <CheckBox
        v-model="tilesOn"
        label="Load map tiles from the network"
        hint="The tile server sees which part of the map you look at, and nothing of your orders."
        :disabled="fixed"
      />
      <FormField label="Tile address" :hint="tileHint">
        <TextInput
          v-model="tileAddress"
          placeholder="https://tiles.example.com/{z}/{x}/{y}.png"
          :disabled="fixed"
          :check="checkTileAddress"
        />
      </FormField>
    </SetupGroup>
    <SetupGroup title="Finding addresses online">
      <FormField
        label="Geocoder address"
        hint="Optional: a Nominatim-compatible server that may be sent the addresses that no map has."
      >
        <TextInput
          :model-value="settings.geocoderUrl"
          placeholder="https://nominatim.example.com"
          :check="checkServerAddress"
          @update:model-value="change({ geocoderUrl: $event || null })"
        />
      </FormField>
      <StoredAnswers />
      <AppBanner v-if="error" tone="danger" title="The setting is not saved.">{{ error }}</AppBanner>
    </SetupGroup>
    <SetupGroup title="Backups"><BackupList /></SetupGroup>
    <SetupGroup v-if="settings.info" :title="`Splitload ${settings.info.version}`">
      <p class="muted">Scenarios, the customer book and backups are kept in {{ settings.info.dataDir }}</p>
    </SetupGroup>
  </div>
</template>

<style scoped>
.settings {
  max-width: 660px;
  overflow-wrap: anywhere;
}
</style>
