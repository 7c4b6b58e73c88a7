import { defineStore } from 'pinia'
import { computed, shallowRef } from 'vue'
import type { AddressIndexInfo } from '../../domain/roads/address-match'
import type { RoadNetwork } from '../../domain/roads/roads'
import { useScenarioStore } from '../state/scenario-store'
import { useSettingsStore } from '../state/settings-store'
import { useJob } from '../state/use-job'
import { call, type CallResult } from '../transport'
import { confirm, toast, toastError } from '../ui'

/** The address indexes on this computer. A build lives here, so that it goes on when its dialog is closed. */
export const useAddressesStore = defineStore('addresses', () => {
  const settings = useSettingsStore()
  const scenario = useScenarioStore()
  const status = shallowRef<CallResult<'addresses.status'>>()
  const job = useJob()
  const hasMap = computed(() => Boolean(status.value?.indexes.length))

  const refresh = () => call('addresses.status').then((result) => void (status.value = result), toastError)

  /** Roads replace only straight lines, and never in a day that already has orders. Returns whether they did. */
  function adoptRoads({ id, name }: RoadNetwork): boolean {
    if ((settings.remembered.source?.kind ?? 'straight') !== 'straight') return false
    const source = { kind: 'roads', name, networkId: id } as const
    settings.remember({ source })
    if (scenario.day?.orders.length === 0 && scenario.day.source.kind === 'straight') scenario.changeDay({ source })
    return true
  }

  async function add(): Promise<void> {
    const built = await job.runOnExtract((request) => call('addresses.build', request))
    // The index is kept even if the roads are cancelled.
    await refresh()
    if (!built) return
    const { index, network, noRoads } = built
    if (!network) toast(`The addresses of ${index.name} are ready, but not its roads. ${noRoads}`, { tone: 'warning' })
    else if (adoptRoads(network)) toast(`${index.name} is ready. New days will use its roads.`, { tone: 'success' })
    else toast(`${index.name} is ready. You can choose its roads under Distances.`, { tone: 'success' })
  }

  async function remove({ id, name }: AddressIndexInfo) {
    const message = 'Customers keep their positions. To find addresses there again, add the extract again.'
    if (!(await confirm({ title: `Remove the addresses of ${name}?`, message, action: 'Remove', danger: true }))) return
    await call('addresses.removeIndex', { id })
    await refresh()
  }

  async function clearCache() {
    await call('addresses.clearCache')
    await refresh()
  }

  return {
    status,
    hasMap,
    canSearch: computed(() => hasMap.value || settings.geocoderUrl !== ''),
    progress: job.progress,
    error: job.error,
    cancel: job.cancel,
    refresh,
    add,
    remove,
    clearCache,
  }
})
