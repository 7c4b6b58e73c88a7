<script setup lang="ts">
import { computed } from 'vue'
import { DEFAULT_SEARCH, type Algorithm } from '../../domain/model'
import SetupGroup from '../parts/SetupGroup.vue'
import { useScenarioStore } from '../state/scenario-store'
import { AppButton, ChoiceList, formatNumber, FormField, NumberInput } from '../ui'
import { bindFields } from '../ui/forms/binding'
import { ALGORITHM_CHOICES } from '../wording/search-choices'

const scenario = useScenarioStore()
const search = computed(() => scenario.current!.search)
const customers = computed(() => scenario.day!.customers.length)
const ownLimit = computed(() => (search.value.algorithm === 'ruin-recreate' ? 'By effort and size' : 'By its own rule'))

const bind = bindFields(() => search.value, scenario.changeSearch)

/** Clears tabu's settings, which another algorithm would refuse while their fields are hidden. */
const chooseAlgorithm = (algorithm?: Algorithm) =>
  scenario.changeSearch({ algorithm, candidates: undefined, patience: undefined })

const reset = () => scenario.change({ search: { ...DEFAULT_SEARCH, effort: search.value.effort } })
</script>

<template>
  <SetupGroup title="Algorithm">
    <ChoiceList
      across
      label="Algorithm"
      :model-value="search.algorithm"
      :choices="ALGORITHM_CHOICES"
      @update:model-value="chooseAlgorithm"
    />
    <div v-if="search.algorithm === 'tabu'" class="fields">
      <FormField label="Candidates" hint="Moves tried in each iteration.">
        <NumberInput v-bind="bind('candidates')" integer :min="1" :placeholder="formatNumber(150 + 2 * customers)" />
      </FormField>
      <FormField label="Patience" hint="Iterations without a better plan.">
        <NumberInput v-bind="bind('patience')" integer :min="1" :placeholder="formatNumber(4500 + 10 * customers)" />
      </FormField>
    </div>
  </SetupGroup>
  <SetupGroup title="Search">
    <div class="fields">
      <FormField label="Time limit" hint="For each run.">
        <NumberInput v-bind="bind('timeLimit')" :min="0.1" :max="86_400" :placeholder="ownLimit" suffix="s" />
      </FormField>
      <FormField label="Iteration limit" hint="Makes the same seed give the same routes.">
        <NumberInput v-bind="bind('iterations')" integer :min="1" placeholder="None" />
      </FormField>
      <FormField label="Runs" hint="Repeats with the next seeds; the best is kept.">
        <NumberInput v-bind="bind('runs')" required integer :min="1" :max="1000" />
      </FormField>
      <FormField label="Seed">
        <NumberInput v-bind="bind('seed')" required integer :min="0" :max="2 ** 31 - 1" />
      </FormField>
      <FormField label="Threads">
        <NumberInput v-bind="bind('threads')" integer :min="1" :max="64" placeholder="All that it can use" />
      </FormField>
    </div>
    <div class="reset"><AppButton @click="reset">Back to the defaults</AppButton></div>
  </SetupGroup>
</template>

<style scoped>
.reset {
  margin-top: var(--space-2);
}
</style>
