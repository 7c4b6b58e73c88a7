import { Scheduler } from '../../../domain/evaluation/scheduler'
import type { Minutes } from '../../../domain/model'
import type { Clock, VehicleKind } from '../../problem/problem'
import { RELOAD, type Visits } from '../state/visits'
import { StopSequence } from './stop-sequence'
import { DURATION, EARLIEST, FIELDS, join, LATEST, setSegment, WARP } from './time-segment'

/** Absorbs the rounding of single-precision driving times; `evaluate` forgives more than this. */
const TOLERANCE = 1e-3

const single = new Float64Array(FIELDS)
const trial = new Float64Array(FIELDS)
/** The stops that a trial puts in place of some of the route's. */
const splice = new StopSequence()
const scheduler = new Scheduler(TOLERANCE)

/** What is to be served at a new or an existing stop. */
export interface StopWork {
  site: number
  /** Minutes beyond the site's own service time. */
  handling: Minutes
  /** When its deliveries are ready. */
  release: Minutes
}

/**
 * One route's time segments from the start to each stop, and from each stop to the end. Segments cannot express a
 * break or a second window, so with those they only give a bound, and the scheduler gives the real times.
 */
export class TimeProfile {
  /** Minutes by which windows and the longest duration are broken. */
  timeWarp = 0
  duration = 0

  private readonly stops = new StopSequence()
  private upTo = new Float64Array(0)
  private from = new Float64Array(0)
  /** By the stop at which a trip starts: when its goods are ready. */
  private releases = new Float64Array(0)
  private kind!: VehicleKind
  private scheduled = false
  private durationMatters = false

  constructor(
    private readonly clock: Clock,
    private readonly visitTable: Visits,
  ) {}

  rebuild(kind: VehicleKind, visits: Int32Array, sites: Int32Array, length: number): void {
    const { clock, stops } = this
    this.kind = kind
    this.scheduled = kind.break !== undefined || clock.splitHours !== undefined
    this.durationMatters = this.scheduled || kind.costPerMinute > 0 || clock.maxDuration < Infinity
    if (this.releases.length < length + 2) {
      this.upTo = new Float64Array(visits.length * FIELDS)
      this.from = new Float64Array(visits.length * FIELDS)
      this.releases = new Float64Array(visits.length)
    }
    this.listStops(visits, sites, length)
    const { upTo, from } = this
    const { segments } = stops
    const end = (length + 1) * FIELDS
    for (let field = 0; field < FIELDS; field++) {
      upTo[field] = segments[field]
      from[end + field] = segments[end + field]
    }
    for (let at = 1; at <= length; at++)
      join(upTo, at * FIELDS, upTo, (at - 1) * FIELDS, this.drive(sites[at - 1], sites[at]), segments, at * FIELDS)
    for (let at = length; at >= 1; at--)
      join(from, at * FIELDS, segments, at * FIELDS, this.drive(sites[at], sites[at + 1]), from, (at + 1) * FIELDS)
    this.timeWarp = this.duration = 0
    if (length === 0) return
    join(trial, 0, upTo, 0, this.drive(sites[0], sites[1]), from, FIELDS)
    if (this.scheduled) {
      splice.length = 0
      this.schedule(0, 1)
    }
    this.timeWarp = this.trialTimeWarp()
    this.duration = trial[DURATION]
  }

  /**
   * What a stop adds in time warp, at `penalty` a minute, and in wages. It goes on `leg` of the trip that starts at
   * stop `first`, or joins the stop that this leg leads to. A result of `bound` or more may be too low.
   */
  costOfStop(first: number, leg: number, work: StopWork, penalty: number, bound: number): number {
    const { clock, stops } = this
    const { site } = work
    const joins = stops.sites[leg + 1] === site
    const delaysTrip = work.release > this.releases[first]
    if (joins && !delaysTrip && work.handling === 0) return 0
    const service = (joins ? stops.segments[(leg + 1) * FIELDS + DURATION] : clock.service[site]) + work.handling
    const after = joins ? leg + 2 : leg + 1
    // Time warp alone is quick to find, and most often settles it.
    const { upTo, from } = this
    const inward = clock.driveTo[site * clock.opens.length + stops.sites[leg]] * clock.scale
    const onward = this.drive(site, stops.sites[after])
    const arrival = this.finishAt(leg) + inward
    const late = arrival > clock.closes[site] ? arrival - clock.closes[site] : 0
    const begin = arrival > clock.opens[site] ? arrival - late : clock.opens[site]
    const lateAfter = begin + service + onward - from[after * FIELDS + LATEST]
    const timeWarp = upTo[leg * FIELDS + WARP] + late + (lateAfter > 0 ? lateAfter : 0) + from[after * FIELDS + WARP]
    const least = timeWarp > this.timeWarp && timeWarp > TOLERANCE ? (timeWarp - this.timeWarp) * penalty : 0
    if (least >= bound || (!delaysTrip && !this.durationMatters)) return least
    if (!delaysTrip && !this.scheduled) {
      setSegment(single, 0, service, clock.opens[site], clock.closes[site])
      join(trial, 0, upTo, leg * FIELDS, inward, single, 0)
      join(trial, 0, trial, 0, onward, from, after * FIELDS)
      return this.trialCost(penalty)
    }
    splice.length = 0
    if (delaysTrip) {
      this.addTripStart(first, work.release)
      splice.addCopies(stops, first + 1, leg)
    }
    splice.addCustomer(clock, site, service)
    return this.costOfSplice(delaysTrip ? first - 1 : leg, after, penalty, bound)
  }

