<script setup lang="ts">
import { MapPin, Merge, Trash2 } from '@lucide/vue'
import { computed } from 'vue'
import { siteLabel, type Customer } from '../../domain/model'
import { windowsText } from '../../domain/sheets/sheet-text'
import SkillsInput from '../parts/SkillsInput.vue'
import { IconButton, NumberInput, TextInput } from '../ui'
import { describePosition } from '../ui/format'
import ParsedInput from '../ui/forms/ParsedInput.vue'
import { readHours, type Hours } from './hours'
import VehicleSelect from './VehicleSelect.vue'

const { customer } = defineProps<{ customer: Customer }>()
const emit = defineEmits<{ edit: [change: Partial<Customer>]; open: []; merge: []; forget: [] }>()

const place = computed(() =>
  [customer.address, customer.position && describePosition(customer.position)].filter(Boolean),
)
const cell = <Key extends keyof Customer>(key: Key, label: string) => ({
  'aria-label': `${label} of ${siteLabel(customer)}`,
  modelValue: customer[key],
  'onUpdate:modelValue': (value?: Customer[Key]) => emit('edit', { [key]: value === '' ? undefined : value }),
})
</script>

<template>
  <div role="row">
    <span class="truncate muted" role="cell" :title="customer.id">{{ customer.id }}</span>
    <span class="truncate" role="rowheader" :title="siteLabel(customer)">{{ siteLabel(customer) }}</span>
    <div class="row tight" role="cell">
      <IconButton small :icon="MapPin" :label="`Name, address and position of ${customer.id}`" @click="emit('open')" />
      <span class="truncate muted grow" :title="place.join('\n')">{{ place[0] }}</span>
      <span v-if="!customer.position" class="badge warning">Not placed</span>
    </div>
    <div role="cell"><TextInput v-bind="cell('phone', 'Phone')" /></div>
    <div role="cell">
      <ParsedInput
        :aria-label="`Hours of ${siteLabel(customer)}`"
        placeholder="Any time"
        :value="customer as Hours"
        :write="windowsText"
        :read="readHours"
        @commit="emit('edit', $event)"
      />
    </div>
    <div role="cell"><NumberInput v-bind="cell('serviceMinutes', 'Service time')" :min="0" placeholder="Usual" /></div>
    <div role="cell"><SkillsInput v-bind="cell('skills', 'Skills')" placeholder="None" /></div>
    <div role="cell">
      <VehicleSelect
        :aria-label="`Required vehicle of ${siteLabel(customer)}`"
        :model-value="customer"
        @update:model-value="emit('edit', $event)"
      />
    </div>
    <div class="row tight" role="cell">
      <IconButton small :icon="Merge" :label="`Merge ${customer.id} with another`" @click="emit('merge')" />
      <IconButton small :icon="Trash2" :label="`Forget ${customer.id}`" @click="emit('forget')" />
    </div>
  </div>
</template>

<style scoped>
.tight {
  gap: var(--space-1);
  min-width: 0;
}
</style>
