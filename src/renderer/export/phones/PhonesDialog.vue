<script setup lang="ts">
import { Copy, FileDown, FolderDown } from '@lucide/vue'
import { AppBanner, AppButton, AppDialog } from '../../ui'
import HandoutNotices from '../HandoutNotices.vue'
import NavigationChoice from '../NavigationChoice.vue'
import type { HandoutSource } from '../use-handout'
import { usePhones } from './use-phones'

const { source } = defineProps<{ source: HandoutSource }>()
defineEmits<{ close: [] }>()

const { options, changes, forgetWithdrawn, vehicle, drivers, message, error, copyMessage, savePage, saveAllPages } =
  usePhones(source)
</script>

<template>
  <AppDialog
    open
    title="Drivers’ phones"
    description="Send each driver a page with tick boxes, Navigate and Call, which works offline, or paste the message into a chat."
    size="large"
    @update:open="$emit('close')"
  >
    <div class="layout">
      <div class="side">
        <div class="drivers framed" role="radiogroup" aria-label="Vehicle">
          <label v-for="driver in drivers" :key="driver.vehicle" class="row choosable">
            <input
              v-model="vehicle"
              type="radio"
              name="vehicle"
              :value="driver.vehicle"
              :autofocus="driver.vehicle === vehicle"
            />
            <span class="grow truncate" :title="driver.title">{{ driver.title }}</span>
            <span v-if="driver.isDue" class="badge warning">To send</span>
            <span v-else-if="driver.isFinished" class="badge">No stops left</span>
            <span v-else-if="changes" class="badge">Handed out</span>
          </label>
        </div>
        <HandoutNotices :planned="source.planned" :changes @told="forgetWithdrawn" />
        <NavigationChoice v-model="options.navigationApp" />
        <AppBanner v-if="error" tone="danger">{{ error }}</AppBanner>
      </div>
      <textarea class="input message" readonly aria-label="Message" :value="message" />
    </div>
    <template #footer>
      <AppButton v-if="drivers.length > 1" :icon="FolderDown" @click="saveAllPages">Save all pages (ZIP)</AppButton>
      <span class="grow" />
      <AppButton :icon="Copy" @click="copyMessage">Copy as message</AppButton>
      <AppButton variant="primary" :icon="FileDown" @click="savePage">Save the page</AppButton>
    </template>
  </AppDialog>
</template>

<style scoped>
.layout {
  display: grid;
  grid-template: minmax(0, 1fr) / 340px minmax(0, 1fr);
  gap: var(--space-4);
  height: min(560px, 100vh - 220px);
}

.side {
  display: flex;
  flex-direction: column;
  gap: var(--space-3);
  overflow: auto;
}

.drivers {
  flex: 1;
  min-height: 104px;
  overflow: auto;
}

label {
  height: 34px;
  padding: 0 var(--space-2);
  border-bottom: 1px solid var(--border);
}

textarea.message {
  padding: var(--space-3);
  background: var(--surface-sunken);
  resize: none;
}
</style>
