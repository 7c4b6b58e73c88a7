import type { Day, Minutes, Part, Trip, PlannedVehicle } from '../../domain/model'
import type { UnderWay, VehicleKind } from './problem'

/** A vehicle that has left the depot, divided into what is settled and what the search may change. */
export interface StartedVehicle extends PlannedVehicle {
  /** The trips that have left, up to the last stop that can no longer change. */
  settled: Trip[]
  /** The rest of the earlier plan: of the trip under way, which may have no stops, and then the later trips. */
  trips: Pick<Trip, 'stops'>[]
  /** The parts of `trips` that must stay on the trip under way. */
  onBoard: Part[]
  from: UnderWay
  start: Minutes
  /** The driver needs no further break. */
  rested: boolean
}

/** Its type's kind, for what is left of its day. Its fixed cost is already spent. */
export function kindUnderWay({ rules }: Day, kind: VehicleKind, vehicle: StartedVehicle): VehicleKind {
  const { settled, from, start, rested } = vehicle
  return {
    ...kind,
    count: 1,
    fixedCost: 0,
    start,
    end: Math.min(kind.end, settled[0].left!.at + (rules.maxDuration ?? Infinity)),
    trips: Math.max(1, kind.trips - settled.length + 1),
    break: rested ? undefined : kind.break,
    underWay: from,
  }
}
