import { depotsOf, formatClock, unitFor, siteLabel } from '../../domain/model'
import type { Day, LegShapes, PlannedDay, Position, Site } from '../../domain/model'
import type { ExportOptions } from '../../domain/sheets/exports'
import { coordinatesOf, routeLine } from '../../domain/sheets/route-line'
import {
  amountText,
  ORDER_ACTIONS,
  orderConditions,
  pauseText,
  tripTitle,
  vehicleTitle,
  windowsText,
} from '../../domain/sheets/sheet-text'
import { sheetsOf, stopsOf, timeOf, type TripSheet, type VehicleSheet, type Visit } from '../../domain/sheets/sheets'
import { utf8, xmlText } from './text'

const element = (tag: string, text?: string) => (text ? `<${tag}>${xmlText(text)}</${tag}>` : '')
const indented = (lines: string[]) => lines.map((line) => `  ${line}`)

function point(tag: string, position: Position | undefined, content = ''): string {
  if (!position) throw new Error('GPX cannot hold a site without a position')
  // The schema's decimals have no exponent, and its longitudes stop short of 180.
  const [longitude, latitude] = coordinatesOf(position).map((degrees) => degrees.toFixed(6))
  const place = `lat="${latitude}" lon="${longitude === '180.000000' ? '-180.000000' : longitude}"`
  return content ? `<${tag} ${place}>${content}</${tag}>` : `<${tag} ${place}/>`
}

const namedPoint = (tag: string, site: Site, name: string, description: (string | undefined)[]) =>
  point(tag, site.position, element('name', name) + element('desc', description.filter(Boolean).join(' · ')))

/** GPX 1.1: a waypoint for each stop, a route for each trip to navigate by, and its track where roads are known. */
export function writeGpx(planned: PlannedDay, { vehicle, title }: ExportOptions): Uint8Array {
  const { day, vehicles } = sheetsOf(planned, vehicle)
  const { shapes } = planned
  const stopPoints = (sheet: VehicleSheet) =>
    stopsOf(sheet).map((stop) => {
      const name = `${sheet.route.vehicle}.${stop.number} ${siteLabel(stop.site)}`
      return namedPoint('wpt', stop.site, name, visitFacts(day, stop))
    })
  const body = [
    `<metadata>${element('name', title || 'Splitload plan')}</metadata>`,
    ...depotsOf(day).map((depot) => namedPoint('wpt', depot, siteLabel(depot), [depot.address])),
    ...vehicles.flatMap(stopPoints),
    ...vehicles.flatMap((sheet) => sheet.trips.flatMap((trip) => routeLines(day, sheet, trip))),
    ...(shapes && Object.keys(shapes).length > 0
      ? vehicles.flatMap((sheet) => sheet.trips.flatMap((trip) => trackLines(sheet, trip, shapes)))
      : []),
  ]
  const root = '<gpx version="1.1" creator="Splitload" xmlns="http://www.topografix.com/GPX/1/1">'
  return utf8(['<?xml version="1.0" encoding="UTF-8"?>', root, ...indented(body), '</gpx>', ''].join('\n'))
}

function visitFacts(day: Day, { site, arrival, departure, dropped, collected, brokenRules }: Visit) {
  const jobs = [...dropped, ...collected].map((entry) => {
    const { id, type, notes } = entry.order
    const remarks = [...orderConditions(entry.order), notes].filter(Boolean).join('; ')
    return (
      `${ORDER_ACTIONS[type]} ${id}: ${amountText(entry)} ${unitFor(entry.order.quantity, day.unit)}`.trim() +
      (remarks && ` (${remarks})`)
    )
  })
  const hours = site.secondWindow && `Open ${windowsText(site)}`
  return [formatClock(arrival ?? departure ?? 0), site.address, site.phone, hours, ...jobs, ...brokenRules]
}

function heading(sheet: VehicleSheet, trip: TripSheet): string {
  const name = [vehicleTitle(sheet.route), tripTitle(sheet, trip)].filter(Boolean).join(' · ')
  const pauses = trip.pauses.map((pause) => `${formatClock(timeOf(pause))} ${pauseText(pause)}`)
  return element('name', name) + element('desc', pauses.join(' · ')) + `<number>${sheet.route.vehicle}</number>`
}

function routeLines(day: Day, sheet: VehicleSheet, trip: TripSheet): string[] {
  // A day that ends at the last stop has no further place to drive to.
  const places = trip.visits.filter((visit) => visit.kind === 'stop' || visit.atDepot || visit.brokenRules.length > 0)
  const points = places.map((visit) => {
    const name = visit.kind === 'stop' ? `${visit.number} ${siteLabel(visit.site)}` : siteLabel(visit.site)
    return namedPoint('rtept', visit.site, name, visitFacts(day, visit))
  })
  return ['<rte>', ...indented([heading(sheet, trip), ...points]), '</rte>']
}

function trackLines(sheet: VehicleSheet, trip: TripSheet, shapes: LegShapes): string[] {
  const sites = trip.visits.map(({ site }) => site)
  const points = routeLine(sites, shapes).map((position) => point('trkpt', position))
  return ['<trk>', ...indented([heading(sheet, trip), '<trkseg>', ...indented(points), '</trkseg>']), '</trk>']
}
