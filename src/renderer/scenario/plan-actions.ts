import { InputError } from '../../domain/input-error'
import { freeName } from '../state/names'
import { usePlanStore } from '../state/plan-store'
import { useScenarioStore } from '../state/scenario-store'
import { call, type PlanEntry } from '../transport'
import { toast } from '../ui/feedback/toasts'

/** Naming, copying, deleting and reloading plans of the open scenario. */
export function usePlanActions() {
  const scenario = useScenarioStore()
  const plans = usePlanStore()

  /** Another window may have saved a plan since the list was read. */
  async function requireFree(name: string, ownId?: string) {
    await plans.refreshList()
    const others = plans.list.filter(({ id }) => id !== ownId)
    if (freeName(name, others) !== name) throw new InputError(`This scenario already has a plan called “${name}”.`)
  }

  async function rename(name: string) {
    await requireFree(name, plans.current?.id)
    if (plans.current) await plans.rename(plans.current.id, name)
  }

  async function saveCopy(name: string) {
    await requireFree(name)
    const plan = plans.current
    if (plan && scenario.current) plans.adopt(plan, await plans.copyTo(scenario.current.id, name))
  }

  async function remove({ id, name }: Pick<PlanEntry, 'id' | 'name'>) {
    await plans.flush()
    await call('plans.delete', { id })
    await (id === plans.current?.id ? plans.loadDefault() : plans.refreshList())
    async function restore() {
      await plans.refreshList()
      const free = freeName(name, plans.list)
      const { draft } = await call('plans.restore', { id })
      if (!draft && free !== name) await call('plans.rename', { id, name: free })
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
    await plans.refreshList()
    if (plans.current) await saveCopy(freeName(`${plans.current.name} (my copy)`, plans.list))
  }

  return { rename, saveCopy, remove, reload, keepAsCopy }
}
