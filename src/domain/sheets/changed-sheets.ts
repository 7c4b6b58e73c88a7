import type { Minutes, Named } from '../model'
import type { DriverSheet } from './driver-sheet'
import { isPause, stepsOf, type Pause, type Visit } from './sheets'

/** A time that moves by no more than this is not worth a new sheet. */
const ALLOWED_SLIP: Minutes = 10

/** One row of a sheet. The numbers are hashes. */
export interface StepDigest {
  /** Which step it is, such as the call at a customer on the second trip. */
  key: number
  isStop: boolean
  /** All that it says, apart from its times. */
  says: number
  times: Minutes[]
}

/** What a vehicle's sheet said, in brief. No wording goes into it. */
export interface SheetDigest extends Pick<Named, 'vehicle' | 'vehicleId'> {
  name?: string
  heading: number
  /** Those that were still to do. */
  steps: StepDigest[]
}

const withSortedKeys = (_: string, value: unknown) =>
  value && typeof value === 'object' && !Array.isArray(value)
    ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)))
    : value

/** FNV-1a. */
function hashOf(value: unknown): number {
  const text = JSON.stringify(value, withSortedKeys)
  let hash = 0x811c9dc5
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193)
  return hash >>> 0
}

function contentOf(step: Visit | Pause): [says: unknown, times: (Minutes | undefined)[]] {
  if (isPause(step)) {
    const { start, end, done: _, ...says } = step
    return [{ ...says, minutes: Math.round(end - start) }, [start]]
  }
  // A broken rule's words hold times, and the step has all else that they tell.
  const { arrival, wait, departure, brokenRules, done: _, ...says } = step
  return [{ ...says, brokenRules: brokenRules.length }, arrival === undefined ? [departure] : [arrival, arrival + wait]]
}

/** The steps that are still to do, and the keys of the others. */
function progressOf({ trips }: DriverSheet) {
  const open: StepDigest[] = []
  const done = new Set<number>()
  for (const [place, trip] of trips.entries())
    for (const step of stepsOf(trip)) {
      const key = hashOf([step.kind, step.kind !== 'break' && place, step.kind === 'stop' && step.site.id])
      if (step.done) done.add(key)
      else {
        const [says, times] = contentOf(step)
        open.push({
          key,
          isStop: step.kind === 'stop',
          says: hashOf(says),
          times: times.map((time = 0) => Math.round(time)),
        })
      }
    }
  return { open, done }
}

export function digestOf(sheet: DriverSheet): SheetDigest {
  const { vehicle, vehicleId, name } = sheet.route
  return { vehicle, vehicleId, name, heading: hashOf(sheet.heading), steps: progressOf(sheet).open }
}

const isSameStep = (old: StepDigest, now: StepDigest) =>
  old.says === now.says && now.times.every((time, place) => Math.abs(time - old.times[place]) <= ALLOWED_SLIP)

/** What is done since is passed over, so marking stops as done changes no sheet. */
function stillHolds(earlier: SheetDigest, sheet: DriverSheet): boolean {
  const { open, done } = progressOf(sheet)
  const stillOpen = new Set(open.map(({ key }) => key))
  const left = earlier.steps.filter(({ key }) => stillOpen.has(key) || !done.has(key))
  if (left.length + open.length === 0) return true
  return (
    earlier.heading === hashOf(sheet.heading) &&
    left.length === open.length &&
    left.every((step, place) => isSameStep(step, open[place]))
  )
}

type Identity = Pick<SheetDigest, 'vehicle' | 'vehicleId'>

/** A vehicle is known by its record. Only one that has none, or had none at the time, goes by its number. */
function earlierOf(digests: SheetDigest[], now: Identity, all: Identity[]): SheetDigest | undefined {
  const isElsewhere = ({ vehicleId }: Identity) => all.some((own) => own.vehicleId === vehicleId)
  return (
    digests.find(({ vehicleId }) => vehicleId !== undefined && vehicleId === now.vehicleId) ??
    digests.find(
      (old) => old.vehicle === now.vehicle && (old.vehicleId === undefined || (!now.vehicleId && !isElsewhere(old))),
    )
  )
}

export interface SheetChanges {
  /** The vehicles that need a new sheet, or their first. */
  changed: number[]
  /** The sheets that send a driver to stops, although the vehicle now has none left. */
  withdrawn: SheetDigest[]
}

export function changedSheets(handedOut: SheetDigest[], sheets: DriverSheet[]): SheetChanges {
  const routes = sheets.map(({ route }) => route)
  const changed: number[] = []
  const withdrawn = new Set(handedOut)
  for (const sheet of sheets) {
    const earlier = earlierOf(handedOut, sheet.route, routes)
    const holds = earlier !== undefined && stillHolds(earlier, sheet)
    const hasStopsLeft = sheet.visits.some(({ kind, done }) => kind === 'stop' && !done)
    if (!holds && hasStopsLeft) changed.push(sheet.route.vehicle)
    if (earlier && (hasStopsLeft || !sendsToStops(earlier, sheet))) withdrawn.delete(earlier)
  }
  return { changed, withdrawn: [...withdrawn] }
}

/** Only a stop that the vehicle has not made counts, since the way home is no reason to call its driver. */
function sendsToStops({ steps }: SheetDigest, sheet: DriverSheet): boolean {
  const { done } = progressOf(sheet)
  return steps.some(({ key, isStop }) => isStop && !done.has(key))
}

/** What the drivers hold once `given`, some of the plan's `sheets`, have gone out. The others keep what they had. */
export function afterHandingOut(handedOut: SheetDigest[], sheets: DriverSheet[], given: DriverSheet[]): SheetDigest[] {
  const routes = sheets.map(({ route }) => route)
  const replaced = new Set(given.map(({ route }) => earlierOf(handedOut, route, routes)))
  return [...handedOut.filter((digest) => !replaced.has(digest)), ...given.map(digestOf)]
}
