import { expect, test } from 'vitest'
import { DEFAULT_SEARCH } from '../../../../src/domain/model'
import { Random } from '../../../../src/domain/random'
import { prepare } from '../../../../src/solver/planning/prepare'
import { buildProblem } from '../../../../src/solver/problem/build-problem'
import { piecesOf } from '../../../../src/solver/problem/solution'
import { construct } from '../../../../src/solver/ruin-recreate/phases/construct'
import { fillGaps } from '../../../../src/solver/ruin-recreate/phases/fill-gaps'
import { planeDay } from '../../../support/days'

test('orders are added one by one where there is no time to unload them all', () => {
  // The drive takes 20 minutes, which leaves time for 40 units.
  const rules = { speed: 60, maxDuration: 60, minutesPerUnit: 1, maxVehicles: 1 }
  const day = planeDay(100, { A: { at: [10, 0], deliveries: [35, 20, 10] } }, { rules })
  const prepared = prepare({ day, search: DEFAULT_SEARCH })
  const worker = { problem: buildProblem(prepared), random: new Random(1), stopped: () => false }
  const left = ({ leftOut }) => [...piecesOf(leftOut)].map(([item]) => prepared.items[item].contents[0].lot.order.id)

  const first = construct(worker, { routes: [] })
  expect(left(first)).toHaveLength(3)
  const filled = fillGaps(worker, first)
  expect(left(filled)).toEqual(['A-D1'])
  expect(fillGaps(worker, filled)).toBe(filled)
})
