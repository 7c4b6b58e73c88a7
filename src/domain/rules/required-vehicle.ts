import { activitiesOf } from '../evaluation/activity'
import type { Rule } from './rule'

/** A customer that requires a vehicle is served by no other. */
export const requiredVehicle: Rule = {
  *settings({ customers }) {
    if (customers.some((customer) => customer.vehicleType)) yield ["a customer's required vehicle", 'customers']
  },
  *checkRoute(itinerary) {
    for (const at of activitiesOf(itinerary, 'serve')) {
      const { vehicleType: name = itinerary.type.id } = at.site
      if (name !== itinerary.type.id) yield { rule: 'required-vehicle', kind: 'other', at, value: 0, limit: 0, name }
    }
  },
}
