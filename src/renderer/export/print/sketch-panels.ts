import type { LegShapes } from '../../../domain/model'
import { stopsOf, type TripSheet, type VehicleSheet } from '../../../domain/sheets/sheets'
import type { Atlas } from '../../map/background/outlines'
import { MARK_RADIUS, sketchOf, type Sketch, type SketchRoute, type SketchSize } from './sketch'

const ALONE: SketchSize = { width: 350, height: 160 }
const ROW: SketchSize = { width: 700, height: 150 }
const GAP = 4
const PANELS_IN_ROW = 4
/** A second row of close-ups is worth its room only on a long route. */
const STOPS_FOR_TWO_ROWS = 36
/** Fewer stops than this can be numbered around their dots. */
const SMALLEST_CLUSTER = 5

export interface Panel {
  sketch: Sketch
  size: SketchSize
  /** Of the page's width, for CSS. */
  share: string
  /** A close-up's letter, which stands for its stops on the whole route. */
  letter?: string
}

/** Stops that are chained together by gaps too small for a number. */
function clustersOf(stops: SketchRoute['stops']): number[][] {
  const waiting = new Set(stops)
  return stops.flatMap((first) => {
    const cluster = waiting.delete(first) ? [first] : []
    for (const { at } of cluster)
      for (const other of waiting)
        if (Math.hypot(at.x - other.at.x, at.y - other.at.y) < 2 * MARK_RADIUS && waiting.delete(other))
          cluster.push(other)
    return cluster.length >= SMALLEST_CLUSTER ? [cluster.map(({ number }) => number)] : []
  })
}

/** The whole route, and a close-up of each cluster of a trip's stops. Empty when the route has no positions. */
export function panelsOf(sheet: VehicleSheet, shapes?: LegShapes, atlas?: Atlas): Panel[] {
  const whole = sketchOf([sheet], ALONE, { shapes, atlas })
  if (!whole) return []
  const most = PANELS_IN_ROW * (sheet.route.stops.length >= STOPS_FOR_TWO_ROWS ? 2 : 1) - 1
  const aheadOn = (trip: TripSheet) =>
    stopsOf(trip).flatMap(({ number, done }) => (done ? [] : whole.routes[0].stops[number - 1]))
  const clusters = sheet.trips
    .flatMap((trip) => clustersOf(aheadOn(trip)))
    .sort((a, b) => b.length - a.length)
    .slice(0, most)
    .sort((a, b) => Math.min(...a) - Math.min(...b))
  if (clusters.length === 0) return [{ sketch: whole, size: ALONE, share: '100%' }]

  const count = clusters.length + 1
  const columns = Math.ceil(count / Math.ceil(count / PANELS_IN_ROW))
  const size = { ...ROW, width: (ROW.width - GAP * (columns - 1)) / columns }
  const share = `${(size.width / ROW.width) * 100}%`
  const groups = new Map(clusters.map((cluster, place) => [String.fromCharCode(65 + place), cluster]))
  return [
    { sketch: sketchOf([sheet], size, { shapes, atlas, groups })!, size, share },
    ...[...groups].map(([letter, only]) => ({
      sketch: sketchOf([sheet], size, { shapes, only })!,
      size,
      share,
      letter,
    })),
  ]
}
