/** A delivery's goods are at the depot, on one vehicle or at the customer. */
import { groupBy, sum } from '../collections'
import type { Plan } from './plan'
import type { Part } from './planned-trip'
import { partsOn, tripsOf, type Trip } from './route'

export const joinParts = (parts: Part[]): Part[] =>
  [...groupBy(parts, (part) => part.order)].map(([order, shares]) => ({
    order,
    quantity: sum(shares, (share) => share.quantity),
  }))

/** It has left, and has neither come back nor broken down. */
export const isOnTheRoad = ({ left, stranded }: Trip): boolean => left !== undefined && !left.unloaded && !stranded

/** What a trip left with and has no stop for: refused, cancelled or taken off. */
export function spareLoad(trip: Trip): Part[] {
  const used = new Map(joinParts(partsOn(trip)).map(({ order, quantity }) => [order, quantity]))
  return (trip.left?.loaded ?? []).flatMap(({ order, quantity }) => {
    const spare = quantity - (used.get(order) ?? 0)
    return spare > 0 || !used.has(order) ? [{ order, quantity: spare }] : []
  })
}

/**
 * The trips on the road that carry goods of this order without a stop for them. The load of a vehicle that broke down
 * does not count, because the depot replaces it.
 */
export const spareOnBoard = (plan: Plan, order: string): { trip: Trip; quantity: number }[] =>
  tripsOf(plan)
    .filter((trip) => isOnTheRoad(trip) && trip.left!.loaded.some((part) => part.order === order))
    .flatMap((trip) =>
      spareLoad(trip).flatMap((part) => (part.order === order ? { trip, quantity: part.quantity } : [])),
    )
