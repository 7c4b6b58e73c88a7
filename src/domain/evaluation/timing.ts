import { breakTakenAt, currentTrip, DEFAULT_DAY_START, doneCount, statedStart, TIME_SLACK } from '../model'
import type { Day, DriverBreak, Minutes, Route, Travel, VehicleType } from '../model'
import { earliestStart } from './day-start'
import { goodsReady, type Leg } from './legs'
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
  /** On a trip that has left but has no done stop, when it left. It may since have been sent somewhere else. */
  leftAt?: Minutes
  done?: true
}

export function timeLegs(day: Day, travel: Travel, type: VehicleType, route: Route, legs: Leg[]): TimedLeg[] {
  if (route.trips[0].left) return timeUnderWay(type, route, legs)
  enter(legs)
  const ready = Math.max(goodsReady(day, route.trips[0]), route.now ?? 0)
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
  const [leg, ...later] = legs.slice(next)
  const { at, heading, stranded } = trip.left!
  const last = past.at(-1)?.end ?? at
  const breakAt = type.break && breakTakenAt(route)
  const rested = type.break && breakAt !== undefined ? breakAt + type.break.minutes : 0

  // A vehicle that is sent somewhere else is taken to set off now, from where it last stood.
  const free = leg.stays ? last : Math.max(last, route.now ?? 0, rested)
  const heads = heading?.site === leg.site.id && !leg.stays
  const arrival = heads ? Math.min(heading.arrival, free + leg.drive) : undefined
  const ahead = [heads ? { ...leg, drive: 0 } : leg, ...later]
  const pause = rested || stranded ? undefined : type.break
  enter(ahead)
  scheduler.resume(arrival === undefined ? free : Math.max(arrival, rested), pause)
  const [first, ...rest] = asScheduled(ahead, pause)
  const resumed = {
    ...first,
    leftAt: at,
    ...(arrival !== undefined && { setOff: last, arrival }),
    ...(stranded && DONE),
  }

  const timed: TimedLeg[] = [...past, resumed, ...rest]
  if (breakAt !== undefined) (timed.slice(0, next).find(({ end }) => breakAt < end) ?? timed[next]).breakAt = breakAt
  return timed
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
    return { ...leg, setOff, arrival, begin, end, ...DONE }
  })
}
