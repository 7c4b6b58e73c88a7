import type { LabelSpace } from '../painting/label-space'
import { traceLine, type Painter, type Surface } from '../painting/surface'
import type { StreetColours } from './colours'
import { layersOf } from './layers'
import { namesOf, type Measure } from './names'
import type { StreetTile } from './tiles'

/** Thinner lines show no corners, and are painted much faster without round ones. */
const THINNEST_ROUNDED = 2.5

export function paintStreets(surface: Surface, tiles: StreetTile[], colours: StreetColours): void {
  const { pen } = surface
  pen.save()
  for (const { lines, colour, width, dashes = [] } of layersOf(tiles, surface, colours)) {
    pen.beginPath()
    for (const line of lines) traceLine(surface, line)
    pen.fillStyle = pen.strokeStyle = colour
    if (width === undefined) {
      pen.fill()
      continue
    }
    const isRounded = width >= THINNEST_ROUNDED
    Object.assign(pen, {
      lineWidth: width,
      lineCap: isRounded ? 'round' : 'butt',
      lineJoin: isRounded ? 'round' : 'bevel',
    })
    pen.setLineDash(dashes)
    pen.stroke()
  }
  pen.restore()
}

export const measureWith =
  (pen: CanvasText & CanvasTextDrawingStyles): Measure =>
  (text, font) => {
    if (pen.font !== font) pen.font = font
    return pen.measureText(text).width
  }

/** Paints beneath what is there already, so that no name hides a route. */
function paintNames(surface: Surface, tiles: StreetTile[], colours: StreetColours, space: LabelSpace): void {
  const { pen } = surface
  pen.save()
  Object.assign(pen, { textAlign: 'center', textBaseline: 'middle', lineJoin: 'round', lineWidth: 3 })
  Object.assign(pen, { strokeStyle: colours.land, globalCompositeOperation: 'destination-over' })
  for (const { text, x, y, angle, font, colour } of namesOf(tiles, surface, {
    space,
    colours,
    measure: measureWith(pen),
  })) {
    pen.save()
    Object.assign(pen, { font, fillStyle: colour })
    pen.translate(x, y)
    pen.rotate(angle)
    pen.fillText(text, 0, 0)
    pen.strokeText(text, 0, 0)
    pen.restore()
  }
  pen.restore()
}

/** Names the streets in the room that `painter` leaves. */
export const withStreetNames =
  (painter: Painter, tiles: StreetTile[], colours: StreetColours): Painter =>
  (surface) => {
    const space = painter(surface)
    if (space) paintNames(surface, tiles, colours, space)
  }
