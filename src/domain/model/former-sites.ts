import { sitesOf, type Day } from './day'
import type { DrivenTrip, Facts } from './facts'
import type { Site } from './site'

/** The places that the facts need distances to, as far as `known` has them. A customer that was served stays in the day. */
export function sitesPassed(trips: DrivenTrip[], known: Site[]): Site[] {
  const ids = new Set(
    trips.flatMap(({ left: { depot, heading }, stops }) => [
      depot,
      ...(heading ? [heading.from, heading.site] : []),
      ...stops.filter(({ parts }) => parts.length === 0).map(({ customer }) => customer),
    ]),
  )
  return known
    .filter(({ id }) => ids.has(id))
    .map(({ id, name, position }) => ({ id, ...(name !== undefined && { name }), ...(position && { position }) }))
}

/** The day to plan from these facts: taking a place out of the day does not move a vehicle that is there. */
export function withFormerSites(given: Day, facts?: Facts): Day {
  if (!facts?.sites && !given.formerSites) return given
  const { formerSites: _, ...day } = given
  const present = new Set(sitesOf(day).map(({ id }) => id))
  const formerSites = (facts?.sites ?? []).filter(({ id }) => !present.has(id))
  return formerSites.length > 0 ? { ...day, formerSites } : day
}
