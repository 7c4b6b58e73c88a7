<script setup lang="ts">
import { computed, ref } from 'vue'
import SetupGroup from '../parts/SetupGroup.vue'
import SplitDialog from '../parts/SplitDialog.vue'
import { useDayProblems } from '../state/day-problems'
import { useScenarioStore } from '../state/scenario-store'
import { AppButton, CheckBox, ChoiceList, FormField, NumberInput, SelectInput } from '../ui'
import { bindFields } from '../ui/forms/binding'
import { useFold } from '../ui/forms/use-fold'
import {
  DEPART_OPTIONS,
  OBJECTIVE_CHOICES,
  SPLIT_CHOICES,
  usesRareRules,
  WHEN_SHORT_OPTIONS,
} from '../wording/rule-choices'
import DurationInput from './DurationInput.vue'

const scenario = useScenarioStore()
const { errorAt } = useDayProblems()
const rules = computed(() => scenario.day!.rules)
const choosingSplit = ref(false)
const split = computed(() => SPLIT_CHOICES.find(({ value }) => value === rules.value.split)!)
const { unfolded, unfold } = useFold(() => usesRareRules(rules.value))
const aims = computed(() => OBJECTIVE_CHOICES.filter(({ value }) => unfolded.value || value !== 'balanced'))

const bind = bindFields(
  () => rules.value,
  (changed) => scenario.changeDay({ rules: changed }),
)
</script>

<template>
  <SetupGroup title="Aim">
    <ChoiceList v-bind="bind('objective')" across label="Aim" :choices="aims" />
    <div class="fields">
      <FormField label="Use at most" :error="errorAt('rules.maxVehicles')" hint="For this scenario only.">
        <NumberInput v-bind="bind('maxVehicles')" integer :min="0" placeholder="No limit" suffix="vehicles" />
      </FormField>
      <template v-if="unfolded">
        <FormField label="When not all fits, serve" hint="Higher priorities still come first.">
          <SelectInput
            v-bind="bind('whenShort')"
            :model-value="rules.whenShort ?? 'orders'"
            :options="WHEN_SHORT_OPTIONS"
          />
        </FormField>
        <FormField label="Most visits to a customer" hint="Unless the customer has its own limit.">
          <NumberInput v-bind="bind('maxVisits')" integer :min="1" placeholder="No limit" />
        </FormField>
      </template>
      <p v-else class="more">
        <button type="button" class="link" @click="unfold">Balanced days, leaving early and more</button>
      </p>
    </div>
  </SetupGroup>
  <SetupGroup title="Time">
    <div class="fields">
      <FormField label="Service time at a stop" hint="Unless the customer has its own.">
        <NumberInput v-bind="bind('serviceMinutes')" required :min="0" suffix="min" />
      </FormField>
      <FormField label="Longest route duration" hint="From leaving to returning." :error="errorAt('rules.maxDuration')">
        <DurationInput v-bind="bind('maxDuration')" placeholder="No limit" />
      </FormField>
      <FormField label="Average speed" hint="Where distances come without times." :error="errorAt('rules.speed')">
        <NumberInput v-bind="bind('speed')" required :min="0" suffix="km/h" />
      </FormField>
      <FormField v-if="unfolded" label="Vehicles leave" hint="Leaving early may mean waiting.">
        <SelectInput v-bind="bind('depart')" :options="DEPART_OPTIONS" :model-value="rules.depart ?? 'late'" />
      </FormField>
      <FormField v-if="unfolded" label="Service time for each unit" hint="Added for all that is dropped or collected.">
        <NumberInput v-bind="bind('minutesPerUnit')" :min="0" placeholder="0" suffix="min" />
      </FormField>
    </div>
  </SetupGroup>
  <SetupGroup title="Splitting">
    <CheckBox
      v-bind="bind('keepTogether')"
      label="Keep each customer’s orders together"
      hint="One stop for each customer. One that is too large for a vehicle gets as few stops as can hold it."
    />
    <div class="split framed row">
      <div class="grow">
        <p>{{ split.label }}</p>
        <p class="muted small">{{ split.hint }}</p>
      </div>
      <AppButton @click="choosingSplit = true">Divide orders…</AppButton>
    </div>
    <SplitDialog v-model:open="choosingSplit" />
  </SetupGroup>
</template>

<style scoped>
.more {
  grid-column: span 2;
  align-self: center;
  text-align: right;
}

.split {
  padding: var(--space-2) 10px;
}
</style>
