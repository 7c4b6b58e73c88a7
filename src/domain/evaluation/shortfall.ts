import { sum } from '../collections'
import {
  brokenDownIn,
  countOnDuty,
  countTaken,
  indexDay,
  mostTrips,
  nowOf,
  partsOn,
  shortageOf,
  tripsOf,
} from '../model'
import type { Day, Shortage, OrderType, Part, Plan, PlannedDay, Quantity } from '../model'

export const SHORTAGE_NAMES: Record<Shortage, string> = { room: 'No room', time: 'No time' }

export interface Shortfall {
  /** How many orders are left for each shortage. */
  orders: Record<Shortage, number>
  /** Present when the goods exceed what the fleet could carry even if every trip were full. */
  excess?: { type: OrderType; needed: Quantity; room: Quantity }
}

/** On all the trips that the vehicles in service may make. With a limit on vehicles, the roomiest count. */
function fleetRoom(day: Day, plan: Plan): Quantity {
  const brokenDown = brokenDownIn(plan)
  const types = indexDay(day).groups.map((type) => ({
    count: countOnDuty(type) - countTaken(day, type, brokenDown),
    room: type.capacity * mostTrips(day, type),
  }))
  let free = (day.rules.maxVehicles ?? Infinity) - brokenDown.length
  let total = 0
  for (const { count, room } of types.sort((a, b) => b.room - a.room)) {
    const used = Math.min(count, free)
    if (used > 0) total += used * room
    if (total === Infinity) break
    free -= Math.max(0, used)
  }
  return total
}

/** Undefined when no order is left for lack of room or time. */
export function shortfallOf({ day, plan }: Pick<PlannedDay, 'day' | 'plan'>): Shortfall | undefined {
  const left = plan.unassigned.filter(shortageOf)
  if (left.length === 0) return undefined
  const count = (shortage: Shortage) =>
    new Set(left.filter((part) => shortageOf(part) === shortage).map((part) => part.order)).size
  const orders = { room: count('room'), time: count('time') }
  // Once vehicles have left, the room that they have is no longer that of a whole day.
  if (nowOf(plan) !== undefined) return { orders }

  const wanted: Part[] = [...plan.trips.flatMap(partsOn), ...left]
  const [most] = (['delivery', 'pickup'] as const)
    .map((type) => ({
      type,
      needed: sum(wanted, (part) => (indexDay(day).order(part.order).type === type ? part.quantity : 0)),
    }))
    .sort((a, b) => b.needed - a.needed)
  const room = fleetRoom(day, plan)
  return most.needed > room ? { orders, excess: { ...most, room } } : { orders }
}

/** The customers with unassigned orders: those that get something, and those that get nothing. */
export function customersLeft({ day, plan }: Pick<PlannedDay, 'day' | 'plan'>): { partly: number; unserved: number } {
  const served = new Set(
    tripsOf(plan)
      .flatMap(partsOn)
      .map((part) => indexDay(day).order(part.order).customer),
  )
  const left = new Set(plan.unassigned.map((part) => indexDay(day).order(part.order).customer))
  const partly = [...left].filter((customer) => served.has(customer)).length
  return { partly, unserved: left.size - partly }
}
