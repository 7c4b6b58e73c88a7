// A tile of the street map is a plain run of shapes, so tiles of several maps can be joined end to end.
import { PbfReader, type PbfWriter } from 'pbf'
import { FIRST_ZOOM, type Look, type Shape, type ShapeKind } from '../domain/street-map'

const KINDS = Object.keys(FIRST_ZOOM) as ShapeKind[]
const [TUNNEL, LINK] = [1, 2]

/** Coordinates lose their last `coarseness` bits, and each is written as the step from the one before. */
export function writeShape(pbf: PbfWriter, shape: Look, parts: number[][], coarseness = 0): void {
  pbf.writeVarint(KINDS.indexOf(shape.kind))
  pbf.writeVarint((shape.isTunnel ? TUNNEL : 0) | (shape.isLink ? LINK : 0))
  pbf.writeVarint(shape.population ?? 0)
  pbf.writeString(shape.name)
  pbf.writeVarint(coarseness)
  pbf.writeVarint(parts.length)
  const unit = 1 << coarseness
  let lastX = 0
  let lastY = 0
  for (const part of parts) {
    pbf.writeVarint(part.length / 2)
    for (let at = 0; at < part.length; at += 2) {
      const x = Math.round(part[at] / unit)
      const y = Math.round(part[at + 1] / unit)
      pbf.writeSVarint(x - lastX)
      pbf.writeSVarint(y - lastY)
      lastX = x
      lastY = y
    }
  }
}

/** Coordinates are multiplied by `scale`. */
export function readShapes(bytes: Uint8Array, scale = 1): Shape[] {
  const pbf = new PbfReader(bytes)
  const count = () => {
    const length = pbf.readVarint()
    if (!(length <= bytes.length - pbf.pos)) throw new Error('A tile of the street map is damaged')
    return length
  }
  const shapes: Shape[] = []
  while (pbf.pos < bytes.length) {
    const kind = KINDS[pbf.readVarint()]
    const flags = pbf.readVarint()
    const population = pbf.readVarint()
    const name = pbf.readString()
    const unit = scale * (1 << pbf.readVarint())
    const parts: number[][] = []
    let x = 0
    let y = 0
    for (let partsLeft = count(); partsLeft > 0; partsLeft--) {
      const part: number[] = []
      for (let left = count(); left > 0; left--)
        part.push((x += pbf.readSVarint()) * unit, (y += pbf.readSVarint()) * unit)
      parts.push(part)
    }
    shapes.push({ kind, name, parts, isTunnel: (flags & TUNNEL) > 0, isLink: (flags & LINK) > 0, population })
  }
  return shapes
}
