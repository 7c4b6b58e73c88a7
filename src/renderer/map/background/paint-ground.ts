import { STREET_KINDS } from '../../../domain/street-map'
import { formatNumber } from '../../ui/format'
import type { Atlas, Outline } from './outlines'
import { mapFont, type Palette } from '../painting/palette'
import { roundStep, WORLD_SIZE } from '../scene/projection'
import { onSheet, overlaps, traceLine, type Surface, type View } from '../painting/surface'
import { zoomOf, type StreetTile } from '../streets/tiles'

function traceOutlines(surface: Surface, outlines: Outline[]): void {
  surface.pen.beginPath()
  for (const outline of outlines) {
    const pixels = (outline.right - outline.left + outline.bottom - outline.top) * surface.scale
    if (pixels > 2 && overlaps(surface, outline)) traceLine(surface, outline.line)
  }
}

/** The atlas is right to about a kilometre, which is plainly wrong from this zoom on. */
const FIRST_ZOOM_TOO_CLOSE = 12

/** What of the atlas goes with a street map. Its names would collide, and its sea would flood streets near the coast. */
export function atlasUnder(streets: StreetTile[], view: View, atlas: Atlas): Atlas | undefined {
  if (!streets.some((tile) => STREET_KINDS.some((kind) => tile.has(kind)))) return atlas
  const hasOwnCoast = streets.some((tile) => tile.has('land'))
  return zoomOf(view) < FIRST_ZOOM_TOO_CLOSE || hasOwnCoast ? { ...atlas, countries: [] } : undefined
}

export function paintLand(surface: Surface, atlas: Atlas, palette: Palette): void {
  const { pen, origin } = surface
  pen.save()
  pen.fillStyle = palette.sea
  pen.fillRect(0, 0, surface.width, surface.height)
  pen.lineJoin = 'round'
  pen.textAlign = 'center'
  pen.font = mapFont(11, 600)
  pen.letterSpacing = '2px'
  for (const shift of [-WORLD_SIZE, 0, WORLD_SIZE]) {
    const copy = { ...surface, origin: { x: origin.x + shift, y: origin.y } }
    traceOutlines(copy, atlas.land)
    pen.fillStyle = palette.land
    pen.fill('evenodd')
    pen.strokeStyle = palette.coast
    pen.lineWidth = 1
    pen.stroke()
    traceOutlines(copy, atlas.borders)
    pen.strokeStyle = palette.border
    pen.stroke()
    pen.fillStyle = palette.faint
    for (const country of atlas.countries) {
      const fits = (country.right - country.left) * surface.scale > country.name.length * 14
      const { x, y } = onSheet(copy, country)
      if (fits && overlaps(copy, country)) pen.fillText(country.name.toUpperCase(), x, y)
    }
  }
  pen.restore()
}

/** Squared paper, with values along the axes. */
export function paintPlane(surface: Surface, palette: Palette): void {
  const { pen, origin, scale, width, height } = surface
  const step = roundStep(120 / scale)
  const zero = onSheet(surface, { x: 0, y: 0 })
  const linesOver = (from: number, pixels: number) =>
    Array.from({ length: Math.ceil(pixels / scale / step) + 1 }, (_, line) => (Math.floor(from / step) + line) * step)
  pen.font = mapFont(10)
  for (const x of linesOver(origin.x, width)) {
    const pixel = Math.round((x - origin.x) * scale)
    pen.fillStyle = x === 0 ? palette.border : palette.grid
    pen.fillRect(pixel, 0, 1, height)
    pen.fillStyle = palette.faint
    pen.fillText(formatNumber(x, 6), pixel + 4, zero.y + 12)
  }
  for (const y of linesOver(origin.y, height)) {
    const pixel = Math.round((y - origin.y) * scale)
    pen.fillStyle = y === 0 ? palette.border : palette.grid
    pen.fillRect(0, pixel, width, 1)
    pen.fillStyle = palette.faint
    if (y !== 0) pen.fillText(formatNumber(-y, 6), zero.x + 4, pixel + 12)
  }
}
