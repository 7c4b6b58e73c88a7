import { computed } from 'vue'
import { dayProblems } from '../../domain/rules'
import type { SetupSection } from './navigation'
import { useScenarioStore } from './scenario-store'

const SECTIONS: Record<string, SetupSection | 'orders'> = {
  depot: 'depot',
  otherDepots: 'depot',
  fleet: 'fleet',
  drivers: 'fleet',
  rules: 'rules',
  source: 'distances',
  search: 'search',
  orders: 'orders',
  customers: 'orders',
}

/** Where the setting at a path such as "fleet.0.capacity" is edited. */
export const sectionOf = (field = ''): SetupSection | 'orders' | undefined => SECTIONS[field.split('.')[0]]

export function useDayProblems() {
  const scenario = useScenarioStore()
  const problems = computed(() => (scenario.day ? dayProblems(scenario.day) : []))
  return {
    errorAt: (field: string) => problems.value.find((problem) => problem.field === field)?.message,
    errorsUnder: (path: string) => problems.value.filter(({ field }) => field?.startsWith(`${path}.`)),
    errorsIn: (section: SetupSection) => problems.value.filter((problem) => sectionOf(problem.field) === section),
  }
}
