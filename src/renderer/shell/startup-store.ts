import { defineStore } from 'pinia'
import { computed, ref, shallowRef, watch } from 'vue'
import { useNavigation } from '../state/navigation'
import { usePlanStore } from '../state/plan-store'
import { useScenarioStore } from '../state/scenario-store'
import { useSettingsStore } from '../state/settings-store'
import { useSolveStore } from '../state/solve-store'
import { call, on, onConnection, type StorageStatus } from '../transport'
import { messageOf, toastError } from '../ui/feedback/toasts'

/** Restores the last scenario. Whenever a scenario opens, loads its plan and rejoins any running solve. */
export const useStartupStore = defineStore('startup', () => {
  const settings = useSettingsStore()
  const scenario = useScenarioStore()
  const plans = usePlanStore()
  const solving = useSolveStore()
  const navigation = useNavigation()

  const started = ref(false)
  const opening = ref(false)
  const online = ref(true)
  const storage = shallowRef<StorageStatus>({ state: 'ready' })

  const readable = computed(() => storage.value.state === 'ready' || storage.value.state === 'read-only')
  /** The recovery screen never hides an open scenario, so that it can still be exported. */
  const blocked = computed(() => !readable.value && !scenario.current)

  async function start() {
    try {
      storage.value = (await settings.loadInfo()).storage
      if (!readable.value) return
      // One damaged scenario must not keep the others from opening.
      const lastOpen = scenario.current ? undefined : call('scenarios.last').catch((error) => void toastError(error))
      const [last] = await Promise.all([lastOpen, settings.load(), scenario.refreshList()])
      if (!scenario.current) scenario.show(last)
    } catch (error) {
      if (storage.value.state === 'ready') storage.value = { state: 'unavailable', message: messageOf(error) }
    } finally {
      started.value = true
    }
  }

  /** If the database is replaced, the open scenario is saved into the new one. */
  async function recover(action: 'storage.restoreBackup' | 'storage.startEmpty' | 'storage.retry') {
    const replacesDatabase = action !== 'storage.retry'
    storage.value = await call(action)
    const { current } = scenario
    const plan = plans.current
    if (replacesDatabase && current && storage.value.state === 'ready') {
      scenario.show({ ...current, name: `${current.name} (recovered)` }, false)
      if (plan) plans.adopt(plan)
    }
    await start()
    if (await scenario.flush()) await plans.flush()
  }

  async function enter() {
    const turn = scenario.openings
    solving.leave()
    plans.clear()
    navigation.view = scenario.day?.orders.length ? 'plan' : 'orders'
    opening.value = scenario.current !== undefined && scenario.isStored()
    if (!scenario.current || !opening.value) return
    void solving.rejoin(scenario.current.id)
    await plans.loadDefault().catch(toastError)
    if (turn === scenario.openings) opening.value = false
  }

  watch(() => scenario.openings, enter, { flush: 'sync' })
  on('storage.changed', (status) => (storage.value = status))
  // Nothing that the page holds is still true.
  on('storage.replaced', () => location.reload())
  onConnection((isOnline) => (online.value = isOnline))

  return { started, opening, online, storage, blocked, start, recover }
})
