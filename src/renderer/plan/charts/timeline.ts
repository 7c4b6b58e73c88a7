import { activitiesOf, onSameLeg, type Activity, type ActivityOf } from '../../../domain/evaluation/activity'
import type { EvaluatedRoute } from '../../../domain/evaluation/evaluate'
import {
  formatClock,
  siteLabel,
  vehicleName,
  workingHours,
  type Day,
  type Minutes,
  type TimeWindow,
} from '../../../domain/model'
import { violationText } from '../../../domain/rules/messages'
import { windowsText } from '../../../domain/sheets/sheet-text'
import { type Selection } from '../../state/selection'
import { timesText } from '../../wording/plans'

export type Span = [from: Minutes, to: Minutes]

/** A vehicle's day, or under the chosen vehicle one stop with the drive to it. */
export interface Lane extends EvaluatedRoute {
  visit?: ActivityOf<'serve'>
}

export const lanesOf = (routes: EvaluatedRoute[], chosen?: number): Lane[] =>
  routes.flatMap((evaluated) => {
    const visits = evaluated.route.vehicle === chosen ? activitiesOf(evaluated, 'serve') : []
    return [evaluated, ...visits.map((visit) => ({ ...evaluated, visit }))]
  })

export interface LanePicture {
  name: string
  text: string
  /** The customer's windows, or the vehicle's working hours. */
  windows: Span[]
  driving: Span[]
  waiting: Span[]
  service: Span[]
  reloads: Span[]
  breaks: Span[]
  /** Service that begins after the window has closed, or the drive home when that ends too late. */
  late: Span[]
}

const spanOf = ({ start, end }: Activity): Span => [start, end]

const openSpans = (...windows: (TimeWindow | undefined)[]): Span[] =>
  windows.flatMap(({ start, end } = {}): Span[] =>
    (start ?? end) === undefined ? [] : [[start ?? -Infinity, end ?? Infinity]],
  )

export function pictureOf(day: Day, { route, type, departure, back, visit, ...whole }: Lane): LanePicture {
  const inLane = (activity: Activity) => !visit || onSameLeg(activity, visit)
  const lane = { activities: whole.activities.filter(inLane) }
  const late = whole.violations.filter(({ kind, at }) => kind === 'time' && inLane(at))
  const drives = activitiesOf(lane, 'drive')
  const spans = {
    driving: drives.map(spanOf),
    waiting: activitiesOf(lane, 'wait').map(spanOf),
    service: activitiesOf(lane, 'serve').map(spanOf),
    reloads: activitiesOf(lane, 'reload').map(spanOf),
    breaks: activitiesOf(lane, 'break').map(spanOf),
    late: late.map(({ at }) => spanOf((at.kind === 'return' && drives.find((drive) => onSameLeg(drive, at))) || at)),
  }
  const textOf = (...facts: string[]) =>
    [...facts, ...late.map((violation) => violationText(day, violation))].filter(Boolean).join(' · ')
  if (!visit) {
    const hours = workingHours(day, type)
    const clocks = (span: Span) => span.map(formatClock).join('–')
    const pauses = [
      ...spans.reloads.map((span) => `reloads ${clocks(span)}`),
      ...spans.breaks.map((span) => `break ${clocks(span)}`),
    ]
    return {
      name: vehicleName(route),
      text: textOf(clocks([departure, back]), ...pauses),
      windows: hours.end < Infinity ? openSpans(hours) : [],
      ...spans,
    }
  }
  const windows = openSpans(visit.site.window, visit.site.secondWindow)
  const hours = windowsText(visit.site)
  return { name: siteLabel(visit.site), text: textOf(timesText(visit), hours && `open ${hours}`), windows, ...spans }
}

const TICK_STEPS: Minutes[] = [5, 10, 15, 30, 60, 120, 180, 360, 720, 1440]

export interface TimeAxis {
  start: Minutes
  end: Minutes
  ticks: Minutes[]
}

/** From the first departure to the last return, in round steps. */
export function axisOf(routes: EvaluatedRoute[], mostTicks: number): TimeAxis {
  const first = routes.reduce((time, { departure }) => Math.min(time, departure), Infinity)
  const last = routes.reduce((time, { back }) => Math.max(time, back), first + 1)
  const least = (last - first) / Math.max(1, mostTicks)
  const step = TICK_STEPS.find((minutes) => minutes >= least) ?? Math.ceil(least / 1440) * 1440
  const start = Math.floor(first / step) * step
  const count = Math.ceil((last - start) / step)
  return { start, end: start + count * step, ticks: Array.from({ length: count }, (_, tick) => start + tick * step) }
}

/** With a `time`, a vehicle's lane selects the stop that the vehicle is then at or driving to. */
export function selectionOf(lane: Lane, time = Infinity): Selection {
  const visit = lane.visit ?? activitiesOf(lane, 'serve').find(({ end }) => time <= end)
  return { vehicle: lane.route.vehicle, ...(visit && { customer: visit.site.id, stop: visit.stop }) }
}
