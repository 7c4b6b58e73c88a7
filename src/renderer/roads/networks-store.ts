import { defineStore } from 'pinia'
import { computed, shallowRef } from 'vue'
import type { RoadNetwork } from '../../domain/roads/roads'
import { useNavigation } from '../state/navigation'
import { useScenarioStore } from '../state/scenario-store'
import { useJob } from '../state/use-job'
import { call, type CallResult } from '../transport'
import { confirm } from '../ui/dialogs/confirm'
import { toast } from '../ui/feedback/toasts'

/** The road networks on this computer. A build lives here, so that it goes on when its dialog is closed. */
export const useNetworksStore = defineStore('networks', () => {
  const scenario = useScenarioStore()
  const status = shallowRef<CallResult<'roads.status'>>()
  const job = useJob()
  const navigation = useNavigation()
  const isOnScreen = computed(() => navigation.setupSection === 'distances')

  async function refresh() {
    status.value = await call('roads.status')
  }

  function use({ id, name }: RoadNetwork) {
    const source = scenario.day?.source
    scenario.changeDay({ source: { ...(source?.kind === 'roads' && source), kind: 'roads', name, networkId: id } })
  }

  async function add() {
    const opening = scenario.openings
    const network = await job.runOnExtract((request) => call('roads.build', request))
    if (job.error.value && !isOnScreen.value) toast(job.error.value, { tone: 'danger' })
    if (!network) return
    if (scenario.openings === opening) use(network)
    if (!isOnScreen.value) toast(`The roads of ${network.name} are ready.`, { tone: 'success' })
    await refresh()
  }

  async function remove({ id, name }: RoadNetwork) {
    const message = 'Saved plans keep their distances and routes. To plan on these roads again, add the extract again.'
    if (!(await confirm({ title: `Remove the roads of ${name}?`, message, action: 'Remove', danger: true }))) return
    await call('roads.removeNetwork', { networkId: id })
    await refresh()
  }

  return { status, progress: job.progress, error: job.error, cancel: job.cancel, refresh, use, add, remove }
})
