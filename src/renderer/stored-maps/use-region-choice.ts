import { ref, shallowRef, watch } from 'vue'
import type { MapNeed, MapOffer, RegionChoice } from '../../domain/roads/map-download'
import { call } from '../transport'
import { useTask } from '../ui'

/** Going through the list with the arrow keys must not ask the provider about each region. */
const OFFER_DELAY_MS = 300

/** The regions that suit the day or the query, and what downloading the chosen one would bring. */
export function useRegionChoice({ around, addresses }: MapNeed) {
  const query = ref('')
  const regions = shallowRef<RegionChoice[]>()
  const chosen = shallowRef<RegionChoice>()
  const offers = shallowRef(new Map<string, MapOffer>())

  const finding = useTask(async () => {
    const asked = query.value
    const day = asked.trim() ? {} : { around, addresses }
    const found = await call('maps.findRegions', { query: asked, locale: navigator.language, ...day })
    if (asked !== query.value) return
    regions.value = found
    const isObvious = found.length === 1 || ['covers-day', 'in-addresses'].includes(found[0]?.reason ?? '')
    chosen.value = found.find(({ id }) => id === chosen.value?.id) ?? (isObvious ? found[0] : undefined)
  })

  const offering = useTask(async (region: string) => {
    const offer = await call('maps.offer', { jobId: crypto.randomUUID(), region, around })
    offers.value = new Map(offers.value).set(region, offer)
  })

  // After a failure, only the button asks the provider again.
  watch(query, () => finding.error.value || finding.run())
  watch(
    () => chosen.value?.id,
    (id, _, onCleanup) => {
      offering.error.value = undefined
      if (!id || offers.value.has(id)) return
      const timer = setTimeout(offering.run, OFFER_DELAY_MS, id)
      onCleanup(() => clearTimeout(timer))
    },
  )
  void finding.run()

  return { query, regions, chosen, offers, finding, offering }
}
