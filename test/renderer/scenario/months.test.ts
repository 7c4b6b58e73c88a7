import { expect, test } from 'vitest'
import { underMonths } from '../../../src/renderer/scenario/months'

test('each month that is over gets a heading', () => {
  const scenarios = ['2026-04-01', '2026-03-02', '2026-02-27', '2026-02-02', '2025-02-03'].map((date) => ({ date }))
  const heading = (year, count) => ({ month: expect.stringContaining(year), count })
  const [april, march, late, early, lastYear] = scenarios
  expect(underMonths(scenarios, '2026-03-10')).toEqual([
    april,
    march,
    heading('2026', 2),
    late,
    early,
    heading('2025', 1),
    lastYear,
  ])
})
