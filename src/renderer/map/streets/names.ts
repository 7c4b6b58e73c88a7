// Names are placed over the whole view at once, so that none is cut or repeated where tiles meet.
import { FIRST_ZOOM, PLACE_KINDS, type ShapeKind } from '../../../domain/street-map'
import type { LabelSpace } from '../painting/label-space'
import { mapFont } from '../painting/palette'
import { isWithin, onSheet, overlaps, type View } from '../painting/surface'
import type { Line, Point } from '../scene/projection'
import type { StreetColours } from './colours'
import { partsOf, zoomOf, type StreetTile } from './tiles'

export interface MapName extends Point {
  text: string
  /** In radians, clockwise. */
  angle: number
  font: string
  colour: string
}

export type Measure = (text: string, font: string) => number

const TOWN = { weight: 600, colour: 'townName' } as const
const DISTRICT = { weight: 500, colour: 'districtName' } as const
const PLACES = {
  city: { ...TOWN, size: 14, lastZoom: 14.5 },
  town: { ...TOWN, size: 12, lastZoom: 15.5 },
  village: { ...TOWN, weight: 500, size: 11.5, lastZoom: 16.5 },
  suburb: { ...DISTRICT, size: 11, lastZoom: 16 },
  hamlet: { ...DISTRICT, size: 10.5, lastZoom: 17.5 },
  quarter: { ...DISTRICT, size: 10.5, lastZoom: 16.5 },
}

/** The zoom from which each kind of line is named, the most important first. */
const NAMED_LINES: [ShapeKind, number][] = [
  ['motorway', 12],
  ['trunk', 12],
  ['river', 12.5],
  ['primary', 13],
  ['secondary', 13.5],
  ['tertiary', 14],
  ['unclassified', 14.5],
  ['residential', 14.5],
  ['pedestrian', 15],
  ['stream', 15.5],
  ['service', 16],
  ['track', 16],
]

// All in pixels.
const TEXT_SIZE = 10.5
const STEP = 6
/** How far a street may stray from the straight line that its name is written on. */
const MOST_BEND = 3.5
/** Where a route runs along the street, the name stands beside it. */
const ASIDE = [0, -11, 11]
const BETWEEN_REPEATS = 320
const AROUND_PLACE = [0, 14, 28]

/** These scripts are written downwards along a steep street, not turned on their side. */
const UPRIGHT = /^[\p{Script=Han}\p{Script=Hiragana}\p{Script=Katakana}\p{Script=Hangul}]+$/u

/** Points `STEP` pixels apart, along each stretch of the line that is in sight. */
function stretchesOf(view: View, line: Line): Point[][] {
  const stretches: Point[][] = [[]]
  let from = onSheet(view, { x: line[0], y: line[1] })
  let along = 0
  for (let at = 2; at < line.length; at += 2) {
    const to = onSheet(view, { x: line[at], y: line[at + 1] })
    const length = Math.hypot(to.x - from.x, to.y - from.y)
    for (; along < length; along += STEP) {
      const point = { x: from.x + ((to.x - from.x) * along) / length, y: from.y + ((to.y - from.y) * along) / length }
      const stretch = stretches[stretches.length - 1]
      if (isWithin(view, point)) stretch.push(point)
      else if (stretch.length > 0) stretches.push([])
    }
    along -= length
    from = to
  }
  return stretches
}

/** Each run of points that is straight and `width` long, from the middle of the stretch outwards. */
function* straightRuns(stretch: Point[], width: number): Generator<Point[]> {
  const steps = Math.ceil(width / STEP)
  const spare = stretch.length - 1 - steps
  for (let turn = 0; turn <= spare; turn++) {
    const start = (spare >> 1) + (turn & 1 ? (turn + 1) >> 1 : -(turn >> 1))
    const [from, to] = [stretch[start], stretch[start + steps]]
    const chord = Math.hypot(to.x - from.x, to.y - from.y)
    if (chord < 0.95 * steps * STEP) continue
    const run = stretch.slice(start, start + steps + 1)
    const bendAt = ({ x, y }: Point) =>
      Math.abs((x - from.x) * (to.y - from.y) - (y - from.y) * (to.x - from.x)) / chord
    if (run.every((point) => bendAt(point) <= MOST_BEND)) yield run
  }
}

