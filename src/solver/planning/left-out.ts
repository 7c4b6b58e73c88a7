import { groupBy } from '../../domain/collections'
import { tripLoads, volumeOf } from '../../domain/evaluation/loads'
import {
  closingTime,
  indexDay,
  isOnTheRoad,
  mayCarry,
  mostTrips,
  requiredName,
  requiresVehicle,
} from '../../domain/model'
import type { Cause, Part, Route, Unassigned, VehicleType } from '../../domain/model'
import { dependsOnTime } from '../../domain/rules'
import { mostVisits } from '../../domain/rules/max-visits'
import { unassignedFor } from '../../domain/rules/messages'
import type { PreparedDay } from './prepare'

/** Says what kept each part off these trips. One more vehicle would have served any of them, so the fleet is full. */
export function explainLeftOut(prepared: PreparedDay, routes: Route[], parts: Part[]): Unassigned[] {
  if (parts.length === 0) return []
  const { day, earlier } = prepared
  const index = indexDay(day)
  const trips = routes.flatMap((route) => route.trips)
  const rooms = trips.map((trip) => {
    const type = index.groupOf(trip)
    const { capacity, volume = Infinity } = type
    const { loads, volumes } = tripLoads(index, trip)
    const roomAt = (leg: number) => ({ quantity: capacity - loads[leg].total, volume: volume - volumes[leg].total })
    const takes = { delivery: !trip.left, pickup: !trip.left || isOnTheRoad(trip) }
    return { type, takes, delivery: roomAt(0), pickup: roomAt(trip.stops.length) }
  })
  const allStops = [...trips, ...prepared.locked].flatMap(({ stops }) => stops)
  const stopsAt = groupBy(
    allStops.filter(({ parts }) => parts.length > 0),
    (stop) => stop.customer,
  )
  const withTripsLeft = routes.flatMap((route) => {
    const type = index.groupOf(route)
    return route.trips.length < mostTrips(day, type) ? [type] : []
  })

  function causeOf(part: Part): Cause {
    const order = index.order(part.order)
    const directWay = prepared.unlikely.get(order.id)
    if (directWay) return directWay
    if (earlier?.pinned?.includes(order.id)) return { code: 'pinned' }
    const customer = index.customer(order.customer)
    const accepted = mostVisits(day, customer)
    if ((stopsAt.get(customer.id)?.length ?? 0) >= accepted) return { code: 'max-visits', limit: accepted }
    if (requiresVehicle(customer)) return { code: 'required-full', name: requiredName(day, customer) }
    const suitable = rooms.filter(({ type }) => mayCarry(day, type, order))
    if (suitable.length === 0) return { code: 'no-vehicle' }
    const limit = closingTime(customer)
    const noTime: Cause = limit === undefined ? { code: 'no-time' } : { code: 'no-time-in-window', limit }
    const fits = ({ capacity, volume = Infinity }: VehicleType) =>
      part.quantity <= capacity && volumeOf(order, part) <= volume
    // A further trip would have had room.
    if (dependsOnTime(day) && withTripsLeft.some((type) => mayCarry(day, type, order) && fits(type))) return noTime
    const allowed = suitable.filter(({ takes }) => takes[order.type])
    if (allowed.length === 0) return { code: 'vehicles-left' }
    const carrying = allowed.map((room) => room[order.type]).filter((room) => room.quantity >= part.quantity)
    if (carrying.length === 0) {
      const most = allowed.reduce((largest, room) => Math.max(largest, room[order.type].quantity), 0)
      return { code: 'no-room', value: part.quantity, limit: most }
    }
    if (carrying.every((room) => room.volume < volumeOf(order, part))) return { code: 'no-volume' }
    if (!dependsOnTime(day)) return { code: day.rules.keepTogether ? 'no-room-together' : 'no-room-on-the-way' }
    return noTime
  }
  const locks = prepared.locked.some((route) => route.locked) && { withLocked: true }
  return parts.map((part) => unassignedFor(day, part, { ...causeOf(part), ...locks }))
}
