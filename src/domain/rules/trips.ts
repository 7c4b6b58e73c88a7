import { allowsReloads, homeDepot, mostTrips, TIME_SLACK } from '../model'
import type { Rule } from './rule'

/** A vehicle makes no more trips than it may, and reloads within its depot's hours. */
export const trips: Rule = {
  *settings(day) {
    if (allowsReloads(day)) yield ['several trips a vehicle', day.rules.trips ? 'rules.trips' : 'fleet']
  },
  *checkRoute({ type, trips }, day) {
    const limit = mostTrips(day, type)
    if (trips.length > limit)
      yield { rule: 'trips', kind: 'other', at: trips[limit].activities[0], value: trips.length, limit }
    const closes = homeDepot(day, type).window?.end ?? Infinity
    for (const { departure, activities } of trips.slice(1))
      if (departure > closes + TIME_SLACK)
        yield { rule: 'reload-late', kind: 'time', at: activities[0], value: departure, limit: closes }
  },
}
