import { InputError } from '../../domain/input-error'
import { currentTrip, named, partsOn, standingOf, vehicleName, type Day, type Route } from '../../domain/model'
import { fieldError } from '../../domain/rules/rule'

const ORDERS_NAMED = 5

/** Throws if the route has to stay with its vehicle, which is off or no longer in the fleet. */
export function refuseMissingVehicle(day: Day, route: Route, pinned: Set<string>): void {
  const message = refusal(day, route, pinned)
  if (message) throw new InputError([fieldError('fleet', message)])
}

function refusal(day: Day, route: Route, pinned: Set<string>): string | undefined {
  const name = vehicleName(named(day, route))
  const isOff = standingOf(day, route) === 'off'
  if (currentTrip(route) >= 0)
    return isOff
      ? `${name} has left the depot, but is off today. Switch it back on, and mark it as broken down if it cannot go on.`
      : `${name} has left the depot, but is no longer in the day's fleet. Put it back, and mark it as broken down if it cannot go on.`
  if (route.locked)
    return isOff
      ? `${name} is off today, but its route is locked. Unlock the route, or switch the vehicle back on.`
      : `${name} is no longer in the fleet, but its route is locked. Unlock the route, or put the vehicle back.`
  const ids = [...new Set(partsOn(route).map(({ order }) => order))].filter((order) => pinned.has(order))
  if (ids.length === 0) return undefined
  const orders = [...ids.slice(0, ORDERS_NAMED), ...(ids.length > ORDERS_NAMED ? ['…'] : [])].join(', ')
  return isOff
    ? `${name} is off today, but has pinned orders: ${orders}. Unpin them, or switch the vehicle back on.`
    : `${name} is no longer in the fleet, but has pinned orders: ${orders}. Unpin them, or put the vehicle back.`
}
