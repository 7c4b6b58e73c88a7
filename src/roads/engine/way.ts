import type { GeoPosition } from '../../domain/model'
import { UNITS_PER_DEGREE } from '../../maps/extract/elements'
import { metresBetween, type Streets } from '../graph/graph'
import { middleOf } from '../positions'
import type { Way } from '../source'

/** A part of an arc, between two shares of its length. */
export interface Stretch {
  arc: number
  from: number
  to: number
}

function pointsOf({ shapes, shapeStarts, metres }: Streets, { arc, from, to }: Stretch): GeoPosition[] {
  const segment = arc >> 1
  const [start, end] = (arc & 1 ? [1 - to, 1 - from] : [from, to]).map((share) => share * metres[segment])
  const points: GeoPosition[] = []
  let done = 0
  for (let at = shapeStarts[segment]; at + 2 < shapeStarts[segment + 1]; at += 2) {
    const step = metresBetween(shapes, at, at + 2)
    const pointAt = (distance: number) => {
      const share = Math.max(0, Math.min(1, (distance - done) / step || 0))
      const degrees = (axis: number) => (shapes[axis] + share * (shapes[axis + 2] - shapes[axis])) / UNITS_PER_DEGREE
      return { latitude: degrees(at + 1), longitude: degrees(at) }
    }
    const isLast = at + 4 === shapeStarts[segment + 1] || end <= done + step
    if (points.length === 0 && (start < done + step || isLast)) points.push(pointAt(start))
    if (points.length > 0) points.push(pointAt(end))
    if (isLast) break
    done += step
  }
  return arc & 1 ? points.reverse() : points
}

export function wayAlong(streets: Streets, stretches: Stretch[], isFerry: (arc: number) => boolean): Way {
  const line: GeoPosition[] = []
  const crossings: GeoPosition[][] = []
  let wasAfloat = false
  for (const stretch of stretches.filter(({ from, to }) => to > from)) {
    const points = pointsOf(streets, stretch)
    line.push(...points.slice(line.length > 0 ? 1 : 0))
    if (isFerry(stretch.arc) && !wasAfloat) crossings.push([])
    if ((wasAfloat = isFerry(stretch.arc))) crossings[crossings.length - 1].push(...points)
  }
  return { line, ferries: crossings.flatMap((crossing) => middleOf(crossing) ?? []) }
}
