<script setup lang="ts">
import { Trash2 } from '@lucide/vue'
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
const emit = defineEmits<{ edit: [change: Partial<Customer>]; forget: [] }>()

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
    <span class="truncate muted" role="cell" :title="place.join('\n')">{{ place[0] }}</span>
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
    <div role="cell"><VehicleSelect v-bind="cell('vehicleType', 'Required vehicle')" /></div>
    <div role="cell"><IconButton small :icon="Trash2" :label="`Forget ${customer.id}`" @click="emit('forget')" /></div>
  </div>
</template>
