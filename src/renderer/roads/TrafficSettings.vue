<script setup lang="ts">
import { MOST_TRAFFIC } from '../../domain/model'
import SetupGroup from '../parts/SetupGroup.vue'
import { useScenarioStore } from '../state/scenario-store'
import { FormField, NumberInput } from '../ui'

const scenario = useScenarioStore()
const change = (traffic?: number) =>
  scenario.changeDay({ rules: { ...scenario.day!.rules, traffic: traffic || undefined } })
</script>

<template>
  <SetupGroup title="Traffic">
    <div class="fields">
      <FormField label="Added to driving times" hint="20% makes a drive of 10 minutes take 12.">
        <NumberInput
          :model-value="scenario.day!.rules.traffic"
          :min="0"
          :max="MOST_TRAFFIC"
          placeholder="0"
          suffix="%"
          @update:model-value="change"
        />
      </FormField>
    </div>
  </SetupGroup>
</template>
