import { computed, shallowRef, watch } from 'vue'
import { isGeo, type Position } from '../../domain/model'
import type { StreetLine } from '../../domain/roads/address-match'
import { LabelSpace } from '../map/painting/label-space'
import { mapFont, paletteFor, type Palette } from '../map/painting/palette'
import { alongLine, isWithin, traceLine, type Painter, type Surface } from '../map/painting/surface'
import { project, type Line } from '../map/scene/projection'
import { useSettingsStore } from '../state/settings-store'
import { call } from '../transport'
import { toastError, useDark } from '../ui'
import { useAddressesStore } from './addresses-store'

/** In pixels. On a shorter piece, a name would not show which street it belongs to. */
const SHORTEST_NAMED = 40

function paintStreets(surface: Surface, streets: { name: string; line: Line }[], palette: Palette): void {
  const { pen } = surface
  pen.save()
  pen.beginPath()
  for (const { line } of streets) traceLine(surface, line)
  Object.assign(pen, { strokeStyle: palette.border, lineWidth: 2, lineCap: 'round', lineJoin: 'round' })
  pen.stroke()
  Object.assign(pen, { font: mapFont(11, 400), textAlign: 'center', textBaseline: 'middle', lineWidth: 3 })
  Object.assign(pen, { fillStyle: palette.name, strokeStyle: palette.land })
  const space = new LabelSpace(surface.width, surface.height, surface.obscured)
  const named = new Set<string>()
  for (const { name, line } of streets) {
    const at = alongLine(surface, line, 0.5)
    if (named.has(name) || at.length < SHORTEST_NAMED || !isWithin(surface, at)) continue
    const { width } = pen.measureText(name)
    const [across, down] = [Math.cos(at.angle), Math.sin(at.angle)].map((share) => Math.abs(share) * width + 12)
    if (!space.claim([at], across, down)) continue
    named.add(name)
    pen.save()
    pen.translate(at.x, at.y)
    pen.rotate(Math.atan(Math.tan(at.angle)))
    pen.strokeText(name, 0, 0)
    pen.fillText(name, 0, 0)
    pen.restore()
  }
  pen.restore()
}

const projected = ({ name, points }: StreetLine) => ({
  name,
  line: points.map(project).flatMap(({ x, y }) => [x, y]),
})

/** Paints the named streets around a position, so that it can be judged on a map without tiles. */
export function useStreets(position: () => Position | undefined) {
  const [addresses, settings, dark] = [useAddressesStore(), useSettingsStore(), useDark()]
  const streets = shallowRef<ReturnType<typeof projected>[]>([])
  watch(
    [position, () => addresses.hasMap],
    async ([centre, hasMap]) => {
      if (!centre || !isGeo(centre) || !hasMap || (settings.tileUrl && navigator.onLine)) return
      const lines = await call('addresses.streets', centre).catch(toastError)
      if (lines && centre === position()) streets.value = lines.filter(({ points }) => points.length > 1).map(projected)
    },
    { immediate: true },
  )
  return computed((): Painter => {
    const [shown, palette] = [streets.value, paletteFor(dark.value)]
    return (surface) => paintStreets(surface, shown, palette)
  })
}
