import type { DriverBreak, Minutes } from '../model'

export const NO_BREAK = -1

/** The numbers of one leg: its drive, then the service and the two windows at its far end. */
const FIELDS = 6
const DRIVE = 0
const SERVICE = 1
const OPENS = 2
const CLOSES = 3
const REOPENS = 4
const LAST_CLOSES = 5

/**
 * Times a vehicle's day: it ends as early as it can, and starts as late as that allows. A stop takes the first window
 * that it can reach, and the break goes on the leg where it costs least. The solver uses this too, so it does not
 * allocate.
 */
export class Scheduler {
  departure: Minutes = 0
  finish: Minutes = 0
  /** The minutes by which windows, the break and the longest duration are missed. */
  timeWarp: Minutes = 0
  /** The leg on which the break is taken, or NO_BREAK. */
  breakLeg = NO_BREAK

  private legs = new Float64Array(FIELDS)
  private end = 0
  /** Set by `lateBy`. */
  private begin: Minutes = 0

  /** Lateness up to `slack` is rounding, and is forgiven. */
  constructor(private readonly slack: Minutes) {}

  clear(): void {
    this.end = 0
  }

  /** Without a second window, `reopens` and `lastCloses` repeat the first. */
  addLeg(
    drive: Minutes,
    service: Minutes,
    opens: Minutes,
    closes: Minutes,
    reopens = opens,
    lastCloses = closes,
  ): void {
    if (this.end === this.legs.length) {
      const larger = new Float64Array(this.end * 2)
      larger.set(this.legs)
      this.legs = larger
    }
    const { legs, end } = this
    legs[end + DRIVE] = drive
    legs[end + SERVICE] = service
    legs[end + OPENS] = opens
    legs[end + CLOSES] = closes
    legs[end + REOPENS] = reopens
    legs[end + LAST_CLOSES] = lastCloses
    this.end += FIELDS
  }

  run(earliest: Minutes, pause: DriverBreak | undefined, maxDuration: Minutes): void {
    this.runFrom(earliest, pause)
    if (this.timeWarp > 0 || this.finish - this.departure <= maxDuration + this.slack) {
      if (this.timeWarp > 0) this.timeWarp += Math.max(0, this.finish - this.departure - maxDuration)
      return
    }
    // Leaving just too late for a first window can skip the wait over lunch.
    for (let from = earliest; this.timeWarp === 0 && this.departure > from;) {
      this.runFrom((from = this.departure + 3 * this.slack), pause)
      if (this.timeWarp === 0 && this.finish - this.departure <= maxDuration + this.slack) return
    }
    // Leaving after the break's window makes the day shorter by the break.
    if (pause && pause.end > earliest) {
      this.run(pause.end, undefined, maxDuration)
      if (this.timeWarp === 0) return
    }
    this.runFrom(earliest, pause)
    this.timeWarp = this.finish - this.departure - maxDuration
  }

  /** For a vehicle that leaves at once, however long it then has to wait. */
  runAt(departure: Minutes, pause: DriverBreak | undefined, maxDuration: Minutes): void {
    this.resume(departure, pause && departure < pause.end ? pause : undefined)
    const overtime = this.finish - departure - maxDuration
    if (overtime > this.slack) this.timeWarp += overtime
  }

  /** For a vehicle that is already out, and so cannot choose when to leave. */
  resume(start: Minutes, pause: DriverBreak | undefined): void {
    this.departure = start
    this.forward(start, undefined)
    if (pause && start <= pause.end + this.slack && this.finish + this.timeWarp > pause.end + this.slack)
      this.forward(start, pause)
  }

  /** When service begins at the end of a leg. It may be too late. */
  beginAt(leg: number, arrival: Minutes): Minutes {
    const late = this.lateBy(leg * FIELDS, arrival)
    return late > 0 ? Math.max(arrival, this.legs[leg * FIELDS + REOPENS]) : this.begin
  }

