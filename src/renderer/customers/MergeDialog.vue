<script setup lang="ts">
import { computed, ref, shallowRef } from 'vue'
import { DETAILS, hasDetail } from '../../domain/customers/details'
import { isCorrected, type BookEntry } from '../../domain/customers/entry'
import { describeCustomer, detailText } from '../../domain/customers/questions'
import { siteLabel } from '../../domain/model'
import { AppButton, AppDialog, TextInput } from '../ui'
import { DETAIL_LABELS } from './detail-labels'
import { search } from './search'

const MOST_LISTED = 200

/** Without `suggested`, the user finds the other one among `entries`. */
const props = defineProps<{ entry: BookEntry; suggested?: BookEntry; entries: BookEntry[] }>()
const emit = defineEmits<{ merge: [kept: BookEntry, other: BookEntry]; keepApart: []; close: [] }>()

const query = ref('')
const picked = shallowRef<BookEntry>()
const others = computed(() => props.entries.filter(({ id }) => id !== props.entry.id))
const found = computed(() => search(others.value, query.value, ({ customer }) => [customer]).slice(0, MOST_LISTED))
const pair = computed(() => [props.entry, props.suggested ?? picked.value].filter((each) => each !== undefined))
const details = computed(() => DETAILS.filter((each) => pair.value.some(({ customer }) => hasDetail(customer, each))))
</script>

<template>
  <AppDialog
    open
    size="large"
    :title="suggested ? 'Are these one customer?' : `Merge ${siteLabel(entry.customer)} with another customer`"
    description="The one that you keep takes over the other's names, your corrections, and any details that it lacks."
    @update:open="emit('close')"
  >
    <table v-if="pair.length === 2" aria-label="The two customers">
      <tbody>
        <tr>
          <th scope="row" class="muted">Id</th>
          <td v-for="{ id, customer } in pair" :key="id">{{ customer.id }}</td>
        </tr>
        <tr v-for="detail in details" :key="detail">
          <th scope="row" class="muted">{{ DETAIL_LABELS[detail] }}</th>
          <td v-for="each in pair" :key="each.id">
            {{ detailText(each.customer, detail) }}
            <span v-if="isCorrected(each, detail)" class="badge">Corrected</span>
          </td>
        </tr>
        <tr>
          <td />
          <td v-for="(each, side) in pair" :key="side">
            <AppButton :aria-label="`Merge and keep ${each.customer.id}`" @click="emit('merge', each, pair[1 - side])"
              >Merge and keep this one</AppButton
            >
          </td>
        </tr>
      </tbody>
    </table>
    <div v-else class="stack">
      <TextInput
        v-model="query"
        eager
        autofocus
        type="search"
        aria-label="Find the other customer"
        placeholder="Search"
      />
      <div class="found" role="group" aria-label="Other customers">
        <button
          v-for="each in found"
          :key="each.id"
          type="button"
          class="plain-button choosable truncate"
          @click="picked = each"
        >
          {{ describeCustomer(each.customer) }}
        </button>
        <p v-if="found.length === 0" class="muted">No other customer matches.</p>
      </div>
    </div>
    <template #footer>
      <AppButton v-if="suggested" @click="emit('keepApart')">They are two customers</AppButton>
      <AppButton v-else-if="picked" @click="picked = undefined">Choose another</AppButton>
      <span class="grow" />
      <AppButton @click="emit('close')">{{ suggested ? 'Later' : 'Cancel' }}</AppButton>
    </template>
  </AppDialog>
</template>

<style scoped>
table {
  width: 100%;
  table-layout: fixed;
  border-collapse: collapse;
}

th,
td {
  padding: var(--space-2);
  border-top: 1px solid var(--border);
  overflow-wrap: anywhere;
}

th {
  width: 120px;
  font-weight: normal;
  text-align: start;
}

.found {
  display: grid;
  grid-auto-rows: 32px;
  height: 272px;
  overflow-y: auto;
}

.found button {
  padding-inline: var(--space-2);
  text-align: start;
}
</style>
