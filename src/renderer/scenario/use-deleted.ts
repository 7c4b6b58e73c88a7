import { shallowRef } from 'vue'
import { usePlanStore } from '../state/plan-store'
import { useScenarioStore } from '../state/scenario-store'
import { call, type DeletedEntry } from '../transport'
import { useTask } from '../ui'

export function useDeleted(onRestored: () => void) {
  const [scenarios, plans] = [useScenarioStore(), usePlanStore()]
  const list = shallowRef<DeletedEntry[]>()
  const { run, busy, error } = useTask((work: () => Promise<unknown>) => work())
  void run(async () => (list.value = await call('storage.listDeleted')))

  /** Brings it back, and opens it. */
  const restore = ({ id, scenario }: DeletedEntry) =>
    run(async () => {
      await call(scenario ? 'plans.restore' : 'scenarios.restore', { id })
      await Promise.all([scenarios.refreshList(), plans.refreshList()])
      onRestored()
      await (scenario ? plans.openAnywhere({ id, scenarioId: scenario.id }) : scenarios.open(id))
    })

  return { list, busy, error, restore }
}
