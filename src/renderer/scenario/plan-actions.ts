import { freeName } from '../state/names'
import { usePlanStore } from '../state/plan-store'
import { useScenarioStore } from '../state/scenario-store'
import { call, type PlanEntry } from '../transport'
import { toast } from '../ui/feedback/toasts'

/** Copying, deleting and reloading plans of the open scenario. */
export function usePlanActions() {
  const scenario = useScenarioStore()
  const plans = usePlanStore()

  async function saveCopy(name: string) {
    const plan = plans.current
    if (plan && scenario.current) plans.adopt(plan, await plans.copyTo(scenario.current.id, name))
  }

  async function remove({ id, name }: Pick<PlanEntry, 'id' | 'name'>) {
    await plans.flush()
    await call('plans.delete', { id })
    await (id === plans.current?.id ? plans.loadDefault() : plans.refreshList())
    async function restore() {
      await call('plans.restore', { id })
      await plans.refreshList()
      await plans.open(id)
    }
    toast(`Deleted the plan “${name}”.`, { action: { label: 'Undo', run: restore } })
  }

  async function reload() {
    await plans.refreshList()
    const entry = plans.list.find(({ id }) => id === plans.current?.id)
    await (entry ? plans.load(entry.id) : plans.loadDefault())
  }

  async function keepAsCopy() {
    if (plans.current) await saveCopy(freeName(`${plans.current.name} (my copy)`, plans.list))
    await plans.refreshList()
  }

  return { saveCopy, remove, reload, keepAsCopy }
}
