<script setup lang="ts">
import { ChevronDown, Copy, Pencil, Route, Save, Trash2 } from '@lucide/vue'
import { computed, ref, shallowRef } from 'vue'
import { shortcutOf, useCommand } from '../state/commands'
import { describePlanEntry, freeName, nextPlanName } from '../state/names'
import { useNavigation } from '../state/navigation'
import { usePlanStore } from '../state/plan-store'
import { AppButton, AppMenu, FormDialog, toast, type MenuEntry } from '../ui'
import NameField from './NameField.vue'
import { usePlanActions } from './plan-actions'

const navigation = useNavigation()
const plans = usePlanStore()
const actions = usePlanActions()

const name = ref('')
const form = shallowRef<{ title: string; description?: string; submit(): Promise<void> }>()

function askName(suggestion: string, question: NonNullable<typeof form.value>) {
  name.value = suggestion
  form.value = question
}

const rename = () => actions.rename(name.value)

function save() {
  if (!plans.current?.draft) return toast('This plan is saved, and so is every change that you make to it.')
  const description = 'A saved plan is kept when you plan again, and can be compared with others.'
  askName(nextPlanName(plans.list), { title: 'Save plan', description, submit: rename })
}
useCommand('save-plan', save, () => plans.current !== undefined)

async function open(id: string) {
  if (id !== plans.current?.id) await plans.open(id)
  navigation.view = 'plan'
}

const items = computed((): MenuEntry[] => {
  const plan = plans.current
  const choices = plans.list.map((entry) => ({
    label: entry.name,
    hint: describePlanEntry(entry),
    checked: entry.id === plan?.id,
    run: () => open(entry.id),
  }))
  if (!plan) return choices
  const copy = { title: 'Save a copy', submit: () => actions.saveCopy(name.value) }
  return [
    { heading: 'Plans of this scenario' },
    ...choices,
    'separator',
    plan.draft
      ? { label: 'Save plan…', icon: Save, shortcut: shortcutOf('save-plan'), run: save }
      : { label: 'Rename…', icon: Pencil, run: () => askName(plan.name, { title: 'Rename the plan', submit: rename }) },
    { label: 'Save a copy…', icon: Copy, run: () => askName(freeName(plan.name, plans.list), copy) },
    { label: 'Delete', icon: Trash2, danger: true, run: () => actions.remove(plan) },
  ]
})
</script>

<template>
  <AppMenu v-if="items.length > 0" :items="items" @update:open="$event && plans.refreshList()">
    <AppButton class="picker" :icon="Route">
      <span class="visually-hidden">Open plan:</span>
      <span class="truncate">{{ plans.current?.name ?? 'Choose a plan' }}</span>
      <span v-if="plans.outOfDate" class="badge warning">Out of date</span>
      <ChevronDown class="muted" :size="14" aria-hidden="true" />
    </AppButton>
  </AppMenu>
  <AppButton v-if="plans.current?.draft" variant="quiet" :icon="Save" :title="shortcutOf('save-plan')" @click="save">
    Save plan
  </AppButton>
  <FormDialog v-if="form" v-bind="form" action="Save" @close="form = undefined">
    <NameField v-model="name" />
  </FormDialog>
</template>

<style scoped>
.button.picker {
  flex: 0 1 auto;
  min-width: 0;
  max-width: 320px;
  padding: 0 var(--space-2);
}
</style>
