import { causeTraits, describeQuantity, formatClock, formatDuration, siteLabel } from '../model'
import type { Cause, Day, Part, Unassigned } from '../model'
import { counted, plural } from '../plural'
import type { Violation } from './rule'

export function violationText(day: Day, { rule, at, value, limit, name, withBrokenDown }: Violation): string {
  switch (rule) {
    case 'capacity':
      return `Overloaded by ${describeQuantity(value - limit, day.unit)}`
    case 'volume':
      return `Over the volume by ${describeQuantity(value - limit, day.volumeUnit)}`
    case 'time-window':
      return `Reaches ${siteLabel(at.site)} at ${formatClock(value)}; it closes at ${formatClock(limit)}`
    case 'back-late':
      return `Back at ${formatClock(value)}; the working day ends at ${formatClock(limit)}`
    case 'max-duration':
      return `Takes ${formatDuration(value)}; a route may take ${formatDuration(limit)}`
    case 'unreachable':
      return 'There is no road for this leg'
    case 'keep-together':
      return `${siteLabel(at.site)} gets a second stop, but splitting is off`
    case 'trips':
      return `Makes ${counted(value, 'trip')}; this vehicle may make ${limit}`
    case 'reload-late':
      return `Leaves again at ${formatClock(value)}; the depot closes at ${formatClock(limit)}`
    case 'depot':
      return `An order for ${siteLabel(at.site)} belongs to the depot ${name}`
    case 'skills':
      return `An order for ${siteLabel(at.site)} needs a vehicle with ${name}`
    case 'required-vehicle':
      return name === undefined
        ? `${siteLabel(at.site)} requires a vehicle that is no longer in the fleet`
        : `${siteLabel(at.site)} must be served by ${name}`
    case 'max-visits':
      return `${siteLabel(at.site)} gets ${counted(value, 'stop')}, and accepts ${limit}`
    case 'fleet': {
      const text =
        name === undefined ? `The day is limited to ${limit} vehicles` : `The fleet has only ${limit} of "${name}"`
      return withBrokenDown ? `${text}, counting those that have broken down` : text
    }
  }
}

/** The stored `reason` and `message` both follow from the cause. */
export const unassignedFor = (day: Day, { order, quantity }: Part, cause: Cause): Unassigned => ({
  order,
  quantity,
  reason: causeTraits(cause.code).reason,
  message: causeText(day, cause),
  cause,
})

function causeText(day: Day, { code, value = 0, limit = 0, name, withLocked }: Cause): string {
  const [size, room] = [value, limit].map((amount) => describeQuantity(amount, day.unit))
  const [volume, space] = [value, limit].map((amount) => describeQuantity(amount, day.volumeUnit))
  // Rounded up, so that a time that is too late never reads the same as its limit.
  const minutes = Math.ceil(value - 1e-6)
  const whole = day.rules.split === 'none'
  const piece = whole ? 'It' : 'Its largest piece'
  const enlarge = whole ? 'Let orders be cut into parts, or use a larger vehicle.' : 'Use a larger vehicle.'
  const addVehicle = withLocked ? 'Add a vehicle, unlock a route' : 'Add a vehicle'
  switch (code) {
    case 'by-hand':
      return 'Taken off its route by hand.'
    case 'refused':
      return 'The customer refused it.'
    case 'nobody-there':
      return 'Nobody was there.'
    case 'on-locked-route':
      return `Its goods are on board ${name ?? `vehicle ${value}`}, whose route is locked. Unlock the route.`
    case 'broke-down':
      return `${name ?? `Vehicle ${value}`} broke down.`
    case 'missed':
      return 'It was not done on its trip, so it has to be planned again.'
    case 'not-planned':
      return 'It has not been planned again yet.'
    case 'vehicles-left':
      return `Every vehicle that could take it has left, and may not reload. ${addVehicle}, or allow another trip.`
    case 'off-the-map':
      return name ?? ''
    case 'no-way':
      return `There is no way from the depot to ${name} and back. Check its position or its distances.`
    case 'too-heavy':
      return `${piece} is ${size}, and the largest vehicle carries ${room}. ${enlarge}`
    case 'too-bulky':
      return `${piece} has a volume of ${volume}, and no vehicle that can carry it holds more than ${space}. ${enlarge}`
    case 'time-window':
      return `Closes at ${formatClock(limit)}; the earliest a vehicle can be there is ${formatClock(minutes)}. Widen the window, or start the day earlier.`
    case 'back-late':
      return `A vehicle that goes only there is back at ${formatClock(minutes)}, and the working day ends at ${formatClock(limit)}. Lengthen the shift or the depot's hours.`
    case 'max-duration':
      return `Going only there and back takes ${formatDuration(minutes)}, and a route may take ${formatDuration(limit)}. Allow longer routes.`
    case 'skills':
      return `No vehicle that could take it has ${name}. Give a vehicle that skill, or take it off the order.`
    case 'required-vehicle':
      return name === undefined
        ? 'The customer requires a vehicle that is no longer in the fleet. Choose another for the customer.'
        : `The customer must be served by ${name}, which is not available. Put that vehicle in the day's fleet, or change the customer.`
    case 'required-lacks-skill':
      return `The customer must be served by ${name}, which lacks a skill that the order needs. Choose another vehicle for the customer, or change the skills.`
    case 'required-too-small':
      return `The customer must be served by ${name}, which is too small for it. Choose another vehicle for the customer, or let orders be cut into parts.`
    case 'required-elsewhere':
      return `The customer must be served by ${name}, which starts at another depot. Choose another vehicle for the customer, or change the order's depot.`
    case 'required-full':
      return `The customer must be served by ${name}, which has no room or time left for it. Choose another vehicle for the customer, or raise its priority.`
    case 'depot-without-vehicle':
      return `It belongs to the depot ${name}, which has no vehicle. Add one there.`
    case 'goods-late':
      return `Its goods are ready at ${formatClock(value)}, too late to be delivered today. Have them ready earlier, or allow a later delivery.`
    case 'max-visits':
      return `The customer accepts ${counted(limit, 'stop')}, and there is no room for it in ${plural(limit, 'that one', 'those')}. Allow more visits.`
    case 'pinned':
      return 'It is pinned to a vehicle that can no longer take it. Unpin it.'
    case 'no-vehicle':
      return `No vehicle is left for it. ${addVehicle}.`
    case 'no-room':
      return `No vehicle has room for ${size}; the most room left is ${room}. ${addVehicle}, or raise its priority.`
    case 'no-volume':
      return `No vehicle has room for its volume. ${addVehicle}, or raise its priority.`
    case 'no-room-together':
      return `No vehicle has room for all of this customer's orders in one stop. ${addVehicle}, or allow splitting.`
    case 'no-room-on-the-way':
      return `No vehicle has room for it on a leg from which it can get there. ${addVehicle}, or raise its priority.`
    case 'no-time':
      return `No vehicle with room has time for another stop. ${addVehicle}, or allow a longer day.`
    case 'no-time-in-window':
      return `No vehicle with room can be there by ${formatClock(limit)} and keep its other times. ${addVehicle}, or widen the window.`
  }
}
