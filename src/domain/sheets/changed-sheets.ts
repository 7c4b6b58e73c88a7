import { typeName, type Minutes } from '../model'
import { windowsText } from './sheet-text'
import { stopsOf, type SheetOrder, type Sheets, type VehicleSheet } from './sheets'

/** A stop that moves by no more than this is not worth a new sheet. */
const SAME_TIME: Minutes = 10

/** What a vehicle's sheet said, in brief. */
export interface SheetDigest {
  vehicle: number
  /** A hash of its stops and goods. */
  work: number
  times: Minutes[]
}

/** FNV-1a. */
function hashOf(text: string): number {
  let hash = 0x811c9dc5
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193)
  return hash >>> 0
}

const goodsOf = (entries: SheetOrder[]) =>
  entries.map(({ order, quantity }) => JSON.stringify([order.id, quantity, order.notes, order.extra])).sort()

export function digestOf(sheet: VehicleSheet): SheetDigest {
  const { vehicle, name } = sheet.route
  const trips = sheet.trips.map((trip) =>
    stopsOf(trip).map(({ site, dropped, collected, leftOut }) => [
      [site.id, site.name, site.address, site.phone, windowsText(site)],
      [dropped, collected, leftOut].map(goodsOf),
    ]),
  )
  const times = stopsOf(sheet).map(({ arrival, wait }) => Math.round(arrival + wait))
  return { vehicle, work: hashOf(JSON.stringify([name, typeName(sheet.type), trips])), times }
}

export interface SheetChanges {
  /** The vehicles that need a new sheet. */
  changed: number[]
  /** Those that had one, and now have nothing left to do by it. */
  withdrawn: number[]
}

/** Marking stops as done changes no sheet. */
export function changedSheets(earlier: SheetDigest[], { vehicles }: Sheets): SheetChanges {
  const before = new Map(earlier.map((digest) => [digest.vehicle, digest]))
  const differing = vehicles.filter((sheet) => {
    const [old, now] = [before.get(sheet.route.vehicle), digestOf(sheet)]
    const moved = (time: Minutes, stop: number) =>
      !sheet.route.stops[stop].done && Math.abs(time - old!.times[stop]) > SAME_TIME
    return old?.work !== now.work || now.times.some(moved)
  })
  const changed = differing
    .filter(({ route }) => route.stops.some((stop) => !stop.done))
    .map(({ route }) => route.vehicle)
  const standing = new Set(vehicles.filter((sheet) => !differing.includes(sheet)).map(({ route }) => route.vehicle))
  return {
    changed,
    withdrawn: [...before.keys()].filter((vehicle) => !standing.has(vehicle) && !changed.includes(vehicle)),
  }
}
