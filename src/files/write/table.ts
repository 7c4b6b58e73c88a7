import {
  describeQuantity,
  distanceLabel,
  formatClock,
  runStatistics,
  siteLabel,
  toUnits,
  typeName,
} from '../../domain/model'
import type { Day, PlannedDay, SearchReport } from '../../domain/model'
import type { ExportOptions } from '../../domain/sheets/exports'
import { usesFewestVehicles } from '../../domain/evaluation/fewest'
import { counted } from '../../domain/plural'
import {
  amountText,
  shortDistanceLabel,
  hasCosts,
  hasVolumes,
  orderConditions,
  pauseText,
  vehicleTitle,
  windowsText,
} from '../../domain/sheets/sheet-text'
import {
  isPause,
  sheetsOf,
  stepsOf,
  timeOf,
  type Pause,
  type LeftOrder,
  type SheetOrder,
  type Sheets,
  type VehicleSheet,
  type Visit,
} from '../../domain/sheets/sheets'
import { alignedLines, harmless } from './terminal'
import { utf8 } from './text'

const facts = (...parts: (string | false | undefined)[]): string => harmless(parts.filter(Boolean).join(' · '))

/** For a terminal. The summary comes last, where it stays in view. */
export function writeTable(planned: PlannedDay, { vehicle }: ExportOptions): Uint8Array {
  const sheets = sheetsOf(planned, vehicle)
  const withVolumes = hasVolumes(sheets.day)
  const blocks = [
    ...sheets.vehicles.map((sheet) => [
      vehicleHeading(sheets.day, sheet),
      ...visitLines(sheets.day, sheet, withVolumes),
    ]),
    ...(sheets.unassigned.length ? [['Unassigned', ...unassignedLines(sheets.unassigned)]] : []),
    [summaryLine(sheets, planned), ...searchLines(planned.search)],
  ]
  return utf8(`${blocks.map((lines) => lines.join('\n')).join('\n\n')}\n`)
}

const vehicleHeading = (day: Day, { route, type, trips, distance, peakLoad }: VehicleSheet): string =>
  facts(
    vehicleTitle(route),
    day.fleet.length > 1 && typeName(type),
    trips.length > 1 && counted(trips.length, 'trip'),
    counted(route.stops.length, 'stop'),
    `${distance.toFixed(2)} ${shortDistanceLabel(day)}`,
    `peak load ${toUnits(peakLoad)} of ${describeQuantity(type.capacity, day.unit)}`,
  )

/** A visit takes a line for each order; its own figures stand on the first. */
interface Line {
  trip?: number
  step?: Visit | Pause
  visit?: Visit
  dropped?: SheetOrder
  collected?: SheetOrder
}

function stepLines(step: Visit | Pause): Line[] {
  if (isPause(step)) return [{ step }]
  return Array.from({ length: Math.max(1, step.dropped.length, step.collected.length) }, (_, line) => ({
    ...(line === 0 && { step, visit: step }),
    dropped: step.dropped[line],
    collected: step.collected[line],
  }))
}

function placeText(step: Visit | Pause): string {
  if (isPause(step)) return pauseText(step)
  return step.kind === 'stop' || step.atDepot ? siteLabel(step.site) : 'The day ends here'
}

const conditionsText = ({ dropped, collected }: Line): string =>
  [dropped, collected]
    .flatMap((entry) => {
      const conditions = entry && orderConditions(entry.order).join(', ')
      return conditions ? [dropped && collected ? `${entry.order.id}: ${conditions}` : conditions] : []
    })
    .join('; ')

function visitLines(day: Day, { trips }: VehicleSheet, withVolumes: boolean): string[] {
  const lines = trips.flatMap((trip) => {
    const [first, ...rest] = stepsOf(trip).flatMap(stepLines)
    return [{ ...first, trip: trips.length > 1 ? trip.number : undefined }, ...rest]
  })
  const ofVisit = (text: (visit: Visit) => string | false) => (line: Line) => (line.visit && text(line.visit)) || ''
  const orderText = (entry?: SheetOrder) => (entry ? `${entry.order.id} (${amountText(entry)})` : '')
  return alignedLines<Line>(
    [
      { heading: 'Trip', align: 'right', text: ({ trip }) => String(trip ?? '') },
      { heading: '#', align: 'right', text: ofVisit(({ kind, number }) => kind === 'stop' && String(number)) },
      { heading: 'Time', text: ({ step }) => (step ? formatClock(timeOf(step)) : '') },
      { heading: 'Wait', align: 'right', text: ofVisit(({ wait }) => wait >= 0.5 && `${Math.round(wait)} min`) },
      { heading: 'Customer', text: ({ step }) => (step ? placeText(step) : '') },
      { heading: 'Drop', text: ({ dropped }) => orderText(dropped) },
      { heading: 'Collect', text: ({ collected }) => orderText(collected) },
      { heading: 'Load', align: 'right', text: ofVisit(({ load }) => String(toUnits(load))) },
      { heading: 'Volume', align: 'right', text: ofVisit(({ volume }) => withVolumes && String(toUnits(volume))) },
      { heading: shortDistanceLabel(day), align: 'right', text: ofVisit((visit) => visit.runningDistance.toFixed(1)) },
      {
        heading: 'Open',
        text: ofVisit(({ kind, site }) => kind === 'stop' && !!site.secondWindow && windowsText(site)),
      },
      { heading: 'Reached by', text: ofVisit(({ byFerry }) => byFerry && 'ferry') },
      { heading: 'Conditions', text: conditionsText },
      { heading: 'Broken rule', text: ofVisit(({ brokenRules }) => brokenRules.join('; ')) },
    ],
    lines,
  )
}

const unassignedLines = (unassigned: LeftOrder[]): string[] =>
  alignedLines<LeftOrder>(
    [
      { heading: 'Order', text: ({ order }) => order.id },
      { heading: 'Customer', text: ({ site }) => siteLabel(site) },
      { heading: 'Quantity', align: 'right', text: (left) => amountText(left) },
      { heading: 'Why', text: ({ message }) => message },
    ],
    unassigned,
  )

function summaryLine({ day, summary, violations }: Sheets, planned: PlannedDay): string {
  const fewest = usesFewestVehicles(planned, { summary, violations })
  return facts(
    `${counted(summary.vehicles, 'vehicle')}${fewest ? ' (fewest possible)' : ''}`,
    summary.trips > summary.vehicles && counted(summary.trips, 'trip'),
    `${summary.distance.toFixed(2)} ${distanceLabel(day)}`,
    hasCosts(day) && `cost ${summary.cost.toFixed(2)}`,
    counted(summary.stops, 'stop'),
    `${Math.round(summary.fill * 100)}% full`,
    counted(summary.splitCustomers, 'split customer'),
    summary.unassigned > 0 && `${counted(summary.unassigned, 'order')} unassigned`,
  )
}

function searchLines({ algorithm, seed, iterations, seconds, optimal, interrupted, runs }: SearchReport): string[] {
  const search = facts(
    algorithm,
    `seed ${seed}`,
    counted(iterations, 'iteration'),
    `${seconds.toFixed(1)} s`,
    // Scripts may look for the word, so it appears only when it is true.
    optimal !== undefined && (optimal ? 'proven optimal' : 'a better plan may exist'),
    interrupted && 'stopped early',
  )
  if (!runs?.length) return [search]
  const { fluctuation, ...distances } = runStatistics(runs)
  const spread = Object.entries(distances).map(([name, distance]) => `${name} ${distance.toFixed(2)}`)
  return [search, facts(counted(runs.length, 'run'), ...spread, `fluctuation ${fluctuation.toFixed(2)}%`)]
}
