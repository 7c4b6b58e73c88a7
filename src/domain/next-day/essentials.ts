import { isOnPlane, type Day } from '../model'

export const needsDepot = (day: Day): boolean => !day.depot.position && day.source.kind !== 'matrix'

/** A list of stops loads nothing, so any capacity will do for it. */
export const isListOfStops = ({ orders }: Day): boolean =>
  orders.length > 0 && orders.every((order) => !order.quantity && !order.volume)

export const needsCapacity = (day: Day): boolean => day.fleet.length === 0 && !isListOfStops(day)

/** Stops that take no time make every time on the sheets wrong. It is asked once, since 0 may be the answer. */
export const needsServiceTime = (day: Day, { askedServiceTime }: { askedServiceTime?: boolean }): boolean =>
  !askedServiceTime &&
  !isOnPlane(day) &&
  !day.rules.serviceMinutes &&
  !day.rules.minutesPerUnit &&
  day.customers.some((customer) => customer.serviceMinutes === undefined)
