import type { Palette } from './palette'
import type { Point } from '../scene/projection'
import type { MarkKind } from '../scene/scene'

type Pen = CanvasRenderingContext2D

/** A mark this small is a plain dot. */
export const DOT_RADIUS = 1.7

function polygon(pen: Pen, { x, y }: Point, radius: number, corners: number[][]): void {
  for (const [across, down] of corners) pen.lineTo(x + across * radius, y + down * radius)
  pen.closePath()
}

function fillWithHalo(pen: Pen, colour: string, palette: Palette, halo: number): void {
  pen.lineJoin = 'round'
  pen.strokeStyle = palette.halo
  pen.lineWidth = halo * 2
  pen.stroke()
  pen.fillStyle = colour
  pen.fill()
}

// prettier-ignore
const CORNERS = {
  pickup: [[0, -1.35], [1.25, 0.9], [-1.25, 0.9]],
  both: [[0, -1.35], [1.35, 0], [0, 1.35], [-1.35, 0]],
  flag: [[-0.06, 0], [-0.06, -1], [0.62, -0.76], [0.06, -0.5], [0.06, 0]],
  boat: [[-0.72, 0.05], [-0.4, 0.05], [-0.4, -0.3], [-0.12, -0.3], [-0.12, -0.6], [0.12, -0.6], [0.12, -0.3], [0.4, -0.3], [0.4, 0.05], [0.72, 0.05], [0.45, 0.5], [-0.45, 0.5]],
  house: [[0, -0.62], [0.58, -0.1], [0.58, 0.55], [0.18, 0.55], [0.18, 0.1], [-0.18, 0.1], [-0.18, 0.55], [-0.58, 0.55], [-0.58, -0.1]],
}

export function drawMark(pen: Pen, at: Point, kind: MarkKind, radius: number, colour: string, palette: Palette): void {
  pen.fillStyle = colour
  // Skip the detail on small marks: it cannot be seen, and thousands of them would draw slowly.
  if (radius <= DOT_RADIUS) return pen.fillRect(at.x - radius, at.y - radius, radius * 2, radius * 2)
  pen.beginPath()
  if (kind === 'delivery') pen.arc(at.x, at.y, radius, 0, 2 * Math.PI)
  else polygon(pen, at, radius, CORNERS[kind])
  if (radius < 3.5) pen.fill()
  else fillWithHalo(pen, colour, palette, 1.5)
}

/** A tick, in place of the mark of a customer whose stops are done. */
export function drawDone(pen: Pen, { x, y }: Point, radius: number, palette: Palette): void {
  Object.assign(pen, { strokeStyle: palette.unplanned, lineWidth: Math.max(1, radius / 2), lineCap: 'round' })
  pen.stroke(new Path2D(`M${x - radius} ${y}l${radius * 0.7} ${radius * 0.8}L${x + radius} ${y - radius}`))
}

/** A ring with an arc in each colour. */
export function drawRing(pen: Pen, { x, y }: Point, radius: number, width: number, colours: string[]): void {
  const arc = (2 * Math.PI) / colours.length
  const gap = colours.length > 1 ? Math.min(0.2, arc / 6) : 0
  pen.lineWidth = width
  pen.lineCap = 'butt'
  colours.forEach((colour, place) => {
    pen.beginPath()
    pen.arc(x, y, radius, place * arc + gap - Math.PI / 2, (place + 1) * arc - gap - Math.PI / 2)
    pen.strokeStyle = colour
    pen.stroke()
  })
}

/** A broken ring, around a position that is only an estimate. */
export function drawRough(pen: Pen, at: Point, radius: number, palette: Palette): void {
  pen.setLineDash([3, 2.5])
  drawRing(pen, at, radius, 1.5, [palette.ink])
  pen.setLineDash([])
}

export function drawSplit(pen: Pen, at: Point, kind: MarkKind, radius: number, colours: string[], palette: Palette) {
  pen.beginPath()
  pen.arc(at.x, at.y, radius * 2.1, 0, 2 * Math.PI)
  pen.fillStyle = palette.halo
  pen.fill()
  drawRing(pen, at, radius * 1.7, radius * 0.55, colours)
  drawMark(pen, at, kind, radius * 0.72, palette.ink, palette)
}

export function drawCross(pen: Pen, at: Point, arm: number, colour: string): void {
  pen.beginPath()
  for (const slope of [1, -1]) {
    pen.moveTo(at.x - arm, at.y - arm * slope)
    pen.lineTo(at.x + arm, at.y + arm * slope)
  }
  pen.strokeStyle = colour
  pen.lineWidth = Math.min(1.7, arm * 0.6)
  pen.stroke()
}

export function drawUnassigned(pen: Pen, at: Point, radius: number, palette: Palette): void {
  drawMark(pen, at, 'delivery', radius, palette.danger, palette)
  drawCross(pen, at, radius * 0.42, palette.halo)
}

/** A flag that stands on the mark where a day ends. */
export function drawOpenEnd(pen: Pen, at: Point, height: number, colour: string, palette: Palette): void {
  pen.beginPath()
  polygon(pen, at, height, CORNERS.flag)
  fillWithHalo(pen, colour, palette, 1.25)
}

export function drawFerry(pen: Pen, at: Point, radius: number, colour: string, palette: Palette): void {
  drawMark(pen, at, 'delivery', radius, colour, palette)
  pen.beginPath()
  polygon(pen, at, radius, CORNERS.boat)
  pen.fillStyle = palette.halo
  pen.fill()
}

export function drawDepot(pen: Pen, at: Point, radius: number, palette: Palette): void {
  pen.beginPath()
  pen.roundRect(at.x - radius, at.y - radius, radius * 2, radius * 2, radius / 2.5)
  fillWithHalo(pen, palette.ink, palette, 2)
  pen.beginPath()
  polygon(pen, at, radius, CORNERS.house)
  pen.fillStyle = palette.halo
  pen.fill()
}
