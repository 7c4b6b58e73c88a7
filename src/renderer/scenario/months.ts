import { groupBy } from '../../domain/collections'
import { today } from '../state/names'
import type { ScenarioEntry } from '../transport'

type ListRow = ScenarioEntry | { month: string; count: number }

const monthOf = (date: string) => date.slice(0, 'YYYY-MM'.length)

/** Scenarios, newest first, with a heading before each month that is over. */
export const underMonths = (scenarios: ScenarioEntry[], now = today()): ListRow[] =>
  [...groupBy(scenarios, ({ date }) => monthOf(date))].flatMap(([month, own]): ListRow[] => {
    const name = new Date(`${month}-15T12:00`).toLocaleDateString(undefined, { month: 'long', year: 'numeric' })
    return month < monthOf(now) ? [{ month: name, count: own.length }, ...own] : own
  })
