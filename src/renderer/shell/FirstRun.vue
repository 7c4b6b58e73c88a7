<script setup lang="ts">
import { ChevronDown, Download, Play, Plus } from '@lucide/vue'
import { computed, ref, shallowRef } from 'vue'
import DropZone from '../import/DropZone.vue'
import OrderDialog from '../orders/OrderDialog.vue'
import { useCsvStyle } from '../state/csv-style'
import { useNavigation } from '../state/navigation'
import { useScenarioStore } from '../state/scenario-store'
import { call, saveFile, type CallResult } from '../transport'
import { AppBanner, AppButton, AppMenu, useTask } from '../ui'

const scenario = useScenarioStore()
const navigation = useNavigation()
const csvStyle = useCsvStyle()
const samples = shallowRef<CallResult<'imports.samples'>>([])
const adding = ref(false)

const listing = useTask(async () => (samples.value = await call('imports.samples')))
const template = useTask(async () => saveFile(await call('exports.template', { csvStyle: csvStyle.value })))
const sample = useTask(async (id: string) => {
  await scenario.create(await call('imports.sample', { id }))
  navigation.view = 'plan'
})
void listing.run()

const sampleMenu = computed(() =>
  samples.value.map(({ id, name, description }) => ({ label: name, hint: description, run: () => sample.run(id) })),
)
const error = computed(() => sample.error.value ?? template.error.value ?? listing.error.value)
</script>

<template>
  <div class="first-run">
    <div class="stack intro">
      <DropZone title="Drop the day's orders here" />
      <div class="row others">
        <div class="row pair">
          <AppButton
            :icon="Play"
            :busy="sample.busy.value"
            :disabled="samples.length === 0"
            @click="sample.run(samples[0].id)"
          >
            Try a sample day
          </AppButton>
          <AppMenu :items="sampleMenu"
            ><AppButton class="more" :icon="ChevronDown" aria-label="Other sample days"
          /></AppMenu>
        </div>
        <AppButton :icon="Download" :busy="template.busy.value" @click="template.run">Get the template</AppButton>
        <AppButton v-if="scenario.day" :icon="Plus" @click="adding = true">Add an order by hand</AppButton>
      </div>
      <AppBanner v-if="error" tone="danger">{{ error }}</AppBanner>
      <p class="muted small hint">
        A list of names and addresses is enough. Amounts and opening hours are used if you have them. Splitload
        remembers your customers and your columns.
      </p>
    </div>
    <OrderDialog v-if="adding && scenario.day" :day="scenario.day" @close="adding = false" />
  </div>
</template>

<style scoped>
.first-run {
  display: grid;
  place-items: center;
  padding: var(--space-5);
  overflow: auto;
}

.intro {
  gap: var(--space-4);
  width: min(620px, 100%);
}

.others {
  justify-content: center;
}

.pair {
  gap: 0;
}

.pair > :first-child {
  border-start-end-radius: 0;
  border-end-end-radius: 0;
}

.pair :deep(.more) {
  width: 26px;
  padding: 0;
  border-inline-start: 0;
  border-start-start-radius: 0;
  border-end-start-radius: 0;
}

.hint {
  max-width: 460px;
  margin-inline: auto;
  text-align: center;
}
</style>
