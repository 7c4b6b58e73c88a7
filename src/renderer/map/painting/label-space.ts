import type { Box, Point } from '../scene/projection'

const CELL = 4

/** The stretch of the way from one coordinate to another that lies between 0 and `size`. */
function shareWithin(from: number, to: number, size: number): number[] {
  const shares = [0, size].map((edge) => (edge - from) / (to - from))
  return [Math.max(0, Math.min(...shares)), Math.min(1, Math.max(...shares))]
}

/** Remembers which pixels are taken, so that labels keep clear of marks and of each other. */
export class LabelSpace {
  private readonly columns: number
  private readonly rows: number
  private readonly taken: Uint8Array

  constructor(width: number, height: number, obscured: Box[] = []) {
    this.columns = Math.ceil(width / CELL)
    this.rows = Math.ceil(height / CELL)
    this.taken = new Uint8Array(this.columns * this.rows)
    for (const { left, top, right, bottom } of obscured)
      this.take({ x: (left + right) / 2, y: (top + bottom) / 2 }, right - left + CELL, bottom - top + CELL)
  }

  take(centre: Point, width: number, height: number): void {
    const { left, right, top, bottom } = this.cells(centre, width, height)
    for (let row = top; row < bottom; row++) this.taken.fill(1, row * this.columns + left, row * this.columns + right)
  }

  takeSegment(from: Point, to: Point): void {
    const [first, last] = [
      shareWithin(from.x, to.x, this.columns * CELL),
      shareWithin(from.y, to.y, this.rows * CELL),
    ].reduce((one, other) => [Math.max(one[0], other[0]), Math.min(one[1], other[1])])
    const step = CELL / Math.hypot(to.x - from.x, to.y - from.y)
    for (let share = first; share <= last; share += step)
      this.take({ x: from.x + share * (to.x - from.x), y: from.y + share * (to.y - from.y) }, CELL, CELL)
  }

  /** Takes the first of these centres that has room, and returns it. */
  claim(centres: Point[], width: number, height: number): Point | undefined {
    const centre = centres.find((candidate) => this.isFree(candidate, width, height))
    if (centre) this.take(centre, width, height)
    return centre
  }

  /** For a slanting label: takes all of these centres, or none if any lacks room. */
  claimAll(centres: Point[], size: number, sizeTaken: number): boolean {
    if (!centres.every((centre) => this.isFree(centre, size, size))) return false
    for (const centre of centres) this.take(centre, sizeTaken, sizeTaken)
    return true
  }

  private isFree(centre: Point, width: number, height: number): boolean {
    const { left, right, top, bottom } = this.cells(centre, width, height)
    for (let row = top; row < bottom; row++)
      for (let column = left; column < right; column++) if (this.taken[row * this.columns + column]) return false
    return left < right && top < bottom
  }

  private cells({ x, y }: Point, width: number, height: number) {
    const cell = (pixel: number, count: number) => Math.max(0, Math.min(count, Math.round(pixel / CELL)))
    return {
      left: cell(x - width / 2, this.columns),
      right: cell(x + width / 2, this.columns),
      top: cell(y - height / 2, this.rows),
      bottom: cell(y + height / 2, this.rows),
    }
  }
}
