import type { Shape, ShapeKind } from '../../domain/street-map'
import { MISSING, type OsmRelation, type OsmWay } from '../extract/elements'
import { areaOf, boundsOf, isClosed, joined, projectX, projectY, reversed, type Line } from './geometry'

/** A node that the extract lacks becomes a point off the map that is its alone, so that ways still join there. */
function outlineOf(way: OsmWay): Line {
  const points = way.points()
  const line: Line = []
  for (let at = 0; at < points.length; at += 2)
    if (points[at] === MISSING) line.push(way.nodeIds[at / 2], -1)
    else line.push(projectX(points[at]), projectY(points[at + 1]))
  return line
}

/** A ring that leaves the extract takes the straight way to where it comes back. One that never closes is left out. */
function ringsOf(lines: Line[], clockwise: boolean): Line[] {
  return joined(lines.filter(({ length }) => length >= 4))
    .filter(isClosed)
    .flatMap((line) => {
      const ring = line.includes(-1) ? line.filter((_, at) => line[at | 1] >= 0) : line
      if (ring.length < 6) return []
      if (!isClosed(ring)) ring.push(ring[0], ring[1])
      return [areaOf(ring) > 0 === clockwise ? ring : reversed(ring)]
    })
}

interface Multipolygon {
  kind: ShapeKind
  outer: Line[]
  inner: Line[]
  waysToCome: number
}

/** Puts areas together from their ways. Each is handed on, and forgotten, as soon as it is whole. */
export class Areas {
  private readonly unfinished = new Map<number, Multipolygon>()
  private readonly rolesOfWay = new Map<number, { relation: number; role: 'outer' | 'inner' }[]>()

  constructor(private readonly take: (area: Shape) => void) {}

  expect(kind: ShapeKind, { id, members }: OsmRelation): void {
    if (this.unfinished.has(id)) return
    const ways = members.filter(({ type }) => type === 'way')
    this.unfinished.set(id, { kind, outer: [], inner: [], waysToCome: ways.length })
    for (const way of ways) {
      const roles = this.rolesOfWay.get(way.id) ?? []
      roles.push({ relation: id, role: way.role === 'inner' ? 'inner' : 'outer' })
      this.rolesOfWay.set(way.id, roles)
    }
  }

  addClosedWay(kind: ShapeKind, way: OsmWay): void {
    this.complete({ kind, outer: [outlineOf(way)], inner: [], waysToCome: 0 })
  }

  /** Any way may be a member, whatever its tags. */
  offer(way: OsmWay): void {
    const roles = this.rolesOfWay.get(way.id)
    if (!roles) return
    this.rolesOfWay.delete(way.id)
    for (const { relation, role } of roles) {
      const area = this.unfinished.get(relation)!
      area[role].push(outlineOf(way))
      if (--area.waysToCome > 0) continue
      this.unfinished.delete(relation)
      this.complete(area)
    }
  }

  /** Hands on what there is of the areas that lack some of their ways. */
  finish(): void {
    for (const area of this.unfinished.values()) this.complete(area)
    this.unfinished.clear()
  }

  private complete({ kind, outer, inner }: Multipolygon): void {
    const rings = ringsOf(outer, true)
    if (rings.length === 0) return
    // An island whose lake is missing would be drawn as a lake.
    const boxes = inner.length > 0 ? rings.map((ring) => boundsOf([ring])) : []
    const holes = ringsOf(inner, false).filter(([x, y]) =>
      boxes.some(([left, top, right, bottom]) => x >= left && x <= right && y >= top && y <= bottom),
    )
    this.take({ kind, name: '', parts: [...rings, ...holes] })
  }
}
