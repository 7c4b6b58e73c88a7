<script setup lang="ts">
import { Copy, FileDown } from '@lucide/vue'
import { WIDTHS } from '../../../domain/sheets/arrival-windows'
import {
  AppBanner,
  AppButton,
  AppDialog,
  FormField,
  IconButton,
  NumberInput,
  TextArea,
  TextInput,
  VirtualList,
} from '../../ui'
import type { HandoutSource } from '../use-handout'
import { PLACEHOLDERS } from './arrival-rows'
import { useArrivals } from './use-arrivals'

const FIELDS = PLACEHOLDERS.map((name) => `{${name}}`).join(' ')

const { source } = defineProps<{ source: HandoutSource }>()
defineEmits<{ close: [] }>()

const { width, template, usual, fault, query, shown, copy, run, busy, error } = useArrivals(source)
</script>

<template>
  <AppDialog open title="Customers’ arrival windows" size="large" @update:open="$emit('close')">
    <div class="stack">
      <div class="settings">
        <FormField label="Width of a window" hint="Less where the customer’s hours are shorter.">
          <NumberInput v-model="width" required integer v-bind="WIDTHS" suffix="min" />
        </FormField>
        <FormField label="Message" :hint="`These are filled in: ${FIELDS}`" :error="fault">
          <TextArea v-model="template" rows="2" maxlength="2000" :placeholder="usual" />
        </FormField>
      </div>
      <TextInput
        v-model="query"
        type="search"
        eager
        autofocus
        aria-label="Search the customers"
        placeholder="Search by name, address, order or phone"
      />
      <VirtualList class="list framed" :items="shown" :row-height="50" role="list" aria-label="Arrival windows">
        <template v-if="shown.length === 0" #header
          ><p class="none muted" role="listitem">No customer matches.</p></template
        >
        <template #default="{ item }">
          <div class="arrival" role="listitem">
            <span class="truncate"
              ><strong>{{ item.customer }}</strong> <span class="muted">{{ item.phone }}</span></span
            >
            <strong class="truncate" :title="item.window">{{ item.window }}</strong>
            <span class="truncate" :title="item.driver">{{ item.driver }}</span>
            <span class="muted small truncate" :title="item.remark">{{ item.remark }}</span>
            <IconButton
              v-if="item.message"
              class="copy"
              :icon="Copy"
              :label="`Copy the message for ${item.customer}`"
              :disabled="Boolean(fault)"
              @click="copy(item)"
            />
            <span class="message muted small truncate" :title="item.message">{{ item.message }}</span>
          </div>
        </template>
      </VirtualList>
      <AppBanner v-if="error" tone="danger">{{ error }}</AppBanner>
    </div>
    <template #footer>
      <p class="grow muted">Splitload sends nothing itself.</p>
      <AppButton variant="primary" :icon="FileDown" :busy :disabled="Boolean(fault)" @click="run">
        Export all (CSV)
      </AppButton>
    </template>
  </AppDialog>
</template>

<style scoped>
.settings {
  display: grid;
  grid-template-columns: 170px minmax(0, 1fr);
  align-items: start;
  gap: var(--space-4);
}

.list {
  height: min(460px, 100vh - 370px);
  min-height: 150px;
}

.arrival {
  display: grid;
  grid-template-columns: minmax(0, 3fr) minmax(0, 2fr) minmax(0, 1.3fr) minmax(0, 2fr) 32px;
  align-content: center;
  align-items: center;
  column-gap: var(--space-3);
  height: 100%;
  padding: 0 var(--space-2) 0 var(--space-3);
  border-bottom: 1px solid var(--border);
}

.copy {
  grid-area: 1 / 5 / 3;
}

.message {
  grid-area: 2 / 1 / 3 / 5;
}

.none {
  padding: var(--space-3);
}
</style>
