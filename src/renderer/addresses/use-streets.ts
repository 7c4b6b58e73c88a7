import { shallowRef, watch } from 'vue'
import { isGeo, type Position } from '../../domain/model'
import type { StreetLine } from '../../domain/roads/address-match'
import type { Shape } from '../../domain/street-map'
import { project } from '../map/scene/projection'
import { tileOf, type StreetTile } from '../map/streets/tiles'
import { useMapsStore } from '../stored-maps/maps-store'
import { call } from '../transport'
import { toastError } from '../ui'

const shapeOf = ({ name, points }: StreetLine): Shape => ({
  kind: 'residential',
  name,
  parts: [points.map(project).flatMap(({ x, y }) => [x, y])],
})

/** The address index's streets around a position. A map from an earlier release has no other named streets to draw. */
export function useStreets(position: () => Position | undefined) {
  const maps = useMapsStore()
  const streets = shallowRef<StreetTile>()
  watch(
    [position, () => maps.hasAddresses],
    async ([centre, hasMap]) => {
      if (!centre || !isGeo(centre) || !hasMap) return
      const lines = await call('addresses.streets', centre).catch(toastError)
      if (lines && centre === position()) streets.value = tileOf(lines.map(shapeOf))
    },
    { immediate: true },
  )
  return streets
}
