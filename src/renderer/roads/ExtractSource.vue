<script setup lang="ts">
import { Plus, Trash2 } from '@lucide/vue'
import { computed } from 'vue'
import JobStatus from '../parts/JobStatus.vue'
import SetupGroup from '../parts/SetupGroup.vue'
import { useScenarioStore } from '../state/scenario-store'
import { AppBanner, AppButton, BusySpinner, formatMoment, formatNumber, IconButton, useTask } from '../ui'
import { useNetworksStore } from './networks-store'

const scenario = useScenarioStore()
const networks = useNetworksStore()
const loading = useTask(networks.refresh)
const source = computed(() => (scenario.day?.source.kind === 'roads' ? scenario.day.source : undefined))
const isMissing = computed(() => !networks.status?.networks.some(({ id }) => id === source.value?.networkId))

void loading.run()
</script>

<template>
  <SetupGroup title="Road network">
    <AppBanner v-if="loading.error.value" tone="danger">{{ loading.error.value }}</AppBanner>
    <p v-else-if="!networks.status" class="row muted"><BusySpinner /> Looking for road networks…</p>
    <template v-else>
      <AppBanner v-if="source && isMissing && !networks.progress" tone="warning">
        The roads of {{ source.name }} are not on this computer. Add that extract, or choose another.
      </AppBanner>
      <ul
        v-if="networks.status.networks.length > 0"
        class="networks framed"
        aria-label="Road networks on this computer"
      >
        <li v-for="network in networks.status.networks" :key="network.id" class="row">
          <label class="row grow">
            <input
              type="radio"
              name="network"
              :checked="network.id === source?.networkId"
              @change="networks.use(network)"
            />
            <span class="grow truncate">{{ network.name }}</span>
            <span class="muted small">
              {{ formatNumber(Math.max(network.bytes / 1e6, 0.1), 1) }} MB, built {{ formatMoment(network.builtAt) }}
            </span>
          </label>
          <IconButton small :icon="Trash2" :label="`Remove ${network.name}`" @click="networks.remove(network)" />
        </li>
      </ul>
      <div class="row">
        <AppButton
          :variant="isMissing ? 'primary' : 'default'"
          :icon="Plus"
          :busy="Boolean(networks.progress)"
          @click="networks.add"
          >Add an extract…</AppButton
        >
        <p class="grow muted small">
          An OpenStreetMap file of your region (.osm.pbf), such as those at download.geofabrik.de. It is built once, and
          nothing leaves this computer.
        </p>
      </div>
      <JobStatus :progress="networks.progress" :error="networks.error" @cancel="networks.cancel" />
    </template>
  </SetupGroup>
</template>

<style scoped>
.networks {
  margin: 0;
  padding: 0;
  list-style: none;
}

li {
  height: var(--row-height);
  padding: 0 var(--space-1) 0 10px;
}

li + li {
  border-top: 1px solid var(--border);
}

li label {
  cursor: pointer;
}

li input {
  margin: 0;
}
</style>
