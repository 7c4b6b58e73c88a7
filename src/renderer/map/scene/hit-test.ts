import { type MapSelection } from '../../state/selection'
import type { Line, Point } from './projection'
import type { Mark, Scene, Track } from './scene'

/** In pixels. */
const MARK_REACH = 11
const LINE_REACH = 6

/** The customers nearest to a point, if any is in reach: several when they share a position. */
export function marksAt(scene: Scene, { x, y }: Point, scale: number): Mark[] {
  let least = (MARK_REACH / scale) ** 2
  let nearest: Mark[] = []
  for (const mark of scene.marks.values()) {
    const gap = (mark.x - x) ** 2 + (mark.y - y) ** 2
    if (gap < least) nearest = []
    if (gap <= least) nearest.push(mark)
    least = Math.min(least, gap)
  }
  return nearest
}

export function trackAt(scene: Scene, point: Point, scale: number): Track | undefined {
  let least = (LINE_REACH / scale) ** 2
  let nearest: Track | undefined
  for (const track of scene.tracks)
    for (const leg of track.legs) {
      const gap = leg ? squaredGap(leg, point) : Infinity
      if (gap < least) [least, nearest] = [gap, track]
    }
  return nearest
}

function squaredGap(line: Line, { x, y }: Point): number {
  let least = Infinity
  for (let at = 2; at < line.length; at += 2) {
    const alongX = line[at] - line[at - 2]
    const alongY = line[at + 1] - line[at - 1]
    const offX = x - line[at - 2]
    const offY = y - line[at - 1]
    const share = Math.max(0, Math.min(1, (offX * alongX + offY * alongY) / (alongX ** 2 + alongY ** 2) || 0))
    least = Math.min(least, (offX - share * alongX) ** 2 + (offY - share * alongY) ** 2)
  }
  return least
}

/** What a click chooses. Clicking again goes on to the next customer at the same position. */
export function selectionAt(scene: Scene, point: Point, scale: number, current: MapSelection): MapSelection {
  const marks = marksAt(scene, point, scale)
  if (marks.length === 0) return { vehicle: trackAt(scene, point, scale)?.vehicle }
  const { id, tracks } = marks[(marks.findIndex((mark) => mark.id === current.customer) + 1) % marks.length]
  const track = tracks.length === 1 ? tracks[0] : tracks.find(({ vehicle }) => vehicle === current.vehicle)
  return { vehicle: track?.vehicle, customer: id }
}

/** The customers inside an outline that is closed by a straight line. */
export function marksWithin(scene: Scene, outline: Point[]): Mark[] {
  const isInside = ({ x, y }: Point) =>
    outline.filter((to, place) => {
      const from = outline.at(place - 1)!
      return from.y > y !== to.y > y && x < from.x + ((y - from.y) / (to.y - from.y)) * (to.x - from.x)
    }).length %
      2 ===
    1
  return [...scene.marks.values()].filter(isInside)
}
