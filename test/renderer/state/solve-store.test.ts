import { createPinia, setActivePinia } from 'pinia'
import { expect, it, vi } from 'vitest'
import { DEFAULT_SEARCH } from '../../../src/domain/model/search'
import { useScenarioStore } from '../../../src/renderer/state/scenario-store'
import { useSolveStore } from '../../../src/renderer/state/solve-store'
import { planeDay } from '../../support/days'

/** Each call waits for the test to answer it, so that the order of the answers is the test's to choose. */
const answers = vi.hoisted(() => ({}))
vi.mock('../../../src/renderer/transport/host', () => ({
  call: (name) => new Promise((resolve) => (answers[name] = resolve)),
  on: () => () => {},
}))

it('keeps following a solve that began while it was still asking for an earlier one', async () => {
  setActivePinia(createPinia())
  const day = planeDay(10, { A: { at: [1, 0], deliveries: [4] } })
  useScenarioStore().show({ id: 'monday', revision: 1, day, search: DEFAULT_SEARCH })
  const solving = useSolveStore()

  const rejoining = solving.rejoin('monday')
  void solving.solve()
  await vi.waitUntil(() => solving.running)
  answers['solve.find'](undefined)
  await rejoining
  expect(solving.running).toBe(true)
})