  private runFrom(earliest: Minutes, pause: DriverBreak | undefined): void {
    this.runWithoutBreak(earliest)
    if (!pause || this.departure >= pause.end || this.finish + this.timeWarp <= pause.end + this.slack) return
    this.runWithoutBreak(pause.end)
    const finishIfLeavingAfter = this.timeWarp === 0 ? this.finish : Infinity
    this.forward(earliest, pause)
    if (finishIfLeavingAfter < (this.timeWarp === 0 ? this.finish + 1e-9 : Infinity))
      return this.runWithoutBreak(pause.end)
    this.departure = this.timeWarp === 0 ? Math.max(earliest, this.latestDeparture(pause)) : earliest
    // The break may fall on another leg after a later start.
    if (this.departure > earliest) this.forward(this.departure, pause)
  }

  private runWithoutBreak(earliest: Minutes): void {
    this.forward(earliest, undefined)
    const latest = this.timeWarp === 0 ? this.latestDeparture(undefined) : earliest
    this.departure = latest > earliest + 1e-6 ? latest : earliest
  }

  /** Keeps two clocks: one for a driver who has not had the break yet, and one for the best day so far with it. */
  private forward(departure: Minutes, pause: DriverBreak | undefined): void {
    const { legs } = this
    let clock = departure
    let warp = 0
    let restedClock = Infinity
    let restedWarp = Infinity
    this.breakLeg = NO_BREAK
    for (let at = 0; at < this.end; at += FIELDS) {
      const drive = legs[at + DRIVE]
      const service = legs[at + SERVICE]
      if (pause && at > 0) {
        restedWarp += this.lateBy(at, restedClock + drive)
        restedClock = this.begin + service
      }
      if (pause && clock <= pause.end + this.slack) {
        const warpHere = warp + this.lateBy(at, Math.max(clock + drive, pause.start) + pause.minutes)
        if (warpHere < restedWarp || (warpHere === restedWarp && this.begin + service < restedClock - 1e-9)) {
          restedWarp = warpHere
          restedClock = this.begin + service
          this.breakLeg = at / FIELDS
        }
      }
      warp += this.lateBy(at, clock + drive)
      clock = this.begin + service
    }
    this.finish = pause ? restedClock : clock
    this.timeWarp = pause ? restedWarp : warp
  }

  /** The latest start that still ends at `finish`, found backwards with the same two clocks. */
  private latestDeparture(pause: DriverBreak | undefined): Minutes {
    const { legs } = this
    let rested = this.finish
    let unrested = -Infinity
    for (let at = this.end - FIELDS; at >= 0; at -= FIELDS) {
      const drive = legs[at + DRIVE]
      const arrival = this.latestArrival(at, rested - legs[at + SERVICE])
      rested = arrival - drive
      if (!pause) continue
      unrested = this.latestArrival(at, unrested - legs[at + SERVICE]) - drive
      if (pause.start + pause.minutes <= arrival + this.slack)
        unrested = Math.max(unrested, Math.min(rested - pause.minutes, pause.end))
    }
    return pause ? unrested : rested
  }

  private lateBy(at: number, arrival: Minutes): Minutes {
    const { legs, slack } = this
    const first = arrival <= legs[at + CLOSES] + slack
    this.begin = Math.max(arrival, legs[at + (first ? OPENS : REOPENS)])
    const late = this.begin - legs[at + LAST_CLOSES]
    if (late <= slack) return 0
    this.begin -= late
    return late
  }

  private latestArrival(at: number, latestBegin: Minutes): Minutes {
    const { legs, slack } = this
    if (latestBegin >= legs[at + REOPENS] - slack) return Math.min(latestBegin, legs[at + LAST_CLOSES])
    return latestBegin >= legs[at + OPENS] - slack ? Math.min(latestBegin, legs[at + CLOSES]) : -Infinity
  }
}
