import { WORLD_UNITS } from '../../domain/street-map'
import { boundsOf, isClosed, type Bounds, type Line } from './geometry'

/** What lies between `low` and `high` on one axis. Rings stay rings, by following the edge; lines fall into pieces. */
function clipAxis(lines: Line[], areRings: boolean, axis: 0 | 1, low: number, high: number): Line[] {
  const pieces: Line[] = []
  let piece: Line = []
  const endPiece = () => {
    if (areRings && piece.length > 0 && !isClosed(piece)) piece.push(piece[0], piece[1])
    if (piece.length >= (areRings ? 8 : 4)) pieces.push(piece)
    piece = []
  }
  const cross = (line: Line, at: number, edge: number) => {
    const share = (edge - line[at - 2 + axis]) / (line[at + axis] - line[at - 2 + axis])
    const other = line[at - 1 - axis] + share * (line[at + 1 - axis] - line[at - 1 - axis])
    if (axis === 0) piece.push(edge, other)
    else piece.push(other, edge)
  }
  for (const line of lines) {
    // Most lines are wholly on one side of an edge.
    let [below, above] = [0, 0]
    for (let at: number = axis; at < line.length; at += 2)
      if (line[at] < low) below += 2
      else if (line[at] > high) above += 2
    if (below + above === 0) pieces.push(line)
    if (below + above === 0 || below === line.length || above === line.length) continue
    for (let at = 0; at < line.length; at += 2) {
      const to = line[at + axis]
      const from = at > 0 ? line[at - 2 + axis] : to
      if (from < low && to >= low) cross(line, at, low)
      else if (from > high && to <= high) cross(line, at, high)
      if (to >= low && to <= high) piece.push(line[at], line[at + 1])
      else if (to < low ? from >= low : from <= high) {
        cross(line, at, to < low ? low : high)
        if (!areRings) endPiece()
      }
    }
    endPiece()
  }
  return pieces
}

export const clipped = (lines: Line[], areRings: boolean, [left, top, right, bottom]: Bounds): Line[] =>
  clipAxis(clipAxis(lines, areRings, 0, left, right), areRings, 1, top, bottom)

export const tileWidth = (zoom: number): number => WORLD_UNITS / 2 ** zoom

/** Hands each tile its share of the lines, which may reach `margin` beyond it. Halving keeps a long coast quick. */
export function cutIntoTiles(
  lines: Line[],
  { areRings, zoom, margin }: { areRings: boolean; zoom: number; margin: number },
  take: (x: number, y: number, share: Line[]) => void,
): void {
  const width = tileWidth(zoom)
  const tileAt = (units: number) => Math.max(0, Math.min(2 ** zoom - 1, Math.floor(units / width)))
  const [left, top, right, bottom] = boundsOf(lines)
  const all: Bounds = [tileAt(left), tileAt(top), tileAt(right), tileAt(bottom)]
  const cut = (share: Line[], tiles: Bounds): void => {
    if (share.length === 0) return
    const axis = tiles[2] - tiles[0] >= tiles[3] - tiles[1] ? 0 : 1
    if (tiles[axis] === tiles[axis + 2]) return take(tiles[0], tiles[1], share)
    const middle = (tiles[axis] + tiles[axis + 2] + 1) >> 1
    cut(clipAxis(share, areRings, axis, -Infinity, middle * width + margin), tiles.with(axis + 2, middle - 1) as Bounds)
    cut(clipAxis(share, areRings, axis, middle * width - margin, Infinity), tiles.with(axis, middle) as Bounds)
  }
  cut(lines, all)
}
