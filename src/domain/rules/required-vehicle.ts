import { activitiesOf } from '../evaluation/activity'
import { accepts, requiredName, requiresVehicle } from '../model'
import type { Rule } from './rule'

/** A customer that requires a vehicle, or a type, is served by no other. */
export const requiredVehicle: Rule = {
  *settings({ customers }) {
    if (customers.some(requiresVehicle)) yield ["a customer's required vehicle", 'customers']
  },
  *checkRoute(itinerary, day) {
    for (const at of activitiesOf(itinerary, 'serve'))
      if (!accepts(at.site, itinerary.type))
        yield { rule: 'required-vehicle', kind: 'other', at, value: 0, limit: 0, name: requiredName(day, at.site) }
  },
}
