<script setup lang="ts">
import { onUnmounted, ref } from 'vue'
import { isGeo } from '../../domain/model'
import JobStatus from '../parts/JobStatus.vue'
import SetupGroup from '../parts/SetupGroup.vue'
import { useScenarioStore } from '../state/scenario-store'
import { useJob } from '../state/use-job'
import { call, type CallResult } from '../transport'
import { AppBanner, AppButton, FormField, TextInput } from '../ui'
import { checkServerAddress } from '../ui/forms/check-url'

const scenario = useScenarioStore()
const { progress, error, run, cancel } = useJob()
const address = ref(scenario.day?.source.kind === 'osrm' ? scenario.day.source.url : '')
const answer = ref<CallResult<'roads.checkServer'>>()

async function connect() {
  if (progress.value) return
  const url = address.value.trim()
  const position = scenario.day?.depot.position
  const depot = position && isGeo(position) ? position : undefined
  answer.value = undefined
  error.value = url ? checkServerAddress(url) : 'Enter the address of your routing server.'
  if (error.value) return
  answer.value = await run('Asking the server', (jobId) => call('roads.checkServer', { jobId, url, depot }))
  const source = scenario.day?.source
  if (answer.value) scenario.changeDay({ source: { ...(source?.kind === 'osrm' && source), kind: 'osrm', url } })
}

onUnmounted(cancel)
</script>

<template>
  <SetupGroup title="Routing server">
    <form class="address row" @submit.prevent="connect">
      <FormField class="grow" label="Address of an OSRM server">
        <TextInput v-model="address" eager placeholder="http://localhost:5000" spellcheck="false" />
      </FormField>
      <AppButton type="submit" :variant="scenario.day?.source.kind === 'osrm' ? 'default' : 'primary'">
        Check and use
      </AppButton>
    </form>
    <p class="muted small">
      The server is sent the positions of the depot and the customers, and nothing else. Its own profile decides which
      roads a vehicle may use.
    </p>
    <JobStatus :progress="progress" :error="error" @cancel="cancel" />
    <AppBanner v-if="answer?.coversDepot === false" tone="warning">
      The server answers, but its map has no road near the depot. Check the depot’s position and the server’s region.
    </AppBanner>
    <AppBanner v-else-if="answer" tone="success">
      {{ answer.coversDepot ? 'The server answers, and its map covers the depot.' : 'The server answers.' }}
    </AppBanner>
  </SetupGroup>
</template>

<style scoped>
.address {
  align-items: flex-end;
}
</style>
