<script setup lang="ts">
import { Ellipsis, FolderOpen, Plus } from '@lucide/vue'
import { computed, ref, watch } from 'vue'
import { useScenarioStore } from '../state/scenario-store'
import type { ScenarioEntry } from '../transport'
import {
  AppBanner,
  AppButton,
  AppDialog,
  AppMenu,
  EmptyState,
  formatCount,
  formatDate,
  IconButton,
  TextInput,
  useTask,
  VirtualList,
  type MenuEntry,
} from '../ui'
import { matchesWords } from '../ui/search'
import { underMonths } from './months'

defineProps<{ actionsOn: (entry: ScenarioEntry) => MenuEntry[] }>()
const emit = defineEmits<{ new: []; close: [] }>()

const scenario = useScenarioStore()
const query = ref('')
const found = computed(() =>
  scenario.list.filter(({ name, date }) => matchesWords(`${name} ${date} ${formatDate(date)}`, query.value)),
)
const rows = computed(() => underMonths(found.value))

const refreshing = useTask(scenario.refreshList)
void refreshing.run()
watch(
  () => scenario.openings,
  () => emit('close'),
)

const open = ({ id }: ScenarioEntry) => (id === scenario.current?.id ? emit('close') : scenario.open(id))
</script>

<template>
  <AppDialog open flush title="Scenarios" @update:open="emit('close')">
    <div class="scenarios column">
      <div class="toolbar">
        <TextInput
          v-model="query"
          class="grow"
          type="search"
          eager
          autofocus
          aria-label="Search scenarios"
          placeholder="Search by name or date"
          @keydown.enter.prevent="found.length > 0 && open(found[0])"
        />
        <AppButton :icon="Plus" @click="emit('new')">New scenario</AppButton>
      </div>
      <AppBanner v-if="refreshing.error.value" flush tone="danger">{{ refreshing.error.value }}</AppBanner>
      <VirtualList v-if="found.length > 0" class="grow" role="list" :items="rows" :row-height="40">
        <template #default="{ item }">
          <div v-if="'month' in item" class="month row" role="listitem">
            <h3 class="section-title grow">{{ item.month }}</h3>
            <span class="muted small">{{ formatCount(item.count, 'scenario') }}</span>
          </div>
          <div v-else class="entry choosable row" role="listitem">
            <button type="button" class="plain-button grow" @click="open(item)">
              <span class="row">
                <strong class="truncate">{{ item.name }}</strong>
                <span v-if="item.id === scenario.current?.id" class="badge accent">Open</span>
              </span>
              <span class="muted">{{ formatDate(item.date) }}</span>
              <span class="muted numeric">{{ formatCount(item.orders, 'order') }}</span>
              <span class="muted numeric">{{ formatCount(item.plans, 'plan') }}</span>
            </button>
            <AppMenu align="end" :items="actionsOn(item)">
              <IconButton :icon="Ellipsis" :label="`Actions for ${item.name}`" />
            </AppMenu>
          </div>
        </template>
      </VirtualList>
      <EmptyState v-else :icon="FolderOpen" :title="query ? 'No scenario matches' : 'No scenarios yet'">
        {{ query ? 'Try a part of its name, or its date.' : 'Importing a day’s orders makes the first one.' }}
      </EmptyState>
    </div>
  </AppDialog>
</template>

<style scoped>
.scenarios {
  height: 420px;
}

.toolbar {
  padding: var(--space-2) var(--space-4);
}

.month {
  height: 100%;
  padding: 0 var(--space-4);
  border-bottom: 1px solid var(--border);
  background: var(--surface-sunken);
}

.entry {
  height: 100%;
  padding-right: var(--space-2);
  border-bottom: 1px solid var(--border);
}

.entry > .grow {
  display: grid;
  grid-template-columns: minmax(0, 1fr) 130px 90px 60px;
  align-items: center;
  gap: var(--space-2);
  height: 100%;
  padding: 0 0 0 var(--space-4);
  outline-offset: -2px;
  text-align: left;
}
</style>
