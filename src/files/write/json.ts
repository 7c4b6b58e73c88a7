import { distanceLabel, formatClock, runStatistics, toUnits, typeName } from '../../domain/model'
import type { Day, PlannedDay, SearchReport } from '../../domain/model'
import { violationText } from '../../domain/rules/messages'
import { hasVolumes, isPart } from '../../domain/sheets/sheet-text'
import {
  sheetsOf,
  stopsOf,
  type Pause,
  type SheetOrder,
  type TripSheet,
  type VehicleSheet,
} from '../../domain/sheets/sheets'
import { rounded, utf8 } from './text'

/** Scripts rely on these names: add to them, but never rename or remove one. */
export function writeJson(planned: PlannedDay): Uint8Array {
  const { day, summary, vehicles, unassigned } = sheetsOf(planned)
  const withVolumes = hasVolumes(day)
  const document = {
    format: 'splitload-plan',
    version: 1,
    summary: {
      vehicles: summary.vehicles,
      trips: summary.trips,
      minimumVehicles: planned.minimumVehicles,
      distance: rounded(summary.distance),
      stops: summary.stops,
      splitCustomers: summary.splitCustomers,
      unassigned: summary.unassigned,
      cost: rounded(summary.cost),
      fill: rounded(summary.fill, 4),
    },
    units: { quantity: day.unit, volume: day.volumeUnit, distance: distanceLabel(day) },
    routes: vehicles.flatMap((sheet) => sheet.trips.map((_, number) => tripJson(day, sheet, number, withVolumes))),
    unassigned: unassigned.map((left) => ({
      ...partJson(left),
      reason: left.reason,
      message: left.message,
      customer: left.site.id,
    })),
    search: searchJson(planned.search),
  }
  return utf8(`${JSON.stringify(document, null, 2)}\n`)
}

export const partJson = (entry: SheetOrder) => ({
  order: entry.order.id,
  quantity: toUnits(entry.quantity),
  orderQuantity: isPart(entry) ? toUnits(entry.order.quantity) : undefined,
  volume: entry.volume === undefined ? undefined : toUnits(entry.volume),
  skills: entry.order.skills,
  depot: entry.order.depot,
  goodsReady: entry.order.goodsReady === undefined ? undefined : formatClock(entry.order.goodsReady),
})

export function pauseJson({ pauses }: TripSheet, kind: Pause['kind']) {
  const pause = pauses.find((other) => other.kind === kind)
  return pause && { start: formatClock(pause.start), end: formatClock(pause.end) }
}

/** An entry of `routes` is one trip. A vehicle's fixed cost goes on its first, and a reload's time on the one before. */
function tripJson(day: Day, { route, type, trips, violations }: VehicleSheet, number: number, withVolumes: boolean) {
  const trip = trips[number]
  const paidHours = ((trips.at(number + 1)?.departure ?? trip.back) - trip.departure) / 60
  const end = trip.visits[trip.visits.length - 1]
  const broken = violations
    .filter(({ at }) => at.trip === number)
    .map((violation) => ({ rule: violation.rule, leg: violation.at.leg, message: violationText(day, violation) }))
  return {
    vehicle: String(route.vehicle),
    name: route.name,
    vehicleType: typeName(type),
    trip: number + 1,
    depot: trip.visits[0].site.id,
    endDepot: end.atDepot ? end.site.id : null,
    distance: rounded(trip.distance),
    startLoad: toUnits(trip.visits[0].load),
    startVolume: withVolumes ? toUnits(trip.visits[0].volume) : undefined,
    peakLoad: toUnits(trip.peakLoad),
    cost: rounded(
      (number === 0 ? type.fixedCost : 0) + trip.distance * type.costPerKm + paidHours * (type.costPerHour ?? 0),
    ),
    departure: formatClock(trip.departure),
    return: formatClock(trip.back),
    returnByFerry: end.byFerry || undefined,
    duration: rounded(trip.duration, 1),
    break: pauseJson(trip, 'break'),
    reload: pauseJson(trip, 'reload'),
    stops: stopsOf(trip).map((stop) => ({
      customer: stop.site.id,
      arrival: formatClock(stop.arrival),
      wait: rounded(stop.wait, 1),
      departure: formatClock(stop.departure),
      legDistance: rounded(stop.legDistance),
      byFerry: stop.byFerry || undefined,
      loadAfter: toUnits(stop.load),
      volumeAfter: withVolumes ? toUnits(stop.volume) : undefined,
      deliveries: stop.dropped.map(partJson),
      pickups: stop.collected.map(partJson),
    })),
    violations: broken.length ? broken : undefined,
  }
}

function searchJson({ algorithm, seed, iterations, seconds, optimal, interrupted, runs }: SearchReport) {
  const statistics = runs?.length ? runStatistics(runs) : undefined
  return {
    algorithm,
    seed,
    iterations,
    seconds: rounded(seconds, 3),
    optimal,
    interrupted,
    runs: runs?.map((run) => ({ seed: run.seed, vehicles: run.vehicles, distance: rounded(run.distance) })),
    ...(statistics && {
      best: rounded(statistics.best),
      mean: rounded(statistics.mean),
      worst: rounded(statistics.worst),
      fluctuation: rounded(statistics.fluctuation, 3),
    }),
  }
}
