const DAY_MS = 24 * 60 * 60 * 1000
/** Weeks start on Monday, and day 0 was a Thursday. */
const weekOf = (time: string) => Math.floor((Date.parse(time) / DAY_MS + 3) / 7)

const PERIODS = {
  each: (time: string) => time,
  day: (time: string) => time.slice(0, 10),
  week: weekOf,
  month: (time: string) => time.slice(0, 7),
}

/**
 * For each occasion, the last backup of how many periods is kept. Periods without one do not count. A backup that
 * holds damaged values is of its own kind, so that it can never push out a good one.
 */
const KEPT = {
  daily: { day: 5, week: 4, month: 6 },
  'with-damage': { day: 3 },
  'before-upgrade': { day: 3 },
  'before-restore': { each: 3 },
}

export type Occasion = keyof typeof KEPT

export const OCCASIONS = Object.keys(KEPT) as Occasion[]

/** Of backups of one occasion, newest first, those that are no longer needed. */
export function surplusOf<Backup extends { madeAt: string }>(backups: Backup[], occasion: Occasion): Backup[] {
  const kept = Object.entries(KEPT[occasion]).flatMap(([period, count]) => {
    const periods = backups.map(({ madeAt }) => PERIODS[period as keyof typeof PERIODS](madeAt))
    return backups.filter((_, at) => periods[at] !== periods[at - 1]).slice(0, count)
  })
  return backups.filter((backup) => !kept.includes(backup))
}
