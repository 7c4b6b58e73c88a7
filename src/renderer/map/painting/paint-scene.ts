import { sum } from '../../../domain/collections'
import { type MapSelection } from '../../state/selection'
import { boxAround, type Point } from '../scene/projection'
import { chosenTracks, hasFewLeft, type Mark, type Scene } from '../scene/scene'
import { LabelSpace } from './label-space'
import { keepClearOf, paintNames, paintRouteNumbers, paintStopNumbers } from './paint-labels'
import { DIMMED, paintTracks } from './paint-tracks'
import { lightened, type Palette } from './palette'
import { isWithin, onSheet, type Surface } from './surface'
import {
  DOT_RADIUS,
  drawCross,
  drawDepot,
  drawDone,
  drawFerry,
  drawMark,
  drawOpenEnd,
  drawRing,
  drawRough,
  drawSplit,
  drawUnassigned,
} from './symbols'

const DEPOT_RADIUS = 11
const FERRY_RADIUS = 10
/** With more customers than this in sight, names would be clutter. */
const MOST_NAMED = { full: 160, compact: 15 }
/** Up to this many keep their full size, however close together they are. */
const FEW_MARKS = 25

export interface SceneStyle {
  palette: Palette
  selection?: MapSelection
  emphasis?: Set<string>
  group?: Set<string>
  compact?: boolean
}

/** Marks and lines shrink as more customers share the same pixels. */
function sizesFor({ scale }: Surface, marks: Mark[], largest: number): { radius: number; line: number } {
  const box = marks.length > FEW_MARKS ? boxAround(marks) : undefined
  // The ring of a split customer takes the room of several marks.
  const weight = sum(marks, (mark) => (mark.tracks.length > 1 ? 3 : 1))
  const spacing = box ? (scale * (box.right - box.left + box.bottom - box.top)) / 2 / Math.sqrt(weight) : Infinity
  return { radius: Math.max(1.2, Math.min(largest, spacing / 5.5)), line: spacing > 28 ? 2 : spacing > 18 ? 1.5 : 1 }
}

function paintMark(surface: Surface, mark: Mark, radius: number, palette: Palette): void {
  const at = onSheet(surface, mark)
  if (mark.rough) drawRough(surface.pen, at, radius * 2 + 3, palette)
  if (mark.unassigned && mark.tracks.length === 0) return
  if (mark.done && !mark.unassigned) return drawDone(surface.pen, at, radius, palette)
  const colours = mark.tracks.map((track) => lightened(track.colour, palette))
  if (colours.length > 1) drawSplit(surface.pen, at, mark.kind, Math.max(1.8, radius), colours, palette)
  else drawMark(surface.pen, at, mark.kind, radius, colours[0] ?? palette.unplanned, palette)
}

/** It stands beside the mark when some of the customer's orders are served. */
function paintUnassigned(surface: Surface, mark: Mark, radius: number, palette: Palette, few: boolean): Point {
  const { x, y } = onSheet(surface, mark)
  const aside = mark.tracks.length ? radius * (few ? 1.7 : 1.4) : 0
  const at = { x: x + aside, y: y - aside }
  if (few) drawUnassigned(surface.pen, at, Math.max(4, radius + 2), palette)
  else drawCross(surface.pen, at, Math.max(1.8, radius * (aside ? 0.5 : 0.65)), palette.danger)
  return at
}

