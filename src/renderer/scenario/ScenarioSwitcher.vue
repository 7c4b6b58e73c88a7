<script setup lang="ts">
import { ChevronDown, Copy, FileUp, FolderOpen, History, Pencil, Plus, Trash2 } from '@lucide/vue'
import { computed, ref, shallowRef } from 'vue'
import { runCommand, shortcutOf, useCommand } from '../state/commands'
import { useScenarioStore } from '../state/scenario-store'
import { isDesktop } from '../transport'
import { AppButton, AppMenu, formatCount, formatDate, type MenuEntry } from '../ui'
import RecentlyDeleted from './RecentlyDeleted.vue'
import { useScenarioActions, type ScenarioLabel } from './scenario-actions'
import ScenarioForm, { type ScenarioTask } from './ScenarioForm.vue'
import ScenarioList from './ScenarioList.vue'

const RECENT = 6
// A browser keeps this shortcut for itself.
const newShortcut = isDesktop ? shortcutOf('new-scenario') : undefined

const scenario = useScenarioStore()
const actions = useScenarioActions()
const task = shallowRef<ScenarioTask>()
const listing = ref(false)
const showsDeleted = ref(false)

const startNew = () => (task.value = { kind: 'new' })
const showAll = () => (listing.value = true)
useCommand('new-scenario', startNew)
useCommand('open-scenario', showAll)

const actionsOn = (of: ScenarioLabel): MenuEntry[] => [
  { label: 'Rename or change the date…', icon: Pencil, run: () => (task.value = { kind: 'rename', of }) },
  { label: 'Duplicate…', icon: Copy, run: () => (task.value = { kind: 'duplicate', of }) },
  { label: 'Delete', icon: Trash2, danger: true, run: () => actions.remove(of) },
]

const items = computed((): MenuEntry[] => {
  const recent = scenario.list.slice(0, RECENT).map(({ id, name, date, orders }) => ({
    label: name,
    hint: `${formatDate(date)} · ${formatCount(orders, 'order')}`,
    checked: id === scenario.current?.id,
    run: () => id === scenario.current?.id || scenario.open(id),
  }))
  return [
    ...(recent.length > 0 ? [{ heading: 'Scenarios' }, ...recent, 'separator' as const] : []),
    { label: 'New scenario…', icon: Plus, shortcut: newShortcut, run: startNew },
    { label: 'All scenarios…', icon: FolderOpen, shortcut: shortcutOf('open-scenario'), run: showAll },
    { label: 'Import scenario file…', icon: FileUp, run: () => runCommand('import-scenario') },
    { label: 'Recently deleted…', icon: History, run: () => (showsDeleted.value = true) },
    ...(scenario.current ? ['separator' as const, ...actionsOn(scenario.current)] : []),
  ]
})
</script>

<template>
  <AppMenu :items="items" @update:open="$event && scenario.refreshList()">
    <AppButton class="switcher" variant="quiet">
      <span class="visually-hidden">Scenario:</span>
      <strong class="truncate">{{ scenario.current?.name ?? 'Splitload' }}</strong>
      <ChevronDown class="muted" :size="14" aria-hidden="true" />
    </AppButton>
  </AppMenu>
  <ScenarioList v-if="listing" :actions-on="actionsOn" @new="startNew" @close="listing = false" />
  <RecentlyDeleted v-if="showsDeleted" @close="showsDeleted = false" />
  <ScenarioForm v-if="task" :task="task" @close="task = undefined" />
</template>

<style scoped>
.button.switcher {
  max-width: 250px;
  padding: 0 var(--space-2);
  font-size: 14px;
}
</style>
