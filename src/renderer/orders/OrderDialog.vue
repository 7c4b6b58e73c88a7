<script setup lang="ts">
import { useId } from 'vue'
import { describeCustomer } from '../../domain/customers/questions'
import { isListOfStops, isPlane, shownOrderId, type Day, type Order } from '../../domain/model'
import CustomerMap from '../customers/CustomerMap.vue'
import VehicleSelect from '../customers/VehicleSelect.vue'
import SkillsInput from '../parts/SkillsInput.vue'
import {
  AppButton,
  AppDialog,
  CheckBox,
  ClockInput,
  PositionInput,
  formatCount,
  FormField,
  NumberInput,
  QuantityInput,
  SelectInput,
  TextInput,
} from '../ui'
import { bindWindow } from '../ui/forms/binding'
import { depotOptions, ORDER_TYPE_OPTIONS } from '../wording/options'
import { useOrderForm } from './use-order-form'

const props = defineProps<{ day: Day; order?: Order }>()
const emit = defineEmits<{ close: [] }>()

const {
  order: draft,
  customer,
  unfolded,
  unfold,
  remember,
  errors,
  otherOrders,
  suggestions,
  candidates,
  pick,
  chooseCustomer,
  address: { former, changeAddress, move },
  save,
} = useOrderForm(props.day, props.order)
const [formId, listId] = [useId(), useId()]
const bindHours = bindWindow(
  () => customer.value.window,
  (window) => (customer.value.window = window),
)
const bindSecondHours = bindWindow(
  () => customer.value.secondWindow,
  (window) => (customer.value.secondWindow = window),
)
const depots = [{ value: undefined, label: 'Any' }, ...depotOptions(props.day, props.order?.depot)]
const plane = isPlane(props.day)
</script>

<template>
  <AppDialog
    open
    size="large"
    :title="order ? (shownOrderId(day, order) ? `Edit order ${order.id}` : 'Edit the order') : 'Add an order'"
    @update:open="emit('close')"
  >
    <div class="halves">
      <form :id="formId" class="fields" @submit.prevent="save().then((saved) => saved && emit('close'))">
        <FormField label="Customer" class="two" :error="errors.customer">
          <TextInput
            :model-value="customer.id"
            :list="listId"
            :autofocus="!order"
            @update:model-value="chooseCustomer"
          />
          <datalist :id="listId">
            <option v-for="{ id, name } in suggestions" :key="id" :value="id">
              {{ name }}
            </option>
          </datalist>
        </FormField>
        <FormField label="Order id" :error="errors.id"
          ><TextInput v-model="draft.id" placeholder="Automatic"
        /></FormField>
        <FormField label="Type"><SelectInput v-model="draft.type" :options="ORDER_TYPE_OPTIONS" /></FormField>
        <div v-if="candidates.length" class="all stack candidates" role="group" aria-label="Customers that it may be">
          <span class="muted">Is it one of your customers?</span>
          <button
            v-for="(known, place) in candidates"
            :key="place"
            type="button"
            class="link truncate"
            @click="pick(place)"
          >
            {{ describeCustomer(known) }}
          </button>
          <button type="button" class="link" @click="pick()">No, add a new customer</button>
        </div>
        <FormField label="Quantity" :error="errors.quantity">
          <QuantityInput
            v-model="draft.quantity"
            :unit="day.unit"
            :placeholder="isListOfStops(day) ? 'Not needed' : undefined"
            :autofocus="!!order"
          />
        </FormField>
        <FormField label="Volume"><QuantityInput v-model="draft.volume" :unit="day.volumeUnit" /></FormField>
        <FormField label="Priority"><NumberInput v-model="draft.priority" placeholder="0" /></FormField>
        <template v-if="unfolded">
          <FormField label="Skills needed" class="two"><SkillsInput v-model="draft.skills" /></FormField>
          <FormField v-if="draft.type === 'delivery' || draft.goodsReady !== undefined" label="Goods ready"
            ><ClockInput v-model="draft.goodsReady" placeholder="Any time"
          /></FormField>
          <FormField v-if="depots.length > 2" label="Depot"
            ><SelectInput v-model="draft.depot" :options="depots"
          /></FormField>
        </template>
        <FormField label="Notes" class="all"><TextInput v-model="draft.notes" /></FormField>

        <div class="all row heading">
          <h3 class="section-title grow">The customer</h3>
          <span v-if="otherOrders" class="muted small">Shared with {{ formatCount(otherOrders, 'other order') }}</span>
        </div>
        <FormField label="Name" class="two"><TextInput v-model="customer.name" /></FormField>
        <FormField label="Phone" class="two"><TextInput v-model="customer.phone" /></FormField>
        <FormField label="Address" class="two"
          ><TextInput :model-value="customer.address" @update:model-value="changeAddress"
        /></FormField>
        <FormField label="Position" class="two">
          <PositionInput :model-value="customer.position" :plane @update:model-value="move" />
        </FormField>
        <FormField label="Window start">
          <ClockInput v-bind="bindHours('start')" placeholder="Any time" />
        </FormField>
        <FormField label="Window end">
          <ClockInput v-bind="bindHours('end')" placeholder="Any time" />
        </FormField>
        <FormField label="Service time">
          <NumberInput
            v-model="customer.serviceMinutes"
            :min="0"
            suffix="min"
            :placeholder="String(day.rules.serviceMinutes)"
          />
        </FormField>
        <template v-if="unfolded">
          <FormField label="Most visits">
            <NumberInput
              v-model="customer.maxVisits"
              integer
              :min="1"
              :placeholder="String(day.rules.maxVisits ?? 'No limit')"
            />
          </FormField>
          <FormField label="Second window"
            ><ClockInput v-bind="bindSecondHours('start')" placeholder="None"
          /></FormField>
          <FormField label="until"
            ><ClockInput v-bind="bindSecondHours('end')" aria-label="Second window end" placeholder=""
          /></FormField>
          <FormField label="Always needs"><SkillsInput v-model="customer.skills" placeholder="No skill" /></FormField>
          <FormField label="Only by vehicle"
            ><VehicleSelect :model-value="customer" @update:model-value="Object.assign(customer, $event)"
          /></FormField>
        </template>
        <p v-if="errors.window" class="all field-error" role="alert">{{ errors.window }}</p>
        <p v-if="!unfolded" class="all">
          <button type="button" class="link" @click="unfold">Skills, second window and more</button>
        </p>
      </form>
      <CustomerMap :day :customer :former @move="move" />
    </div>
    <template #footer>
      <CheckBox v-model="remember" class="grow" label="Keep this customer's details in the customer book" />
      <AppButton @click="emit('close')">Cancel</AppButton>
      <AppButton variant="primary" type="submit" :form="formId">{{ order ? 'Save' : 'Add' }}</AppButton>
    </template>
  </AppDialog>
</template>

<style scoped>
.halves {
  display: grid;
  grid-template-columns: minmax(0, 1.15fr) minmax(0, 1fr);
  gap: var(--space-5);
}

.fields {
  display: grid;
  grid-template-columns: repeat(4, minmax(0, 1fr));
  align-content: start;
  gap: var(--space-3);
}

.two {
  grid-column: span 2;
}

.all {
  grid-column: 1 / -1;
}

.candidates {
  align-items: start;
  gap: var(--space-1);
}

.heading {
  padding-top: var(--space-3);
  border-top: 1px solid var(--border);
}
</style>
