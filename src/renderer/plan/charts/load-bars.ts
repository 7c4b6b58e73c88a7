import { activitiesOf, loadedLegs, onSameLeg } from '../../../domain/evaluation/activity'
import { violationsOnLeg, type EvaluatedRoute } from '../../../domain/evaluation/evaluate'
import type { Load } from '../../../domain/evaluation/loads'
import { siteLabel, vehicleName, type Day, type Quantity } from '../../../domain/model'
import { violationText } from '../../../domain/rules/messages'
import { tripNumber } from '../../map/scene/route-colours'
import { type Selection } from '../../state/selection'
import { formatQuantity } from '../../ui/format'

/** The field of a leg that a chart shows. */
export type Measure = 'load' | 'volume'

export interface LoadBar extends Load {
  limit?: Quantity
  /** Under the bar. */
  tick: string
  /** Which leg or vehicle it is. */
  subject: string
  violations: string[]
  /** A line parts it from the bar before: another trip, or among trips another vehicle. */
  parted: boolean
  selection: Selection
}

/** The vehicle type's limit on each measure, and the rule that checks it. */
const LIMITS = { load: 'capacity', volume: 'volume' } as const

/** A bar for each leg, named after the stop that it leads to. */
export function legBars(day: Day, evaluated: EvaluatedRoute, measure: Measure): LoadBar[] {
  const otherRule = LIMITS[measure === 'load' ? 'volume' : 'load']
  const stops = activitiesOf(evaluated, 'serve')
  return loadedLegs(evaluated).map((drive) => {
    const to = stops.find((stop) => onSameLeg(stop, drive))
    const home = day.otherDepots?.length ? `To ${siteLabel(drive.site)}` : 'Back to the depot'
    const [tick, subject] = to
      ? [String(to.stop + 1), `To ${to.stop + 1}. ${siteLabel(to.site)}`]
      : drive.kind === 'drive'
        ? ['Back', home]
        : ['End', 'After the last stop']
    return {
      ...drive[measure],
      limit: evaluated.type[LIMITS[measure]],
      tick,
      subject: evaluated.trips.length > 1 ? `Trip ${drive.trip + 1} · ${subject}` : subject,
      parted: drive.trip > 0 && drive.leg === 0,
      violations: violationsOnLeg(evaluated, drive)
        .filter(({ rule }) => rule !== otherRule)
        .map((violation) => violationText(day, violation)),
      selection: { vehicle: evaluated.route.vehicle, ...(to && { customer: to.site.id, stop: to.stop }) },
    }
  })
}

/** A bar for each trip of each vehicle, at its fullest. */
export function vehicleBars(day: Day, routes: EvaluatedRoute[], measure: Measure): LoadBar[] {
  const reloads = routes.some(({ trips }) => trips.length > 1)
  return routes.flatMap(({ route, type, trips, violations }, place) =>
    trips.map((stretch, trip) => ({
      ...loadedLegs(stretch)
        .map((leg) => leg[measure])
        .reduce((peak, load) => (load.total > peak.total ? load : peak)),
      limit: type[LIMITS[measure]],
      ...(trips.length > 1
        ? {
            tick: tripNumber(route.vehicle, trip),
            subject: `${vehicleName(route)}, trip ${trip + 1}`,
            selection: { vehicle: route.vehicle, trip },
          }
        : { tick: String(route.vehicle), subject: vehicleName(route), selection: { vehicle: route.vehicle } }),
      parted: reloads && place > 0 && trip === 0,
      violations: violations
        .filter(({ at }) => at.trip === trip)
        .slice(0, 1)
        .map((violation) => violationText(day, violation)),
    })),
  )
}

export function barText({ total, limit, deliveries, pickups }: LoadBar, unit: string): string {
  const amount =
    limit === undefined ? formatQuantity(total, unit) : `${formatQuantity(total)} of ${formatQuantity(limit, unit)}`
  return `${amount} (${formatQuantity(deliveries)} to drop, ${formatQuantity(pickups)} collected)`
}

export interface Plot {
  left: number
  top: number
  width: number
  height: number
}

/** SVG paths for the bars, however many there are. */
export function plotBars(bars: LoadBar[], { left, top, width, height }: Plot) {
  const highest = bars.reduce((most, bar) => Math.max(most, bar.total, bar.limit ?? 0), 1)
  const step = width / bars.length
  const gap = step < 4 ? 0 : Math.max(Math.min(4, step / 5), step - 72)
  const x = (place: number) => left + place * step
  const y = (amount: Quantity) => top + height * (1 - amount / highest)
  const boxes = (span: (bar: LoadBar) => Quantity[]) =>
    bars
      .map((bar, place) => {
        const [from, to] = span(bar)
        return to > from ? `M${x(place) + gap / 2} ${y(from)}V${y(to)}h${step - gap}V${y(from)}z` : ''
      })
      .join('')
  return {
    step,
    x,
    y,
    highest,
    deliveries: boxes((bar) => [0, bar.deliveries]),
    pickups: boxes((bar) => [bar.deliveries, bar.total]),
    excess: boxes((bar) => [bar.limit ?? Infinity, bar.total]),
    partings: bars.map(({ parted }, place) => (parted ? `M${x(place)} ${top - 6}V${y(0) + 18}` : '')).join(''),
    violations: bars
      .map((bar, place) => (bar.violations.length ? `M${x(place)} ${top - 6}h${step}V${y(0) + 18}h${-step}z` : ''))
      .join(''),
    limit: bars
      .map(({ limit }, place) =>
        limit === undefined
          ? ''
          : `${bars[place - 1]?.limit === limit ? '' : `M${x(place)} ${y(limit)}`}H${x(place + 1)}`,
      )
      .join(''),
  }
}
