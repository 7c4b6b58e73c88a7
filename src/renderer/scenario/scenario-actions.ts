import { freeName } from '../state/names'
import { usePlanStore } from '../state/plan-store'
import { useScenarioStore } from '../state/scenario-store'
import { useSolveStore } from '../state/solve-store'
import { call, type ScenarioEntry } from '../transport'
import { toast } from '../ui/feedback/toasts'

export type ScenarioLabel = Pick<ScenarioEntry, 'id' | 'name' | 'date'>

/** What can be done to any scenario, open or not. */
export function useScenarioActions() {
  const scenario = useScenarioStore()
  const plans = usePlanStore()
  const isOpen = (id: string) => id === scenario.current?.id
  const flush = async () => (await scenario.flush()) && plans.flush()

  async function relabel({ id, name, date }: ScenarioLabel) {
    if (isOpen(id)) {
      scenario.change({ name, date })
      await scenario.flush()
    } else await call('scenarios.save', { ...(await call('scenarios.get', { id })), name, date })
    await scenario.refreshList()
  }

  async function duplicate({ id, name, date }: ScenarioLabel, withPlans: boolean) {
    await flush()
    await scenario.open((await call('scenarios.duplicate', { id, name, date, withPlans })).id)
  }

  /** Falls back on the newest scenario when the open one is gone. */
  async function openAnother() {
    if (scenario.list.length > 0) await scenario.load(scenario.list[0].id)
    else scenario.show(undefined)
  }

  async function remove({ id, name }: ScenarioLabel) {
    const wasOpen = isOpen(id)
    if (wasOpen) await useSolveStore().stop()
    await flush()
    await call('scenarios.delete', { id })
    await scenario.refreshList()
    if (wasOpen) await openAnother()
    async function restore() {
      await call('scenarios.restore', { id })
      await (wasOpen ? scenario.open(id) : scenario.refreshList())
    }
    toast(`Deleted the scenario “${name}”.`, { action: { label: 'Undo', run: restore } })
  }

  async function reload() {
    await scenario.refreshList()
    const entry = scenario.list.find(({ id }) => isOpen(id))
    await (entry ? scenario.load(entry.id) : openAnother())
  }

  /** Stores what is on screen, with the open plan, as a scenario of its own. */
  async function keepAsCopy() {
    if (!scenario.current) return
    const { name, date, day, search } = scenario.current
    const copyName = freeName(`${name} (my copy)`, scenario.list)
    const { id } = await call('scenarios.create', { name: copyName, date, day, search })
    await plans.copyTo(id)
    await scenario.load(id)
  }

  return { relabel, duplicate, remove, reload, keepAsCopy }
}
