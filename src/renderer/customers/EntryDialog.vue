<script setup lang="ts">
import { computed, ref, toRaw, useId, watch } from 'vue'
import { changedDetails, DETAILS, withDetails, type Detail, type Details } from '../../domain/customers/details'
import { isCorrected, otherSpellings, type BookEntry } from '../../domain/customers/entry'
import { detailText } from '../../domain/customers/questions'
import { isGeo, isPlane, siteLabel, type Day } from '../../domain/model'
import { AppButton, AppDialog, FormField, PositionInput, TextInput } from '../ui'
import CustomerMap from './CustomerMap.vue'
import { DETAIL_LABELS } from './detail-labels'
import { useAddress } from './use-address'

const props = defineProps<{ entry: BookEntry; day: Day }>()
const emit = defineEmits<{ save: [change: Details]; uncorrect: [detail: Detail]; close: [] }>()

const customer = ref({ ...props.entry.customer })
const { position } = props.entry.customer
/** The open day gives the map its bearings, unless it is on a plane and this customer is not, or the reverse. */
const mapDay =
  position && isGeo(position) === isPlane(props.day)
    ? {
        ...props.day,
        depot: { id: props.day.depot.id },
        otherDepots: [],
        customers: [props.entry.customer],
        orders: [],
      }
    : props.day
const { former, changeAddress, move, settled } = useAddress(customer, mapDay)
const formId = useId()
const corrections = computed(() => DETAILS.filter((detail) => isCorrected(props.entry, detail)))
const spellings = computed(() => otherSpellings(props.entry))
const overruled = (detail: Detail) => detailText(props.entry.corrections[detail]?.at(-1) ?? {}, detail)

watch(
  () => props.entry.customer,
  (now, before) => (customer.value = withDetails(toRaw(customer.value), changedDetails(before, now), now)),
)

async function save() {
  await settled()
  const { name, address, position } = toRaw(customer.value)
  emit('save', { name: name || undefined, address, position: toRaw(position) })
  emit('close')
}
</script>

<template>
  <AppDialog open size="large" :title="siteLabel(entry.customer)" @update:open="emit('close')">
    <div class="halves">
      <form :id="formId" class="stack" @submit.prevent="save">
        <FormField label="Name"><TextInput v-model="customer.name" :placeholder="customer.id" autofocus /></FormField>
        <FormField label="Address">
          <TextInput :model-value="customer.address" @update:model-value="changeAddress" />
        </FormField>
        <FormField label="Position">
          <PositionInput :model-value="customer.position" :plane="isPlane(mapDay)" @update:model-value="move" />
        </FormField>
        <p v-if="spellings.length > 0" class="muted">Also known as: {{ spellings.join(', ') }}</p>
        <template v-if="corrections.length > 0">
          <h3 class="section-title">Your corrections</h3>
          <div v-for="detail in corrections" :key="detail" class="row">
            <span class="grow values">
              <span class="truncate"
                >{{ DETAIL_LABELS[detail] }}: {{ detailText(entry.customer, detail) || 'None' }}</span
              >
              <span v-if="overruled(detail)" class="muted small truncate">Replaces: {{ overruled(detail) }}</span>
            </span>
            <AppButton
              small
              :aria-label="`Remove the correction: ${DETAIL_LABELS[detail]}`"
              @click="emit('uncorrect', detail)"
              >Remove</AppButton
            >
          </div>
        </template>
      </form>
      <CustomerMap :day="mapDay" :customer :former close-up @move="move" />
    </div>
    <template #footer>
      <span class="grow" />
      <AppButton @click="emit('close')">Cancel</AppButton>
      <AppButton variant="primary" type="submit" :form="formId">Save</AppButton>
    </template>
  </AppDialog>
</template>

<style scoped>
.halves {
  display: grid;
  grid-template-columns: minmax(0, 1fr) minmax(0, 1.5fr);
  gap: var(--space-5);
  min-height: 420px;
}

.values {
  display: grid;
}
</style>
