import { loadedLegs } from '../evaluation/activity'
import { fieldError, fleetFields, type Rule } from './rule'

export const capacity: Rule = {
  settings: () => [['a capacity', 'fleet']],
  *validate(day) {
    for (const { type, field, vehicle } of fleetFields(day))
      if (!(type.capacity > 0)) yield fieldError(`${field}.capacity`, `The capacity of ${vehicle} must be more than 0.`)
  },
  *checkRoute(itinerary) {
    const limit = itinerary.type.capacity
    for (const at of loadedLegs(itinerary))
      if (at.load.total > limit) yield { rule: 'capacity', kind: 'load', at, value: at.load.total, limit }
  },
}
