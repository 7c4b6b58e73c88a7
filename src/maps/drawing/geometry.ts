import { RADIANS_PER_DEGREE } from '../../domain/model'
import { WORLD_UNITS } from '../../domain/street-map'
import { UNITS_PER_DEGREE } from '../extract/elements'

/** x, y, x, y... in the street map's units, with y growing southwards. A ring ends on its first point. */
export type Line = number[]

export type Bounds = [left: number, top: number, right: number, bottom: number]

/** Web Mercator ends at about 85 degrees. */
const LAST_SINE = Math.tanh(Math.PI)

/** From the extract's units. */
export const projectX = (x: number): number => Math.round((x / UNITS_PER_DEGREE / 360 + 0.5) * WORLD_UNITS)

export function projectY(y: number): number {
  const sine = Math.max(-LAST_SINE, Math.min(LAST_SINE, Math.sin((y / UNITS_PER_DEGREE) * RADIANS_PER_DEGREE)))
  return Math.round((0.5 - Math.atanh(sine) / (2 * Math.PI)) * WORLD_UNITS)
}

export function projected(points: Int32Array): Line {
  const line: Line = []
  for (let at = 0; at < points.length; at += 2) line.push(projectX(points[at]), projectY(points[at + 1]))
  return line
}

export function boundsOf(lines: Line[]): Bounds {
  let left = Infinity
  let top = Infinity
  let right = -Infinity
  let bottom = -Infinity
  for (const line of lines)
    for (let at = 0; at < line.length; at += 2) {
      left = Math.min(left, line[at])
      right = Math.max(right, line[at])
      top = Math.min(top, line[at + 1])
      bottom = Math.max(bottom, line[at + 1])
    }
  return [left, top, right, bottom]
}

export const isClosed = (line: Line): boolean => line[0] === line[line.length - 2] && line[1] === line[line.length - 1]

export function reversed(line: Line): Line {
  const back: Line = []
  for (let at = line.length - 2; at >= 0; at -= 2) back.push(line[at], line[at + 1])
  return back
}

/** Positive for a ring that runs clockwise on the map. */
export function areaOf(ring: Line): number {
  let twice = 0
  for (let at = 2; at < ring.length; at += 2)
    twice += (ring[at - 2] - ring[at]) * (ring[at - 1] + ring[at + 1] - 2 * ring[1])
  return twice / 2
}

/** The method of Douglas and Peucker: no point that is left out lies further than `tolerance` from the result. */
export function simplified(line: Line, tolerance: number): Line {
  if (line.length <= 4) return line
  const kept = [line[0], line[1]]
  const ends = [line.length - 2]
  for (let start = 0; ends.length > 0;) {
    const end = ends[ends.length - 1]
    const alongX = line[end] - line[start]
    const alongY = line[end + 1] - line[start + 1]
    const lengthSquared = alongX * alongX + alongY * alongY || 1
    let furthest = 0
    let most = tolerance * tolerance
    for (let at = start + 2; at < end; at += 2) {
      const x = line[at] - line[start]
      const y = line[at + 1] - line[start + 1]
      const share = Math.max(0, Math.min(1, (x * alongX + y * alongY) / lengthSquared))
      const offSquared = (x - share * alongX) ** 2 + (y - share * alongY) ** 2
      if (offSquared <= most) continue
      most = offSquared
      furthest = at
    }
    if (furthest > 0) ends.push(furthest)
    else {
      kept.push(line[end], line[end + 1])
      start = end
      ends.pop()
    }
  }
  return kept
}

/** Chains the lines that meet end to end. Unless `keepDirection`, a line may be turned round to fit. */
export function joined(lines: Line[], keepDirection = false): Line[] {
  if (lines.length < 2) return lines
  // End 2n is the start of line n, and end 2n + 1 its finish.
  const partners = new Int32Array(2 * lines.length).fill(-1)
  const waiting = new Map<number, number>()
  const endsAt = (end: number, x: number, y: number) => {
    const line = lines[end >> 1]
    const at = end & 1 ? line.length - 2 : 0
    return line[at] === x && line[at + 1] === y
  }
  for (let end = 0; end < partners.length; end++) {
    const line = lines[end >> 1]
    if (isClosed(line)) continue
    const at = end & 1 ? line.length - 2 : 0
    // Text would make a slower key. A place whose key is taken by another uses the next.
    let place = (Math.imul(line[at], 0x9e3779b1) ^ line[at + 1]) >> 2
    let other = waiting.get(place)
    while (other !== undefined && !endsAt(other, line[at], line[at + 1])) other = waiting.get(++place)
    if (other === undefined || partners[other] >= 0) waiting.set(place, end)
    else if (!keepDirection || (other & 1) !== (end & 1)) {
      partners[end] = other
      partners[other] = end
    }
  }

  const isUsed = new Uint8Array(lines.length)
  const chains: Line[] = []
  const follow = (first: number) => {
    const chain: Line = []
    for (let end = first; end >= 0 && !isUsed[end >> 1]; end = partners[end ^ 1]) {
      isUsed[end >> 1] = 1
      const line = end & 1 ? reversed(lines[end >> 1]) : lines[end >> 1]
      for (let at = end === first ? 0 : 2; at < line.length; at++) chain.push(line[at])
    }
    if (chain.length > 0) chains.push(chain)
  }
  for (let end = 0; end < partners.length; end += keepDirection ? 2 : 1) if (partners[end] < 0) follow(end)
  // What is left goes round in circles.
  for (let end = 0; end < partners.length; end += 2) follow(end)
  return chains
}