  /** On a route that is on time, the first of these legs on which a stop makes the next at most `slack` late. */
  firstLegFor(site: number, first: number, last: number, slack: Minutes): number {
    const opens = this.clock.opens[site] - slack - TOLERANCE
    while (first < last) {
      const middle = (first + last) >> 1
      if (this.from[(middle + 1) * FIELDS + LATEST] < opens) first = middle + 1
      else last = middle
    }
    return first
  }

  /** The last of these legs from which the site might be reached at most `slack` late. */
  lastLegFor(site: number, first: number, last: number, slack: Minutes): number {
    const closes = this.clock.closes[site] + slack + TOLERANCE
    while (first < last) {
      const middle = (first + last + 1) >> 1
      if (this.finishAt(middle) > closes) last = middle - 1
      else first = middle
    }
    return last
  }

  /** The same as `costOfStop` for a trip of its own, before the trip that starts at stop `next`, or before the end of the day. */
  costOfTrip(next: number, work: StopWork, penalty: number, bound: number): number {
    splice.length = 0
    this.addTripStart(next, work.release)
    splice.addCustomer(this.clock, work.site, this.clock.service[work.site] + work.handling)
    if (next === 0) splice.addReload(this.kind, this.releases[0])
    return this.costOfSplice(next - 1, Math.max(next, 1), penalty, bound)
  }

  private finishAt(stop: number): Minutes {
    const { upTo } = this
    return upTo[stop * FIELDS + EARLIEST] + upTo[stop * FIELDS + DURATION] - upTo[stop * FIELDS + WARP]
  }

  private listStops(visits: Int32Array, sites: Int32Array, length: number): void {
    const { clock, stops, releases, kind } = this
    const { release, delivery, pickup } = this.visitTable
    let latest = 0
    for (let at = clock.hasReleases ? length : 0; at > 0; at--) {
      if (release[visits[at]] > latest) latest = release[visits[at]]
      if (visits[at] !== RELOAD) continue
      releases[at] = latest
      latest = 0
    }
    stops.length = 0
    stops.addStart(kind, (releases[0] = latest))
    for (let at = 1; at <= length; at++) {
      const visit = visits[at]
      if (visit === RELOAD) stops.addReload(kind, releases[at])
      else
        stops.addCustomer(
          clock,
          sites[at],
          clock.service[sites[at]] + (delivery[visit] + pickup[visit]) * clock.handling,
        )
    }
    stops.addEnd(kind)
  }

  private addTripStart(stop: number, release: Minutes): void {
    if (stop === 0) splice.addStart(this.kind, release)
    else splice.addReload(this.kind, release)
  }

  /** With `splice` between stops `before` and `after`. When `before` is -1, the splice begins with the start. */
  private costOfSplice(before: number, after: number, penalty: number, bound: number): number {
    const { stops } = this
    const head = before < 0 ? splice.segments : this.upTo
    for (let field = 0; field < FIELDS; field++) trial[field] = head[Math.max(before, 0) * FIELDS + field]
    let site = stops.sites[Math.max(before, 0)]
    for (let at = before < 0 ? 1 : 0; at < splice.length; site = splice.sites[at++])
      join(trial, 0, trial, 0, this.drive(site, splice.sites[at]), splice.segments, at * FIELDS)
    join(trial, 0, trial, 0, this.drive(site, stops.sites[after]), this.from, after * FIELDS)
    const least = this.trialCost(penalty)
    if (!this.scheduled || least >= bound) return least
    this.schedule(before, after)
    return this.trialCost(penalty)
  }

  /** Replaces the trial's duration and time warp by the real ones. */
  private schedule(before: number, after: number): void {
    const { stops, kind } = this
    const start = before < 0 ? splice.segments : stops.segments
    scheduler.clear()
    let site = this.addLegs(stops.sites[0], stops, 1, before)
    site = this.addLegs(site, splice, before < 0 ? 1 : 0, splice.length - 1)
    this.addLegs(site, stops, after, stops.length - 1)
    if (kind.onTheRoad) scheduler.resume(kind.start, kind.break)
    else if (kind.leavesAtOnce) scheduler.runAt(start[EARLIEST], kind.break, this.clock.maxDuration)
    else scheduler.run(start[EARLIEST], kind.break, this.clock.maxDuration)
    // A window that opens after it closes has a time warp of its own, which only the segments hold.
    trial[WARP] = Math.max(trial[WARP], scheduler.timeWarp)
    trial[DURATION] = scheduler.finish - scheduler.departure
  }

  /** Returns the last site. */
  private addLegs(from: number, { sites, segments }: StopSequence, first: number, last: number): number {
    const { splitHours } = this.clock
    for (let stop = first; stop <= last; from = sites[stop++]) {
      const at = stop * FIELDS
      const site = sites[stop]
      const drive = this.drive(from, site)
      const opens = segments[at + EARLIEST]
      const closes = segments[at + LATEST]
      if (splitHours && splitHours.reopens[site] > 0)
        scheduler.addLeg(
          drive,
          segments[at + DURATION],
          opens,
          splitHours.pauses[site],
          splitHours.reopens[site],
          closes,
        )
      else scheduler.addLeg(drive, segments[at + DURATION], opens, closes, opens, closes)
    }
    return from
  }

  private trialCost(penalty: number): number {
    const added = this.trialTimeWarp() - this.timeWarp
    return (added > 0 ? added * penalty : 0) + (trial[DURATION] - this.duration) * this.kind.costPerMinute
  }

  private trialTimeWarp(): number {
    const overtime = trial[DURATION] - trial[WARP] - this.clock.maxDuration
    const timeWarp = trial[WARP] + (overtime > TOLERANCE ? overtime : 0)
    return timeWarp > TOLERANCE ? timeWarp : 0
  }

  private drive(from: number, to: number): number {
    const { drive, opens, scale } = this.clock
    return drive[from * opens.length + to] * scale
  }
}
