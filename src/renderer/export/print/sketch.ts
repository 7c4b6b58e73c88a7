import { sum } from '../../../domain/collections'
import { activitiesOf } from '../../../domain/evaluation/activity'
import { isGeo, siteLabel, straightDistance, type LegShapes } from '../../../domain/model'
import { routeLine } from '../../../domain/sheets/route-line'
import { stopsOf, type VehicleSheet } from '../../../domain/sheets/sheets'
import type { Atlas, Outline } from '../../map/background/outlines'
import { LabelSpace } from '../../map/painting/label-space'
import type { View } from '../../map/painting/surface'
import { boxAround, project, roundStep, unproject, type Box, type Point } from '../../map/scene/projection'

const MARGIN = 20
const LABEL_RINGS = [1.9, 3.2, 4.6, 6, 7.5]
export const MARK_RADIUS = 8
const SHORTEST_LEG_WITH_ARROW = 34

/** The world's coast is drawn to about a kilometre, which misleads on a sketch of one town. */
const NARROWEST_SKETCH_WITH_COAST_KM = 25

export interface SketchSize {
  width: number
  height: number
}

export interface SketchRoute {
  vehicle: number
  points: Point[]
  path: string
  arrows: (Point & { degrees: number })[]
  /** A number stands on its stop, or beside it when another is in the way. Absent where there is no room at all. */
  stops: { number: number; at: Point; label?: Point }[]
}

export interface Sketch {
  /** Named when the sketch has several. */
  depots: (Point & { name?: string })[]
  routes: SketchRoute[]
  /** The stops that have a close-up, each group under its letter. */
  groups: { letter: string; box: Box; label?: Point }[]
  scaleBar: { width: number; distance: number; unit: string }
  ground?: { land: string; borders: string }
  /** The part of the world that it shows. Absent on a plane. */
  view?: View
}

interface Frame extends SketchSize {
  centre: Point
  scale: number
}

const onPaper = ({ centre, scale, width, height }: Frame, { x, y }: Point): Point => ({
  x: (x - centre.x) * scale + width / 2,
  y: (y - centre.y) * scale + height / 2,
})

const viewOf = ({ centre, scale, width, height }: Frame): View => ({
  origin: { x: centre.x - width / 2 / scale, y: centre.y - height / 2 / scale },
  scale,
  width,
  height,
})

const pathOf = (points: Point[]): string =>
  points.map(({ x, y }, place) => `${place ? 'L' : 'M'}${x.toFixed(1)} ${y.toFixed(1)}`).join('')

interface SketchOptions {
  shapes?: LegShapes
  atlas?: Atlas
  /** For a close-up: the numbers of the stops to show, all of one trip. */
  only?: number[]
  /** The stops that are shown as a letter, and not numbered. */
  groups?: Map<string, number[]>
  /** Only the middle stop of each route gets a place for a number, which is its vehicle's. */
  overview?: boolean
}

/** Routes fitted to `size`, north up. Undefined when any of their places has no position. */
export function sketchOf(
  sheets: VehicleSheet[],
  size: SketchSize,
  { shapes, atlas, only, groups = new Map(), overview }: SketchOptions = {},
): Sketch | undefined {
  const depotPosition = sheets[0]?.visits[0].site.position
  if (!depotPosition || sheets.some(({ visits }) => visits.some(({ site }) => !site.position))) return undefined
  const tripShown = (sheet: VehicleSheet) =>
    sheet.trips.find((trip) => stopsOf(trip).some(({ number }) => only?.includes(number)))
  const legsOf = (sheet: VehicleSheet) =>
    activitiesOf(tripShown(sheet) ?? sheet, 'drive').map(({ from, site }) =>
      routeLine([from, site], shapes).map(project),
    )
  const lines = sheets.map(legsOf)
  const plane = !isGeo(depotPosition)
  const shownOn = (sheet: VehicleSheet) => stopsOf(sheet).filter(({ number }) => only?.includes(number) ?? true)
  const frame = frameAround(
    only ? shownOn(sheets[0]).map(({ site }) => project(site.position!)) : lines.flat(2),
    size,
    plane,
  )
  const isInside = ({ x, y }: Point) => Math.min(x, y, size.width - x, size.height - y) > MARK_RADIUS
  const used = new Set(sheets.flatMap(({ visits }) => visits.filter(({ atDepot }) => atDepot).map(({ site }) => site)))
  const depots = [...used]
    .map((site) => ({
      ...onPaper(frame, project(site.position!)),
      ...(used.size > 1 && { name: siteLabel(site) }),
    }))
    .filter(isInside)
  const across = distanceAcross(frame, plane)
  const scaleBar = scaleBarOf(across, size.width, plane)
  const space = new LabelSpace(size.width, size.height)
  for (const depot of depots) space.take(depot, 2 * MARK_RADIUS, 2 * MARK_RADIUS)
  space.take({ x: 0, y: size.height }, 2 * Math.max(scaleBar.width + 10, 50), 40)
  if (only) space.take({ x: 0, y: 0 }, 44, 44)
  const claim = (spots: Point[]) => space.claim(spots.filter(isInside), 2 * MARK_RADIUS, 2 * MARK_RADIUS)

  const placed = sheets.map((sheet) =>
    shownOn(sheet).map(({ number, site }) => ({ number, at: onPaper(frame, project(site.position!)) })),
  )
  const boxes = [...groups].map(([letter, numbers]) => {
    const box = boxAround(placed[0].filter(({ number }) => numbers.includes(number)).map(({ at }) => at))!
    const centre = { x: (box.left + box.right) / 2, y: (box.top + box.bottom) / 2 }
    space.take(centre, box.right - box.left + MARK_RADIUS, box.bottom - box.top + MARK_RADIUS)
    return { letter, box, centre }
  })
  const lettered = boxes.map(({ letter, box, centre }) => ({ letter, box, label: claim(spotsAround(centre)) }))
  const grouped = new Set([...groups.values()].flat())
  const routes = sheets.map((sheet, place): SketchRoute => {
    const legs = lines[place].map((leg) => leg.map((point) => onPaper(frame, point)))
    const middle = placed[place][Math.floor(placed[place].length / 2)]
    const isNumbered = ({ number }: { number: number }) =>
      overview ? number === middle.number : !grouped.has(number) && !sheet.route.stops[number - 1].done
    // Numbers that can stand on their own stops go first, so that no other takes their place.
    const stops = placed[place]
      .map((stop) => ({ ...stop, label: isNumbered(stop) ? claim([stop.at]) : undefined }))
      .map((stop) => (stop.label || !isNumbered(stop) ? stop : { ...stop, label: claim(spotsAround(stop.at)) }))
    return {
      vehicle: sheet.route.vehicle,
      points: legs.flat(),
      path: pathOf(legs.flat()),
      arrows: legs.flatMap(arrowOn).filter(isInside),
      stops,
    }
  })
  const ground = atlas && !plane && across >= NARROWEST_SKETCH_WITH_COAST_KM ? groundOf(frame, atlas) : undefined
  return { depots, routes, groups: lettered, scaleBar, ground, view: plane ? undefined : viewOf(frame) }
}

