<script setup lang="ts">
import { BookUser, Redo2, Trash2, Undo2 } from '@lucide/vue'
import { computed, ref } from 'vue'
import type { BookEntry } from '../../domain/customers/entry'
import { useScenarioStore } from '../state/scenario-store'
import { AppBanner, AppButton, AppDialog, EmptyState, formatCount, IconButton, TextInput, VirtualList } from '../ui'
import { moveBetweenRows } from '../ui/cell-keys'
import BookRow from './BookRow.vue'
import EntryDialog from './EntryDialog.vue'
import MergeDialog from './MergeDialog.vue'
import { useBook } from './use-book'

const HEADINGS = ['Id', 'Customer', 'Address', 'Phone', 'Hours', 'Service (min)', 'Skills needed', 'Required vehicle']

const emit = defineEmits<{ close: [] }>()
const scenario = useScenarioStore()
const { day, entries, shown, duplicates, query, loading, error, find, edit, uncorrect, merge, keepApart, forget } =
  useBook()
const openedId = ref<string>()
const mergingId = ref<string>()
const reviewing = ref(false)
const opened = computed(() => find(openedId.value))
const merging = computed(() => find(mergingId.value))
const suggestion = computed(() => (reviewing.value ? duplicates.value.at(0) : undefined))

function decide(decision: () => void) {
  decision()
  mergingId.value = undefined
  reviewing.value &&= duplicates.value.length > 0
}
const mergePair = (kept: BookEntry, other: BookEntry) => decide(() => merge(kept, other))
</script>

<template>
  <AppDialog
    open
    flush
    size="full"
    title="Customer book"
    description="Filled by your imports. What you type here changes the open day too, and wins over files that repeat the old value."
    @update:open="emit('close')"
  >
    <div class="book column">
      <div class="toolbar">
        <TextInput
          v-model="query"
          class="search"
          eager
          autofocus
          type="search"
          aria-label="Search the book"
          placeholder="Search"
        />
        <span class="muted grow" role="status">{{ formatCount(shown.length, 'customer') }}</span>
        <IconButton :icon="Undo2" label="Undo" :disabled="!scenario.canUndo" @click="scenario.undo" />
        <IconButton :icon="Redo2" label="Redo" :disabled="!scenario.canRedo" @click="scenario.redo" />
        <AppButton variant="quiet" :icon="Trash2" :disabled="shown.length === 0" @click="forget(shown)">{{
          query ? 'Forget these' : 'Forget all'
        }}</AppButton>
      </div>
      <AppBanner v-if="error" tone="danger" flush>{{ error }}</AppBanner>
      <AppBanner v-if="!loading && duplicates.length > 0" tone="warning" flush>
        {{
          formatCount(duplicates.length, 'customer may be in the book twice.', 'customers may be in the book twice.')
        }}
        <template #actions><AppButton small @click="reviewing = true">Review</AppButton></template>
      </AppBanner>
      <EmptyState v-if="loading" busy title="Opening the book" />
      <EmptyState v-else-if="entries.length === 0 && !error" :icon="BookUser" title="No customers yet"
        >Import a file, or add an order.</EmptyState
      >
      <EmptyState v-else-if="shown.length === 0 && !error" title="No customer matches" />
      <VirtualList
        v-else
        class="grow"
        role="table"
        aria-label="Customers"
        :items="shown"
        :key-of="({ id }) => id"
        :row-height="36"
        @keydown="moveBetweenRows"
      >
        <template #header>
          <div class="entry head section-title" role="row">
            <span v-for="heading in HEADINGS" :key="heading" role="columnheader">{{ heading }}</span>
            <span role="columnheader"><span class="visually-hidden">Merge or forget</span></span>
          </div>
        </template>
        <template #default="{ item }">
          <BookRow
            class="entry"
            :customer="item.customer"
            @edit="edit(item.id, $event)"
            @open="openedId = item.id"
            @merge="mergingId = item.id"
            @forget="forget([item])"
          />
        </template>
      </VirtualList>
    </div>
    <EntryDialog
      v-if="opened"
      :entry="opened"
      :day
      @save="edit(opened.id, $event)"
      @uncorrect="uncorrect(opened, $event)"
      @close="openedId = undefined"
    />
    <MergeDialog v-if="merging" :entry="merging" :entries @merge="mergePair" @close="mergingId = undefined" />
    <MergeDialog
      v-else-if="suggestion"
      :entry="suggestion[0]"
      :suggested="suggestion[1]"
      :entries
      @merge="mergePair"
      @keep-apart="decide(() => keepApart(...suggestion!))"
      @close="reviewing = false"
    />
  </AppDialog>
</template>

<style scoped>
.book {
  height: 100%;
}

.search {
  width: 220px;
}

.entry {
  display: grid;
  grid-template-columns: 76px minmax(0, 1fr) minmax(0, 1.7fr) 120px 170px 92px 104px 124px 56px;
  align-items: center;
  gap: var(--space-2);
  height: 36px;
  padding-inline: var(--space-4) var(--space-3);
  border-bottom: 1px solid var(--border);
}

.head {
  background: var(--surface-sunken);
}

/* The rows are of one height, so a cell's error floats beside it. */
.entry :deep(.field-error) {
  position: absolute;
  top: 3px;
  z-index: 1;
  width: max-content;
  padding: 6px var(--space-2);
  border-radius: var(--radius);
  background: var(--danger-soft);
  translate: calc(-100% - var(--space-1));
}
</style>
