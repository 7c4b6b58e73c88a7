<script setup lang="ts">
import { CircleAlert, FlaskConical, ListChecks, Ruler, Settings, Warehouse } from '@lucide/vue'
import { TabsContent, TabsList, TabsRoot, TabsTrigger } from 'reka-ui'
import { computed } from 'vue'
import DistanceSettings from '../roads/DistanceSettings.vue'
import DepotSection from '../setup/DepotSection.vue'
import RulesSection from '../setup/RulesSection.vue'
import SearchSection from '../setup/SearchSection.vue'
import SettingsSection from '../setup/SettingsSection.vue'
import { useCommand } from '../state/commands'
import { useDayProblems } from '../state/day-problems'
import { useNavigation, type SetupSection } from '../state/navigation'
import { useScenarioStore } from '../state/scenario-store'
import { AppButton, AppDialog } from '../ui'

const SECTIONS = [
  { id: 'depot', label: 'Depot', icon: Warehouse, content: DepotSection },
  { id: 'rules', label: 'Rules', icon: ListChecks, content: RulesSection },
  { id: 'distances', label: 'Distances', icon: Ruler, content: DistanceSettings },
  { id: 'search', label: 'Advanced', icon: FlaskConical, content: SearchSection },
  { id: 'settings', label: 'Settings', icon: Settings, content: SettingsSection },
] as const

const DAY_NOTE =
  'Changes are saved as you make them, and carried over to new scenarios. Plans that you have made stay as they are.'
const NOTES: Partial<Record<SetupSection, string>> = {
  search: 'Changes are saved as you make them, for this scenario.',
  settings: 'Changes are saved as you make them, for all scenarios.',
}

const navigation = useNavigation()
const scenario = useScenarioStore()
const { errorsIn } = useDayProblems()

const close = () => (navigation.setupSection = undefined)
const sections = computed(() => SECTIONS.filter(({ id }) => scenario.current || id === 'settings'))
const section = computed({
  get: (): SetupSection => (scenario.current && navigation.setupSection) || 'settings',
  set: navigation.openSetup,
})

/** Invalid text has not been saved, so focus it instead of closing. */
function finish() {
  const invalid = document.querySelector<HTMLInputElement>('.setup input:invalid')
  if (invalid) invalid.focus()
  else close()
}

useCommand('setup', () => navigation.openSetup())
useCommand('settings', () => navigation.openSetup('settings'))
</script>

<template>
  <AppDialog
    flush
    size="large"
    :title="scenario.current ? 'Set-up' : 'Settings'"
    :open="navigation.setupSection !== undefined"
    @update:open="close"
  >
    <TabsRoot v-model="section" class="setup" orientation="vertical">
      <TabsList class="tabs column" aria-label="Sections">
        <TabsTrigger
          v-for="{ id, label, icon } in sections"
          :key="id"
          class="tab plain-button choosable row"
          :value="id"
        >
          <component :is="icon" :size="15" aria-hidden="true" />
          <span class="grow">{{ label }}</span>
          <CircleAlert
            v-if="errorsIn(id).length > 0"
            class="text-danger"
            :size="14"
            role="img"
            aria-label="has errors"
          />
        </TabsTrigger>
      </TabsList>
      <TabsContent v-for="{ id, content } in sections" :key="id" class="grow panel" :value="id">
        <component :is="content" />
      </TabsContent>
    </TabsRoot>
    <template #footer>
      <p v-if="scenario.saveFailure" class="grow field-error" role="alert">
        Not saved. {{ scenario.saveFailure.message }}
      </p>
      <p v-else class="grow muted small">{{ NOTES[section] ?? DAY_NOTE }}</p>
      <AppButton variant="primary" @click="finish">Done</AppButton>
    </template>
  </AppDialog>
</template>

<style scoped>
.setup {
  display: flex;
  height: min(520px, 100vh - 156px);
}

.tabs {
  flex: 0 0 148px;
  gap: 2px;
  padding: var(--space-2);
  border-right: 1px solid var(--border);
  background: var(--surface-sunken);
}

.tab {
  height: var(--row-height);
  padding: 0 var(--space-2);
  border-radius: var(--radius);
  color: var(--text-muted);
  font-weight: 500;
  text-align: left;
}

.tab[data-state='active'] {
  background: var(--selected);
  color: var(--accent-text);
}

.panel {
  padding: var(--space-4);
  overflow: auto;
  outline-offset: -2px;
}
</style>
