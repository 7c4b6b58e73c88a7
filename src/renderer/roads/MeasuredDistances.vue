<script setup lang="ts">
import { Download } from '@lucide/vue'
import { onUnmounted } from 'vue'
import JobStatus from '../parts/JobStatus.vue'
import SetupGroup from '../parts/SetupGroup.vue'
import { useCsvStyle } from '../state/csv-style'
import { useScenarioStore } from '../state/scenario-store'
import { useJob } from '../state/use-job'
import { call, saveFile } from '../transport'
import { AppButton, toast } from '../ui'

const scenario = useScenarioStore()
const csvStyle = useCsvStyle()
const { progress, error, run, cancel } = useJob()

const exportMatrix = (measure: 'distances' | 'minutes') =>
  run('Preparing the matrix', async (jobId) => {
    const { day, name: title } = scenario.current!
    await saveFile(await call('roads.exportMatrix', { jobId, day, measure, title, csvStyle: csvStyle.value }))
  })

async function forget() {
  await call('roads.clearCache')
  toast('The next plan will measure its distances anew.')
}

onUnmounted(cancel)
</script>

<template>
  <SetupGroup title="Measured distances">
    <div class="row">
      <AppButton :icon="Download" @click="exportMatrix('distances')">Export distances</AppButton>
      <AppButton :icon="Download" @click="exportMatrix('minutes')">Export driving times</AppButton>
      <p v-if="scenario.day?.source.kind === 'osrm'" class="kept grow muted small">
        Kept for 30 days. <button class="link" type="button" @click="forget">Forget them now</button>
      </p>
    </div>
    <p v-if="scenario.day?.rules.traffic" class="muted small">Driving times are exported without traffic.</p>
    <JobStatus :progress="progress" :error="error" @cancel="cancel" />
  </SetupGroup>
</template>

<style scoped>
.kept {
  text-align: right;
}
</style>
