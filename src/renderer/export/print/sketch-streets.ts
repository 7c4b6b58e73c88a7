import { LabelSpace } from '../../map/painting/label-space'
import { traceLine, type View } from '../../map/painting/surface'
import type { Point } from '../../map/scene/projection'
import { PAPER } from '../../map/streets/colours'
import { layersOf, type StreetLayer } from '../../map/streets/layers'
import { namesOf, type MapName, type Measure } from '../../map/streets/names'
import type { StreetTile } from '../../map/streets/tiles'
import { MARK_RADIUS, type Sketch } from './sketch'

/** Paper shows finer detail than a screen, so the streets are laid out this much larger and then shrunk. */
export const FINENESS = 1.5
/** The room that the scale bar and the credit take along the bottom. */
const FOOT = 13

export interface SketchStreets {
  layers: (Omit<StreetLayer, 'lines'> & { path: string })[]
  names: MapName[]
}

export const streetViewOf = ({ origin, scale, width, height }: View): View => ({
  origin,
  scale: scale * FINENESS,
  width: width * FINENESS,
  height: height * FINENESS,
})

function spaceLeftBy(sketch: Sketch, { width, height }: View): LabelSpace {
  const whole = { left: 0, top: 0, right: width, bottom: height }
  const edges = [{ right: 0 }, { bottom: 0 }, { left: width }, { top: height - FOOT * FINENESS }]
  const space = new LabelSpace(
    width,
    height,
    edges.map((edge) => ({ ...whole, ...edge })),
  )
  const finer = ({ x, y }: Point) => ({ x: x * FINENESS, y: y * FINENESS })
  const take = (point: Point | undefined, across: number, down = across) =>
    point && space.take(finer(point), across * FINENESS, down * FINENESS)
  // A close-up has its letter there.
  take({ x: 0, y: 0 }, 5 * MARK_RADIUS)
  for (const depot of sketch.depots) take(depot, 2 * MARK_RADIUS + 12 * (depot.name?.length ?? 0), 2 * MARK_RADIUS)
  for (const { label } of sketch.groups) take(label, 2 * MARK_RADIUS)
  for (const { points, stops, arrows } of sketch.routes) {
    points.slice(1).forEach((to, at) => space.takeSegment(finer(points[at]), finer(to)))
    for (const point of [...arrows, ...stops.map(({ at }) => at)]) take(point, MARK_RADIUS)
    for (const { label } of stops) take(label, 2 * MARK_RADIUS + 2)
  }
  return space
}

/** The streets under a sketch, as SVG in the pixels of `streetViewOf`. Undefined if no map has anything there. */
export function streetsUnder(sketch: Sketch, tiles: StreetTile[], measure: Measure): SketchStreets | undefined {
  if (!sketch.view) return undefined
  const view = streetViewOf(sketch.view)
  const layers = layersOf(tiles, view, PAPER).map(({ lines, ...style }) => {
    const steps: string[] = []
    const step = (command: string) => (x: number, y: number) =>
      void steps.push(`${command}${x.toFixed(1)} ${y.toFixed(1)}`)
    const surface = { ...view, pen: { moveTo: step('M'), lineTo: step('L') } }
    for (const line of lines) traceLine(surface, line)
    return { ...style, path: steps.join('') }
  })
  if (layers.length === 0) return undefined
  return { layers, names: namesOf(tiles, view, { space: spaceLeftBy(sketch, view), colours: PAPER, measure }) }
}
