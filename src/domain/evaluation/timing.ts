import { breakTakenAt, currentTrip, DEFAULT_DAY_START, doneCount, statedStart, TIME_SLACK } from '../model'
import type { Day, DriverBreak, Minutes, Route, Travel, VehicleType } from '../model'
import type { Resumed } from './activity'
import { earliestStart } from './day-start'
import type { Leg } from './legs'
import { goesOnAt, readyToLeave, restedAt } from './readiness'
import { Scheduler } from './scheduler'

const scheduler = new Scheduler(TIME_SLACK)

/** When a leg is driven, and when the service or the reload at its far end begins and ends. */
export interface TimedLeg extends Leg {
  setOff: Minutes
  arrival: Minutes
  begin: Minutes
  end: Minutes
  /** A break before `arrival` is taken on the way. */
  breakAt?: Minutes
  /** On a trip that has left but has no done stop, when it left. */
  leftAt?: Minutes
  resumed?: Resumed
  done?: true
}

export function timeLegs(day: Day, travel: Travel, type: VehicleType, route: Route, legs: Leg[]): TimedLeg[] {
  if (route.trips[0].left) return timeUnderWay(type, route, legs)
  enter(legs)
  const ready = readyToLeave(day, type, route, 0)
  const { depart, maxDuration = Infinity } = day.rules
  if (depart === 'early') {
    scheduler.runAt(Math.max(earliestStart(day, travel, type), ready), type.break, maxDuration)
    return asScheduled(legs, type.break)
  }
  const runFrom = (start: Minutes) => scheduler.run(Math.max(start, ready), type.break, maxDuration)
  // Only a vehicle that needs the early start takes it.
  runFrom(statedStart(day, type) ?? DEFAULT_DAY_START)
  if (scheduler.timeWarp > 0) runFrom(earliestStart(day, travel, type))
  return asScheduled(legs, type.break)
}

function enter(legs: Leg[]): void {
  scheduler.clear()
  for (const { drive, service, windows } of legs) {
    const [{ start = 0, end = Infinity } = {}, second] = windows
    scheduler.addLeg(drive, service, start, end, second?.start, second && (second.end ?? Infinity))
  }
}

/** Drives the legs as the scheduler has just timed them. */
function asScheduled(legs: Leg[], pause?: DriverBreak): TimedLeg[] {
  let end = scheduler.departure
  return legs.map((leg, place) => {
    const setOff = end
    let arrival = setOff + leg.drive
    let free = arrival
    const breakAt = pause && place === scheduler.breakLeg ? Math.max(setOff, pause.start) : undefined
    if (pause && breakAt !== undefined) {
      if (breakAt < arrival) free = arrival += pause.minutes
      else free = breakAt + pause.minutes
    }
    const begin = scheduler.beginAt(place, free)
    return { ...leg, setOff, arrival, begin, end: (end = begin + leg.service), breakAt }
  })
}

/** The past is as it was recorded, and only the rest of the day is scheduled. */
function timeUnderWay(type: VehicleType, route: Route, legs: Leg[]): TimedLeg[] {
  const current = currentTrip(route)
  const trip = route.trips[current]
  const next = legs.findIndex((leg) => leg.trip === current) + doneCount(trip)
  const past = asRecorded(route, legs.slice(0, next))
  const ahead = legs.slice(next)
  const [{ site, stays, onward }] = ahead
  const { at, heading } = trip.left!
  const last = past.at(-1)?.end ?? at
  const start = stays ? last : goesOnAt(type, route, site.id)
  const pause = restedAt(type, route) || trip.stranded ? undefined : type.break
  const [first, ...rest] = resume(ahead, start, pause)
  const resumed = {
    ...first,
    leftAt: at,
    ...(onward && { setOff: last, resumed: { ...onward, seen: route.now ?? 0, at: start } }),
    ...(onward && heading?.share === 1 && heading.site === site.id && { arrival: heading.arrival }),
    ...(trip.stranded && DONE),
  }

  const timed: TimedLeg[] = [...past, resumed, ...rest]
  const breakAt = type.break && breakTakenAt(route)
  if (breakAt !== undefined) (timed.slice(0, next).find(({ end }) => breakAt < end) ?? timed[next]).breakAt = breakAt
  return timed
}

/**
 * The scheduler turns its clock back where a stop is late, which would misplace the break in later trips. So a trip
 * that is late in any case is timed by itself, and the rest of the day from when it really ends.
 */
function resume(legs: Leg[], start: Minutes, pause?: DriverBreak): TimedLeg[] {
  const run = (some: Leg[], from: Minutes, due?: DriverBreak) => {
    enter(some)
    scheduler.resume(from, due)
    return asScheduled(some, due)
  }
  const home = legs.findIndex((leg) => !leg.parts)
  if (!pause || home === legs.length - 1) return run(legs, start, pause)
  const trip = run([...legs.slice(0, home), { ...legs[home], service: 0, windows: [] }], start, pause)
  if (scheduler.timeWarp === 0) return run(legs, start, pause)
  const { setOff, arrival, end, breakAt } = trip[home]
  const due = trip.some((leg) => leg.breakAt !== undefined) ? undefined : pause
  const [reload, ...later] = run([{ ...legs[home], drive: 0 }, ...legs.slice(home + 1)], end, due)
  return [...trip.slice(0, home), { ...reload, setOff, arrival, breakAt: breakAt ?? reload.breakAt }, ...later]
}

const DONE = { done: true } as const

function asRecorded({ trips }: Route, legs: Leg[]): TimedLeg[] {
  let end = 0
  return legs.map((leg) => {
    const { left, stops } = trips[leg.trip]
    const setOff = leg.leg === 0 ? left!.at : end
    const stop = stops.at(leg.leg)?.done
    end = stop?.end ?? trips[leg.trip + 1].left!.at
    const arrival = stop?.arrival ?? Math.min(left!.heading?.arrival ?? setOff + leg.drive, end)
    const begin = stop?.start ?? Math.max(arrival, end - leg.service)
    const resumed = leg.onward && { resumed: { ...leg.onward, seen: arrival, at: arrival } }
    return { ...leg, setOff, arrival, begin, end, ...resumed, ...DONE }
  })
}
