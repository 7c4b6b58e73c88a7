import { groupBy } from '../../../domain/collections'
import {
  STREET_KINDS,
  tileZoomFor,
  type Look,
  type Shape,
  type ShapeKind,
  type TileAddress,
} from '../../../domain/street-map'
import type { View } from '../painting/surface'
import { boxOfLine, WORLD_SIZE, type Box, type Line } from '../scene/projection'

/** One line, ring or point of a shape, in projected units. */
export interface Part extends Box {
  look: Look
  line: Line
}

/** A tile of the street map, ready to draw. */
export type StreetTile = Map<ShapeKind, Part[]>

export const tileOf = (shapes: Shape[]): StreetTile =>
  groupBy(
    shapes.flatMap((look) => look.parts.map((line) => ({ look, line, ...boxOfLine(line) }))),
    ({ look }) => look.kind,
  )

export const partsOf = (tiles: StreetTile[], kind: ShapeKind): Part[] => tiles.flatMap((tile) => tile.get(kind) ?? [])

export const hasNamedStreets = (tile: StreetTile): boolean =>
  STREET_KINDS.some((kind) => tile.get(kind)?.some(({ look }) => look.name))

export const zoomOf = ({ scale }: View): number => Math.log2(scale)

export function tilesUnder(view: View): TileAddress[] {
  const z = tileZoomFor(zoomOf(view))
  if (z === undefined) return []
  const across = (from: number, pixels: number) => {
    const [first, last] = [from, from + pixels / view.scale].map((at) => Math.floor((at / WORLD_SIZE) * 2 ** z))
    return Array.from({ length: last - first + 1 }, (_, step) => first + step).filter((at) => at >= 0 && at < 2 ** z)
  }
  return across(view.origin.x, view.width).flatMap((x) => across(view.origin.y, view.height).map((y) => ({ z, x, y })))
}