type Spot = Point & { angle: number }

function claimAlong(space: LabelSpace, run: Point[], isRepeat: (point: Point) => boolean): Spot | undefined {
  const [from, to] = [run[0], run[run.length - 1]]
  if (isRepeat(run[run.length >> 1])) return undefined
  // Never upside down.
  const angle = Math.atan((to.y - from.y) / (to.x - from.x))
  for (const aside of ASIDE) {
    const pointAt = (share: number) => ({
      x: from.x + (to.x - from.x) * share - aside * Math.sin(angle),
      y: from.y + (to.y - from.y) * share + aside * Math.cos(angle),
    })
    const covered = run.map((_, at) => pointAt(at / (run.length - 1)))
    if (space.claimAll(covered, TEXT_SIZE, TEXT_SIZE + 6)) return { ...pointAt(0.5), angle }
  }
  return undefined
}

function written(name: MapName): MapName[] {
  if (Math.abs(name.angle) < Math.PI / 3 || !UPRIGHT.test(name.text)) return [name]
  const down = name.angle < 0 ? name.angle + Math.PI : name.angle
  return [...name.text].map((text, at, { length }) => {
    const along = (at - (length - 1) / 2) * TEXT_SIZE * 1.05
    return { ...name, text, angle: 0, x: name.x + along * Math.cos(down), y: name.y + along * Math.sin(down) }
  })
}

/** Names as much as there is room for in `space`: places first, and then streets by importance. */
export function namesOf(
  tiles: StreetTile[],
  view: View,
  { space, colours, measure }: { space: LabelSpace; colours: StreetColours; measure: Measure },
): MapName[] {
  const zoom = zoomOf(view)
  const names: MapName[] = []
  const spotsOf = new Map<string, Point[]>()
  const inSight = (kind: ShapeKind) => partsOf(tiles, kind).filter((part) => part.look.name && overlaps(view, part))
  const isRepeat = (text: string, { x, y }: Point, reach: number) =>
    spotsOf.get(text)?.some((spot) => Math.hypot(spot.x - x, spot.y - y) < reach) ?? false
  const add = (name: MapName) => {
    spotsOf.set(name.text, [...(spotsOf.get(name.text) ?? []), name])
    names.push(...written(name))
  }

  for (const kind of PLACE_KINDS) {
    const { size, weight, colour, lastZoom } = PLACES[kind]
    if (zoom < FIRST_ZOOM[kind] || zoom > lastZoom) continue
    const style = { font: mapFont(size, weight), colour: colours[colour] }
    for (const part of inSight(kind).sort((a, b) => (b.look.population ?? 0) - (a.look.population ?? 0))) {
      const [text, { x, y }] = [part.look.name, onSheet(view, { x: part.left, y: part.top })]
      if (isRepeat(text, { x, y }, BETWEEN_REPEATS / 4)) continue
      const width = measure(text, style.font)
      const spots = AROUND_PLACE.flatMap((gap) =>
        [0, -1, 1].flatMap((side) => [-gap, gap].map((down) => ({ x: x + (side * width) / 2, y: y + down }))),
      )
      const at = space.claim(spots, width + 4, size + 2)
      if (!at) continue
      space.take(at, width + 40, size + 28)
      add({ ...at, ...style, text, angle: 0 })
    }
  }

  const font = mapFont(TEXT_SIZE, 450)
  for (const [kind, firstZoom] of NAMED_LINES) {
    if (zoom < firstZoom) continue
    const colour = kind === 'river' || kind === 'stream' ? colours.waterName : colours.streetName
    for (const { look, line, left, top, right, bottom } of inSight(kind)) {
      const text = look.name
      // Measuring is slow, and most streets are plainly too short.
      if (look.isTunnel || Math.hypot(right - left, bottom - top) * view.scale < text.length * TEXT_SIZE * 0.4) continue
      const width = measure(text, font)
      for (const stretch of stretchesOf(view, line))
        for (const run of straightRuns(stretch, width)) {
          const spot = claimAlong(space, run, (point) => isRepeat(text, point, BETWEEN_REPEATS))
          if (spot) add({ ...spot, text, font, colour })
        }
    }
  }
  return names
}
