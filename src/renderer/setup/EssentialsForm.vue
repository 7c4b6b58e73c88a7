<script setup lang="ts">
import { computed, useTemplateRef } from 'vue'
import { DEFAULT_DAY_START, formatClock, type Day } from '../../domain/model'
import UnitInput from '../parts/UnitInput.vue'
import UsualFleetOffer from '../parts/UsualFleetOffer.vue'
import { useNavigation } from '../state/navigation'
import { useScenarioStore } from '../state/scenario-store'
import { CheckBox, ChoiceList, ClockInput, FormDialog, FormField, NumberInput, QuantityInput } from '../ui'
import { PROFILE_CHOICES } from '../wording/rule-choices'
import { describeDemand } from '../wording/totals'
import StartField from './StartField.vue'
import { useEssentials } from './use-essentials'

const AIMS = [
  { value: 'share', label: 'Share the work', hint: 'The working days are about equally long.' },
  { value: 'fewest', label: 'Use as few as possible', hint: 'Then drive the shortest distance.' },
] as const

const { day } = defineProps<{ day: Day }>()
const emit = defineEmits<{ given: []; close: [] }>()

const navigation = useNavigation()
const start = useTemplateRef('start')
const { asks, vehicles, unit, serviceMinutes, hasUsualFleet, replacesUsual, title, save } = useEssentials(day)
const hasVolumes = day.orders.some((order) => order.volume)
const opens = day.depot.window?.start
const demand = computed(() => describeDemand({ ...day, unit: unit.value }))
const asksMore = computed(() => asks.fleet || asks.capacity || asks.service)

async function submit() {
  save((await start.value?.settle()) ?? day.depot)
  emit('given')
}

async function openFleet() {
  // A start that is still missing will be asked for again.
  const depot = await start.value?.settle().catch(() => undefined)
  if (depot) useScenarioStore().changeDay({ depot })
  emit('close')
  navigation.openSetup('fleet')
}
</script>

<template>
  <FormDialog
    :title
    :description="
      hasUsualFleet && asks.fleet
        ? undefined
        : 'This is asked once and remembered. You can change it under Fleet and Set-up.'
    "
    action="Plan routes"
    :size="asks.depot && asksMore ? 'large' : asks.depot || asks.fleet ? 'medium' : 'small'"
    :submit="submit"
    @close="emit('close')"
  >
    <UsualFleetOffer @taken="!asks.depot && !asksMore && submit()" />
    <div class="fields halves">
      <StartField v-if="asks.depot" ref="start" :day />
      <div v-if="asksMore" class="stack">
        <div v-if="asks.capacity" class="stack close">
          <div class="fields">
            <FormField label="Vehicle capacity">
              <QuantityInput v-model="vehicles.capacity" :autofocus="!asks.depot" required :min="0.001" />
            </FormField>
            <FormField label="Unit (optional)"><UnitInput v-model="unit" /></FormField>
            <FormField v-if="hasVolumes" label="Vehicle volume">
              <QuantityInput v-model="vehicles.volume" placeholder="No limit" :unit="day.volumeUnit" :min="0.001" />
            </FormField>
          </div>
          <p class="muted small">{{ demand }}</p>
        </div>
        <div v-if="asks.fleet || asks.service" class="fields">
          <template v-if="asks.fleet">
            <FormField :label="day.otherDepots?.length ? 'How many at each depot?' : 'How many vehicles?'">
              <NumberInput
                v-model="vehicles.count"
                integer
                :min="1"
                :max="1000"
                :required="vehicles.sharesWork"
                :placeholder="vehicles.sharesWork ? undefined : 'As needed'"
                :autofocus="!asks.depot && !asks.capacity"
              />
            </FormField>
            <FormField
              label="When can they leave?"
              :hint="opens === undefined ? undefined : `The depot opens at ${formatClock(opens)}.`"
            >
              <ClockInput v-model="vehicles.leave" :placeholder="formatClock(opens ?? DEFAULT_DAY_START)" />
            </FormField>
          </template>
          <FormField v-if="asks.service" label="Time per stop" hint="To park and unload.">
            <NumberInput
              v-model="serviceMinutes"
              required
              :min="0"
              suffix="min"
              :autofocus="!asks.depot && !asks.capacity && !asks.fleet"
            />
          </FormField>
        </div>
        <template v-if="asks.fleet">
          <ChoiceList
            v-if="asks.profile"
            v-model="vehicles.profile"
            across
            label="Kind of vehicle"
            :choices="PROFILE_CHOICES"
          />
          <ChoiceList
            v-if="asks.aim"
            across
            label="How to use the vehicles"
            :choices="AIMS"
            :model-value="vehicles.sharesWork ? 'share' : 'fewest'"
            @update:model-value="vehicles.sharesWork = $event === 'share'"
          />
          <CheckBox
            v-if="hasUsualFleet"
            v-model="replacesUsual"
            label="Replace my usual fleet with this on later days too"
          />
          <p class="muted small">
            Vehicles of several sizes, or a file that lists them?
            <button type="button" class="link" @click="openFleet">Set up the fleet instead</button>
          </p>
        </template>
      </div>
    </div>
  </FormDialog>
</template>

<style scoped>
.fields {
  display: grid;
  grid-auto-columns: minmax(0, 1fr);
  grid-auto-flow: column;
  gap: var(--space-3);
}

.halves {
  gap: var(--space-5);
}

.close {
  gap: var(--space-1);
}
</style>
