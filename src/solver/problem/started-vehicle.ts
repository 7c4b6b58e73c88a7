import type { Day, Minutes, PlannedVehicle, Trip } from '../../domain/model'
import type { OnTheRoad, VehicleKind } from './problem'

/** A vehicle that no other can stand in for, because it has left, is being loaded or is running late. */
export interface StartedVehicle extends PlannedVehicle {
  /** The trips that have left, with the stops that the search cannot change. */
  settled: Trip[]
  /** The rest of the earlier plan. If it has left, the first is the rest of that trip, and may have no stops. */
  trips: Pick<Trip, 'stops'>[]
  /** When it goes on, if it has left. */
  out?: OnTheRoad & { start: Minutes; rested: boolean }
  ready: Minutes
  reloadedBy: Minutes
}

/** The same vehicle kind, limited to the rest of the day. The fixed cost of one that has left is already spent. */
export function remainingKind({ rules }: Day, kind: VehicleKind, vehicle: StartedVehicle): VehicleKind {
  const { settled, out, ready, reloadedBy } = vehicle
  const own = { ...kind, count: 1, ready, reloadedBy }
  if (!out) return own
  const { start, rested, ...onTheRoad } = out
  return {
    ...own,
    fixedCost: 0,
    start,
    end: Math.min(kind.end, settled[0].left!.at + (rules.maxDuration ?? Infinity)),
    trips: Math.max(1, kind.trips - settled.length + 1),
    break: rested ? undefined : kind.break,
    onTheRoad,
  }
}
