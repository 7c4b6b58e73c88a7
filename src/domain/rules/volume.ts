import { loadedLegs } from '../evaluation/activity'
import { fieldError, fleetFields, type Rule } from './rule'

/** Forgives rounding in proportional volumes. */
export const VOLUME_SLACK = 1e-4

export const volume: Rule = {
  *settings({ fleet, orders }) {
    const limited = fleet.findIndex((type) => type.volume !== undefined)
    if (limited >= 0 && orders.some((order) => order.volume)) yield ['a volume limit', `fleet.${limited}.volume`]
  },
  *validate(day) {
    for (const { type, field, vehicle } of fleetFields(day))
      if (type.volume !== undefined && !(type.volume > 0))
        yield fieldError(`${field}.volume`, `The volume of ${vehicle} must be more than 0.`)
  },
  *checkRoute(itinerary) {
    const limit = itinerary.type.volume ?? Infinity
    for (const at of loadedLegs(itinerary))
      if (at.volume.total - limit > VOLUME_SLACK)
        yield { rule: 'volume', kind: 'load', at, value: at.volume.total, limit }
  },
}
