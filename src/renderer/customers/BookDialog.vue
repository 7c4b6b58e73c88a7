<script setup lang="ts">
import { BookUser, Trash2 } from '@lucide/vue'
import { AppBanner, AppButton, AppDialog, EmptyState, formatCount, TextInput, VirtualList } from '../ui'
import { moveBetweenRows } from '../ui/cell-keys'
import BookRow from './BookRow.vue'
import { useBook } from './use-book'

const HEADINGS = ['Id', 'Customer', 'Address', 'Phone', 'Hours', 'Service (min)', 'Skills needed', 'Required vehicle']

const emit = defineEmits<{ close: [] }>()
const { book, shown, query, forgotten, error, edit, forget, restore } = useBook()
</script>

<template>
  <AppDialog
    open
    flush
    size="full"
    title="Customer book"
    description="Filled by your imports. What you type here fills the blanks of later files, and changes the open day too."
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
        <AppButton variant="quiet" :icon="Trash2" :disabled="shown.length === 0" @click="forget(shown)">{{
          query ? 'Forget these' : 'Forget all'
        }}</AppButton>
      </div>
      <AppBanner v-if="error" tone="danger" flush>{{ error }}</AppBanner>
      <AppBanner v-if="forgotten.length > 0" flush>
        Forgot {{ formatCount(forgotten.length, 'customer') }}. Scenarios keep theirs.
        <template #actions><AppButton small @click="restore">Undo</AppButton></template>
      </AppBanner>
      <EmptyState v-if="!book && !error" busy title="Opening the book" />
      <EmptyState v-else-if="book?.length === 0" :icon="BookUser" title="No customers yet"
        >Import a file with positions, or place its customers on the map.</EmptyState
      >
      <EmptyState v-else-if="book && shown.length === 0" title="No customer matches" />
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
            <span role="columnheader"><span class="visually-hidden">Forget</span></span>
          </div>
        </template>
        <template #default="{ item }">
          <BookRow class="entry" :customer="item" @edit="edit(item.id, $event)" @forget="forget([item])" />
        </template>
      </VirtualList>
    </div>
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
  grid-template-columns: 76px 1fr 1.3fr 128px 200px 100px 116px 124px 26px;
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
