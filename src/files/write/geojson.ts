import { violationText } from '../../domain/rules/messages'
import {
  depotsOf,
  formatClock,
  toUnits,
  typeName,
  type LegShapes,
  type PlannedDay,
  type Site,
} from '../../domain/model'
import type { ExportOptions } from '../../domain/sheets/exports'
import { coordinatesOf, routeLine } from '../../domain/sheets/route-line'
import { hasDepots, windowsText } from '../../domain/sheets/sheet-text'
import { hasTrips, sheetsOf, stopsOf, type Sheets, type TripSheet, type VehicleSheet } from '../../domain/sheets/sheets'
import { partJson, pauseJson } from './json'
import { rounded, utf8 } from './text'

const point = (site: Site, kind: string, properties: object = {}) => ({
  type: 'Feature',
  geometry: site.position ? { type: 'Point', coordinates: coordinatesOf(site.position) } : null,
  properties: { kind, customer: site.id, name: site.name, address: site.address, phone: site.phone, ...properties },
})

/** RFC 7946. A feature's `kind` is depot, route (one trip), stop or unassigned. */
export function writeGeoJson(planned: PlannedDay, { vehicle, title }: ExportOptions): Uint8Array {
  const sheets = sheetsOf(planned, vehicle)
  const { day, vehicles, unassigned } = sheets
  const features = [
    ...depotsOf(day).map((depot) => point(depot, 'depot')),
    ...vehicles.flatMap((sheet) => sheet.trips.map((trip) => routeFeature(sheets, sheet, trip, planned.shapes))),
    ...vehicles.flatMap((sheet) => sheet.trips.flatMap((trip) => stopFeatures(sheets, sheet, trip))),
    ...unassigned.map((left) =>
      point(left.site, 'unassigned', { ...partJson(left), reason: left.reason, message: left.message }),
    ),
  ]
  return utf8(`${JSON.stringify({ type: 'FeatureCollection', name: title, features })}\n`)
}

function routeFeature(sheets: Sheets, { route, type, violations }: VehicleSheet, trip: TripSheet, shapes?: LegShapes) {
  const sites = trip.visits.map(({ site }) => site)
  const line = routeLine(sites, shapes).map(coordinatesOf)
  return {
    type: 'Feature',
    // A line needs two points even when every stop is at the depot.
    geometry: { type: 'LineString', coordinates: line.length > 1 ? line : [line[0], line[0]] },
    properties: {
      kind: 'route',
      vehicle: String(route.vehicle),
      name: route.name,
      vehicleType: typeName(type),
      trip: hasTrips(sheets) ? trip.number : undefined,
      depot: hasDepots(sheets.day) ? sites[0].id : undefined,
      stops: stopsOf(trip).length,
      distance: rounded(trip.distance),
      departure: formatClock(trip.departure),
      return: formatClock(trip.back),
      break: pauseJson(trip, 'break'),
      reload: pauseJson(trip, 'reload'),
      brokenRules: violations
        .filter(({ at }) => at.trip === trip.number - 1)
        .map((violation) => violationText(sheets.day, violation)),
    },
  }
}

const stopFeatures = (sheets: Sheets, sheet: VehicleSheet, trip: TripSheet) =>
  stopsOf(trip).map((stop) =>
    point(stop.site, 'stop', {
      vehicle: String(sheet.route.vehicle),
      trip: hasTrips(sheets) ? trip.number : undefined,
      stop: stop.number,
      windows: stop.site.secondWindow && windowsText(stop.site),
      arrival: formatClock(stop.arrival),
      departure: formatClock(stop.departure),
      loadAfter: toUnits(stop.load),
      deliveries: stop.dropped.map(partJson),
      pickups: stop.collected.map(partJson),
      brokenRules: stop.brokenRules,
    }),
  )