function frameAround(points: Point[], size: SketchSize, plane: boolean): Frame {
  const { left, right, top, bottom } = boxAround(points) ?? { left: 0, right: 0, top: 0, bottom: 0 }
  const fitted = Math.min((size.width - 2 * MARGIN) / (right - left), (size.height - 2 * MARGIN) / (bottom - top))
  // With every stop at the depot, any scale would do: this one shows a few streets.
  const scale = Number.isFinite(fitted) ? fitted : plane ? 10 : 2 ** 15
  return { ...size, centre: { x: (left + right) / 2, y: (top + bottom) / 2 }, scale }
}

function spotsAround(point: Point): Point[] {
  const ring = (radius: number) =>
    Array.from({ length: 12 }, (_, step) => ({
      x: point.x + radius * Math.sin((step * Math.PI) / 6),
      y: point.y - radius * Math.cos((step * Math.PI) / 6),
    }))
  return LABEL_RINGS.flatMap((radius) => ring(radius * MARK_RADIUS))
}

/** A little past half way, so that the arrows out and back along one line do not cover each other. */
function arrowOn(leg: Point[]): SketchRoute['arrows'] {
  const lengths = leg.slice(1).map(({ x, y }, place) => Math.hypot(x - leg[place].x, y - leg[place].y))
  const total = sum(lengths, (length) => length)
  if (total < SHORTEST_LEG_WITH_ARROW) return []
  let [left, place] = [total * 0.56, 0]
  while (left > lengths[place]) left -= lengths[place++]
  const [from, to, share] = [leg[place], leg[place + 1], left / lengths[place]]
  const degrees = (Math.atan2(to.y - from.y, to.x - from.x) * 180) / Math.PI
  return [{ x: from.x + (to.x - from.x) * share, y: from.y + (to.y - from.y) * share, degrees }]
}

/** Measured over one pixel at the centre, since a Mercator map's scale changes with latitude. */
const distanceAcross = ({ centre, scale, width }: Frame, plane: boolean): number =>
  straightDistance(unproject(centre, plane), unproject({ ...centre, x: centre.x + 1 / scale }, plane)) * width

function scaleBarOf(across: number, width: number, plane: boolean): Sketch['scaleBar'] {
  const step = roundStep(across / 5)
  const [distance, unit] = plane ? [step, 'units'] : step < 1 ? [step * 1000, 'm'] : [step, 'km']
  return { width: (step / across) * width, distance, unit }
}

function groundOf(frame: Frame, { land, borders }: Atlas): Sketch['ground'] {
  const traced = (outlines: Outline[]) => outlines.map((outline) => pathOf(visiblePoints(frame, outline))).join('')
  return { land: traced(land), borders: traced(borders) }
}

/** A continent has tens of thousands of points, so each run of them beyond one edge is cut to its two ends. */
function visiblePoints(frame: Frame, { line, left, top, right, bottom }: Outline): Point[] {
  const beyond = ({ x, y }: Point) => (x < 0 ? 1 : x > frame.width ? 2 : 0) | (y < 0 ? 4 : y > frame.height ? 8 : 0)
  if (beyond(onPaper(frame, { x: left, y: top })) & beyond(onPaper(frame, { x: right, y: bottom }))) return []
  const kept: Point[] = []
  for (let at = 0; at < line.length; at += 2) {
    const point = onPaper(frame, { x: line[at], y: line[at + 1] })
    if (kept.length > 1 && beyond(point) & beyond(kept[kept.length - 1]) & beyond(kept[kept.length - 2])) kept.pop()
    kept.push(point)
  }
  return kept
}
