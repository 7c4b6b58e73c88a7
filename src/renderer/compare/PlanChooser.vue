<script setup lang="ts">
import { computed, ref } from 'vue'
import { MOST_COMPARED } from '../../domain/comparison/comparison'
import { InputError } from '../../domain/input-error'
import { describePlanEntry } from '../state/names'
import { useScenarioStore } from '../state/scenario-store'
import type { PlanEntry } from '../transport'
import { FormDialog, TextInput, VirtualList } from '../ui'
import { matchesWords } from '../ui/search'
import { useCompareStore } from './compare-store'
import PlanLetter from './PlanLetter.vue'

const compare = useCompareStore()
const scenario = useScenarioStore()
const chosen = ref(compare.plans.map(({ id }) => id))
const query = ref('')

const isOwn = ({ scenarioId }: PlanEntry) => scenarioId === scenario.current?.id

const found = computed(() =>
  compare.entries
    .filter(({ name, scenarioName }) => matchesWords(`${name} ${scenarioName}`, query.value))
    .sort((a, b) => Number(isOwn(b)) - Number(isOwn(a))),
)

function submit() {
  if (chosen.value.length === 0) throw new InputError('Choose at least one plan.')
  return compare.choose([...chosen.value])
}
</script>

<template>
  <FormDialog
    size="medium"
    title="Choose plans"
    description="Two to four, from any scenario. The others are set against the first that you choose."
    action="Compare"
    :submit="submit"
  >
    <TextInput v-model="query" type="search" eager aria-label="Search plans" placeholder="Search by plan or scenario" />
    <VirtualList class="plans framed" :items="found" :row-height="46" :key-of="({ id }) => id">
      <template v-if="found.length === 0" #header><p class="none muted">No plan matches.</p></template>
      <template #default="{ item }">
        <label class="row choosable">
          <input
            v-model="chosen"
            type="checkbox"
            :value="item.id"
            :disabled="chosen.length >= MOST_COMPARED && !chosen.includes(item.id)"
          />
          <span class="grow">
            <span class="line truncate">
              <strong>{{ item.name }}</strong> <span class="muted">in {{ item.scenarioName }}</span>
            </span>
            <span class="line muted small">{{ describePlanEntry(item) }}</span>
          </span>
          <PlanLetter v-if="chosen.includes(item.id)" :place="chosen.indexOf(item.id)" />
        </label>
      </template>
    </VirtualList>
  </FormDialog>
</template>

<style scoped>
.plans {
  height: 300px;
}

label {
  height: 100%;
  padding: 0 var(--space-3) 0 var(--space-2);
  border-bottom: 1px solid var(--border);
}

.line {
  display: block;
}

.none {
  padding: var(--space-3);
}
</style>
