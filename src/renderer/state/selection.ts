import { sameValue } from '../../domain/editing/day-changes'
import { routesOf, type Plan } from '../../domain/model'

export interface MapSelection {
  vehicle?: number
  /** From 0. */
  trip?: number
  customer?: string
}

export interface Selection extends MapSelection {
  /** Tells two calls at one customer apart. From 0. */
  stop?: number
  order?: string
}

/** Fits a selection to a plan that may have changed. Returns `last` if the result equals it. */
export function settle(wanted: Selection, plan: Plan | undefined, last?: Selection): Selection {
  const { customer, order } = wanted
  const route = plan && routesOf(plan).find(({ vehicle }) => vehicle === wanted.vehicle)
  const calls = route?.stops.flatMap((stop, place) => (stop.customer === customer ? [place] : [])) ?? []
  const stop = calls.find((place) => place === wanted.stop) ?? calls.at(0)
  const trip = wanted.trip !== undefined && route?.trips[wanted.trip] && { trip: wanted.trip }
  const settled =
    route && stop === undefined
      ? { vehicle: route.vehicle, ...trip }
      : { vehicle: route?.vehicle, customer, stop, order }
  return last && sameValue(last, settled) ? last : settled
}
