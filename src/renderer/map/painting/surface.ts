import type { Box, Line, Point } from '../scene/projection'
import type { LabelSpace } from './label-space'

/** The part of the world that a picture shows. Sizes are in CSS pixels. */
export interface View {
  width: number
  height: number
  /** Pixels to one projected unit. */
  scale: number
  /** The projected point at the top left corner. */
  origin: Point
}

/** A canvas, with the part of the world that it shows. */
export interface Surface extends View {
  pen: CanvasRenderingContext2D
  /** Where a label could not be read in full: under the map's controls, and across the edges of the view. In pixels. */
  obscured: Box[]
}

/** May return the room that it has left for labels. */
export type Painter = (surface: Surface) => LabelSpace | void

export const onSheet = ({ scale, origin }: View, { x, y }: Point): Point => ({
  x: (x - origin.x) * scale,
  y: (y - origin.y) * scale,
})

export const isWithin = ({ width, height }: View, { x, y }: Point): boolean =>
  x >= 0 && y >= 0 && x <= width && y <= height

export const isObscured = ({ obscured }: Surface, { x, y }: Point, reach: number): boolean =>
  obscured.some((box) => x > box.left - reach && x < box.right + reach && y > box.top - reach && y < box.bottom + reach)

export const overlaps = ({ origin, scale, width, height }: View, box: Box): boolean =>
  box.right >= origin.x &&
  box.bottom >= origin.y &&
  box.left <= origin.x + width / scale &&
  box.top <= origin.y + height / scale

/**
 * Adds a line to the pen's path, without the points that nobody could see: those within a pixel of the last,
 * and the inner ones of a run that stays beyond one edge or corner. That leaves a filled outline unchanged.
 */
export function traceLine(
  { pen, scale, origin, width, height }: View & { pen: Pick<CanvasPath, 'moveTo' | 'lineTo'> },
  line: Line,
): void {
  const margin = 8
  let [lastX, lastY, lastRegion, skipped] = [0, 0, -1, false]
  for (let at = 0; at < line.length; at += 2) {
    const x = (line[at] - origin.x) * scale
    const y = (line[at + 1] - origin.y) * scale
    const region = (x < -margin ? 1 : x > width + margin ? 2 : 0) + (y < -margin ? 4 : y > height + margin ? 8 : 0)
    const unseen = region === lastRegion && (region > 0 || Math.abs(x - lastX) + Math.abs(y - lastY) < 1)
    if (unseen && at < line.length - 2) {
      skipped = region > 0
      continue
    }
    if (skipped) pen.lineTo((line[at - 2] - origin.x) * scale, (line[at - 1] - origin.y) * scale)
    if (at === 0) pen.moveTo(x, y)
    else pen.lineTo(x, y)
    lastX = x
    lastY = y
    lastRegion = region
    skipped = false
  }
}

export interface Bearing extends Point {
  angle: number
  /** Of the whole line, in pixels. */
  length: number
}

/** The pixel that lies `share` of the way along a line, and the way the line runs there. */
export function alongLine(surface: Surface, line: Line, share: number): Bearing {
  const step = (at: number) => Math.sqrt((line[at] - line[at - 2]) ** 2 + (line[at + 1] - line[at - 1]) ** 2)
  let length = 0
  for (let at = 2; at < line.length; at += 2) length += step(at)
  let left = length * share
  let at = 2
  for (; at < line.length - 2 && left > step(at); at += 2) left -= step(at)
  const angle = Math.atan2(line[at + 1] - line[at - 1], line[at] - line[at - 2])
  const { x, y } = onSheet(surface, {
    x: line[at - 2] + left * Math.cos(angle),
    y: line[at - 1] + left * Math.sin(angle),
  })
  return { x, y, angle, length: length * surface.scale }
}
