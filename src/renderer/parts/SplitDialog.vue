<script setup lang="ts">
import { computed, ref, watch } from 'vue'
import { indexDay, siteLabel, type SplitRule } from '../../domain/model'
import { useScenarioStore } from '../state/scenario-store'
import { ChoiceList, formatQuantity, FormDialog } from '../ui'
import { SPLIT_CHOICES } from '../wording/rule-choices'
import { describePieces, largestOrder, oversizeOrders } from '../wording/split-preview'

const open = defineModel<boolean>('open', { required: true })
const scenario = useScenarioStore()
const day = computed(() => scenario.day!)
const example = computed(() => (day.value.fleet.length > 0 ? largestOrder(day.value) : undefined))
const rule = ref<SplitRule>('unit')

function suggest() {
  if (!open.value) return
  const { split } = day.value.rules
  rule.value = split === 'none' && oversizeOrders(day.value).length > 0 ? 'unit' : split
}
watch(open, suggest, { immediate: true })

const submit = () => scenario.changeDay({ rules: { ...day.value.rules, split: rule.value } })
</script>

<template>
  <FormDialog
    v-if="open"
    size="medium"
    title="May an order be divided?"
    description="Its parts keep the order’s id, and the sheets say how much of it each vehicle carries."
    action="Apply"
    :submit="submit"
    @close="open = false"
  >
    <p v-if="example">
      The largest order is <strong>{{ formatQuantity(example.quantity, day.unit) }}</strong> for
      {{ siteLabel(indexDay(day).customer(example.customer)) }}. Each choice shows its pieces; those that ride together
      make one stop.
    </p>
    <ChoiceList v-slot="{ choice }" v-model="rule" label="How orders are divided" :choices="SPLIT_CHOICES">
      <span v-if="example" class="pieces small">{{ describePieces(day, example, choice.value) }}</span>
    </ChoiceList>
  </FormDialog>
</template>

<style scoped>
.pieces {
  margin-top: 2px;
  color: var(--accent-text);
  font-weight: 500;
}
</style>
