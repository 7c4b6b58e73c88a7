<script setup lang="ts">
import { AppBanner, AppButton, AppDialog, formatDate, formatMoment } from '../ui'
import { useDeleted } from './use-deleted'

const emit = defineEmits<{ close: [] }>()
const { list, busy, error, restore } = useDeleted(() => emit('close'))
</script>

<template>
  <AppDialog
    open
    title="Recently deleted"
    description="Scenarios and plans are kept for 30 days, and so are the last few drafts that planning again replaced."
    @update:open="emit('close')"
  >
    <div class="stack">
      <AppBanner v-if="error" tone="danger">{{ error }}</AppBanner>
      <ul v-if="list?.length" class="framed entries" aria-label="Deleted scenarios and plans">
        <li v-for="entry in list" :key="entry.id" class="row">
          <span class="grow column">
            <span class="truncate">{{ entry.name }}</span>
            <span v-if="entry.scenario" class="muted small truncate">A plan of {{ entry.scenario.name }}</span>
            <span v-else class="muted small">The scenario for {{ formatDate(entry.date) }}</span>
          </span>
          <span class="muted small">Deleted {{ formatMoment(entry.deletedAt) }}</span>
          <AppButton small :disabled="busy" :aria-label="`Restore ${entry.name}`" @click="restore(entry)"
            >Restore</AppButton
          >
        </li>
      </ul>
      <p v-else-if="list" class="muted">Nothing has been deleted in the last 30 days.</p>
    </div>
  </AppDialog>
</template>