/** Returns the room that is left for labels. */
export function paintScene(surface: Surface, scene: Scene, style: SceneStyle): LabelSpace {
  const { palette, selection = {}, emphasis, group, compact } = style
  const { pen } = surface
  const chosen = chosenTracks(scene, selection)
  const inSight = [...scene.marks.values()].filter((mark) => isWithin(surface, onSheet(surface, mark)))
  const { radius, line } = sizesFor(surface, inSight, compact ? 3.6 : 5)
  const isLit = (mark: Mark) => chosen.length === 0 || mark.tracks.some((track) => chosen.includes(track))
  const lit = inSight.filter(isLit)
  const litRadius = chosen.length ? Math.max(4, radius) : radius
  const space = new LabelSpace(surface.width, surface.height, surface.obscured)

  // A few unassigned customers must stand out. Many would bury the routes, so they are small and lie beneath them.
  const left = inSight.filter((mark) => mark.unassigned)
  const few = hasFewLeft(scene)
  pen.globalAlpha = chosen.length ? 0.55 : 1
  if (!few) for (const mark of left) paintUnassigned(surface, mark, radius, palette, false)
  pen.globalAlpha = 1

  paintTracks(surface, scene.tracks, chosen, line, palette, selection.trip)
  for (const { ferries, colour } of chosen.length ? chosen : scene.tracks)
    for (const ferry of ferries) {
      drawFerry(pen, onSheet(surface, ferry), FERRY_RADIUS, lightened(colour, palette), palette)
      space.take(onSheet(surface, ferry), FERRY_RADIUS * 2, FERRY_RADIUS * 2)
    }
  for (const mark of inSight) {
    pen.globalAlpha = isLit(mark) ? 1 : DIMMED * 1.75
    if (emphasis?.has(mark.id)) drawRing(pen, onSheet(surface, mark), radius * 2 + 1, radius / 2, [palette.emphasis])
    if (!isLit(mark)) paintMark(surface, mark, radius < 3 ? Math.min(radius, DOT_RADIUS) : radius, palette)
    pen.globalAlpha = 1
  }
  for (const mark of lit) {
    paintMark(surface, mark, litRadius, palette)
    space.take(onSheet(surface, mark), litRadius * 2 + 3, litRadius * 2 + 3)
  }
  for (const mark of few ? left : [])
    space.take(paintUnassigned(surface, mark, radius, palette, true), radius * 2 + 6, radius * 2 + 6)
  const ring = radius * 1.6 + 1
  for (const mark of inSight.filter(({ id }) => group?.has(id))) {
    drawRing(pen, onSheet(surface, mark), ring, Math.max(0.8, radius / 2.5), [palette.ink])
    space.take(onSheet(surface, mark), ring * 2 + 2, ring * 2 + 2)
  }
  for (const { openEnd, colour } of chosen.length ? chosen : scene.tracks)
    if (openEnd) drawOpenEnd(pen, onSheet(surface, openEnd), 12 + litRadius * 2, lightened(colour, palette), palette)
  for (const depot of scene.depots) {
    if (depot.rough) drawRough(pen, onSheet(surface, depot), DEPOT_RADIUS + 9, palette)
    drawDepot(pen, onSheet(surface, depot), DEPOT_RADIUS, palette)
    space.take(onSheet(surface, depot), DEPOT_RADIUS * 2, DEPOT_RADIUS * 2)
  }
  const customer = selection.customer === undefined ? undefined : scene.marks.get(selection.customer)
  if (customer) drawRing(pen, onSheet(surface, customer), 13, 2, [palette.ink])

  pen.textAlign = 'center'
  pen.textBaseline = 'middle'
  // Several depots must be told apart, so their names come first.
  if (scene.depots.length > 1) paintNames(surface, space, scene.depots, DEPOT_RADIUS + 2, palette)
  if (chosen.length === 1) paintStopNumbers(surface, space, chosen[0], palette, selection.trip)
  paintRouteNumbers(surface, space, chosen.length ? chosen : scene.tracks, palette)
  if (customer) paintNames(surface, space, [customer], 13, palette)
  const others = lit.filter((mark) => mark !== customer)
  if (others.length > MOST_NAMED[compact ? 'compact' : 'full']) return space
  keepClearOf(surface, space, chosen.length ? chosen : scene.tracks)
  if (scene.depots.length === 1) paintNames(surface, space, scene.depots, DEPOT_RADIUS + 2, palette)
  paintNames(surface, space, others, litRadius + (group?.size ? 6 : 3), palette)
  return space
}
