import { servedStops } from '../evaluation/activity'
import type { Customer, Day } from '../model'
import type { Rule } from './rule'

export const mostVisits = ({ rules }: Day, customer: Customer): number =>
  customer.maxVisits ?? rules.maxVisits ?? Infinity

export const limitsVisits = (day: Day): boolean =>
  day.customers.some((customer) => mostVisits(day, customer) < Infinity)

/** A customer gets no more stops than it accepts, from all vehicles together. */
export const maxVisits: Rule = {
  *settings(day) {
    if (limitsVisits(day))
      yield ['a limit on visits per customer', day.rules.maxVisits ? 'rules.maxVisits' : 'customers']
  },
  *checkPlan(itineraries, day) {
    if (!limitsVisits(day)) return
    const visits = new Map<string, number>()
    for (const itinerary of itineraries)
      for (const at of servedStops(itinerary)) {
        const value = (visits.get(at.site.id) ?? 0) + 1
        visits.set(at.site.id, value)
        const limit = mostVisits(day, at.site)
        if (value > limit)
          yield { rule: 'max-visits', kind: 'other', vehicle: itinerary.route.vehicle, at, value, limit }
      }
  },
  linksStopsAt: (customer, day) => mostVisits(day, customer) < Infinity,
}
