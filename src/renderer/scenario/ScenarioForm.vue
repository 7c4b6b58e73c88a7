<script setup lang="ts">
import { ref, useId, watch } from 'vue'
import { freeName, nameForDate, today } from '../state/names'
import { useScenarioStore } from '../state/scenario-store'
import { CheckBox, FormDialog } from '../ui'
import NameField from './NameField.vue'
import { useScenarioActions, type ScenarioLabel } from './scenario-actions'

export type ScenarioTask = { kind: 'new' } | { kind: 'rename' | 'duplicate'; of: ScenarioLabel }

const LABELS = {
  new: {
    title: 'New scenario',
    description: 'A scenario is one day’s orders with its depot, fleet and plans.',
    action: 'Create',
  },
  rename: { title: 'Name and date', action: 'Save' },
  duplicate: { title: 'Duplicate the scenario', action: 'Duplicate' },
}

const { task } = defineProps<{ task: ScenarioTask }>()
const scenario = useScenarioStore()
const actions = useScenarioActions()

const dateId = useId()
const date = ref(task.kind === 'new' ? today() : task.of.date)
const wanted = task.kind === 'new' ? nameForDate(date.value) : task.of.name
const name = ref(task.kind === 'rename' ? wanted : freeName(wanted, scenario.list))
const withPlans = ref(true)

// Keep a default name in step with the date.
let namedDate = date.value
watch(date, (newDate) => {
  if (!/^\d{4}-/.test(newDate)) return
  if (name.value.replace(/ \(\d+\)$/, '') === nameForDate(namedDate))
    name.value = freeName(nameForDate(newDate), scenario.list)
  namedDate = newDate
})

function submit() {
  const label = { name: name.value, date: date.value }
  if (task.kind === 'new') return scenario.create(label)
  if (task.kind === 'rename') return actions.relabel({ id: task.of.id, ...label })
  return actions.duplicate({ id: task.of.id, ...label }, withPlans.value)
}
</script>

<template>
  <FormDialog v-bind="LABELS[task.kind]" :submit="submit">
    <NameField v-model="name" />
    <div class="date">
      <label :for="dateId" class="small">Date</label>
      <input :id="dateId" v-model="date" class="input" type="date" min="1970-01-01" max="9999-12-31" required />
    </div>
    <CheckBox v-if="task.kind === 'duplicate'" v-model="withPlans" label="Copy its plans too" />
  </FormDialog>
</template>

<style scoped>
.date {
  display: grid;
  gap: var(--space-1);
  width: 160px;
}

label {
  font-weight: 500;
}
</style>
