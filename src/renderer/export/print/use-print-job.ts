import { computed, nextTick, onScopeDispose, ref, shallowRef } from 'vue'
import { isPlane } from '../../../domain/model'
import { fileNameOf } from '../../../domain/sheets/file-name'
import { vehicleTitle } from '../../../domain/sheets/sheet-text'
import { loadAtlas } from '../../map/background/atlas'
import type { Atlas } from '../../map/background/outlines'
import { hasPositions } from '../../map/scene/projection'
import { useStreetTiles } from '../../map/streets/tile-store'
import { useExports } from '../../state/use-exports'
import { savePdf } from '../../transport'
import { useTask } from '../../ui/use-task'
import { useHandout, type HandoutSource } from '../use-handout'
import type { PrintJob } from './print-job'
import { panelsOf } from './sketch-panels'
import { streetViewOf } from './sketch-streets'

type Verb = 'Print' | 'Save'

export const MOST_PREVIEWED = 12

export function usePrintJob(source: HandoutSource) {
  const { planned, date, firstChoice } = source
  const exports = useExports()
  const streetTiles = useStreetTiles()
  const handout = useHandout(source)
  const { options, articleColumn, all, sheets, changes, hasChanged } = handout

  const { day } = planned
  const atlas = shallowRef<Atlas>()
  // The sketch works without a coastline, so printing goes on if this fails.
  const atlasLoaded =
    hasPositions(day) &&
    !isPlane(day) &&
    loadAtlas().then(
      (loaded) => (atlas.value = loaded),
      () => {},
    )

  function showColumn(header: string, shown?: boolean) {
    options.hiddenColumns = [...options.hiddenColumns.filter((other) => other !== header), ...(shown ? [] : [header])]
  }

  /** As when the dialog opened, so that the sheets that were just printed can be printed again. */
  const changed = changes.value?.changed ?? []
  const offersChanged = changed.length > 0 && changed.length < all.vehicles.length
  const choice = ref<number | 'all' | 'changed'>(firstChoice ?? (offersChanged ? 'changed' : 'all'))
  const choices = computed(() => [
    { value: 'all' as const, label: 'All vehicles' },
    ...(offersChanged ? [{ value: 'changed' as const, label: `Only changed sheets (${changed.length})` }] : []),
    ...all.vehicles.map(({ route }) => ({
      value: route.vehicle,
      label: vehicleTitle(route) + (hasChanged(route.vehicle) ? ' (changed)' : ''),
    })),
  ])
  const chosen = computed(() =>
    choice.value === 'all' ? undefined : choice.value === 'changed' ? changed : [choice.value],
  )

  const job = computed((): PrintJob => {
    const vehicles = sheets.value.filter(({ route }) => chosen.value?.includes(route.vehicle) ?? true)
    return {
      ...options,
      articleColumn: articleColumn.value,
      overview: choice.value === 'all' && (options.overview || vehicles.length === 0),
      sheets: { ...all, vehicles },
      title: exports.title,
      date,
      shapes: planned.shapes,
      atlas: atlas.value,
    }
  })

  /** A large plan's pages are slow to render, so they are rendered only when printing starts. */
  const printing = ref(false)
  const prepare = () => void (printing.value = true)
  const { run, busy, error } = useTask(async (verb: Verb) => {
    await atlasLoaded
    prepare()
    await nextTick()
    // The sketches have now asked for their streets.
    await streetTiles.allArrived()
    await nextTick()
    const details = choice.value === 'all' ? [] : [choice.value === 'changed' ? 'changed' : `vehicle ${choice.value}`]
    if (verb === 'Print') window.print()
    else if (!(await savePdf(fileNameOf(exports.title, ['route sheets', ...details], '.pdf')))) return
    await handout.note(job.value.sheets.vehicles)
  })

  const closed = new AbortController()
  onScopeDispose(() => closed.abort())
  addEventListener('beforeprint', prepare, { signal: closed.signal })

  /** The browser's own menu prints without waiting, so the streets of the sheets beyond the preview are fetched now. */
  async function fetchStreetsAhead() {
    for (const sheet of atlasLoaded && options.sketch ? all.vehicles.slice(MOST_PREVIEWED) : []) {
      await new Promise((resolve) => setTimeout(resolve, 20))
      if (closed.signal.aborted) return
      for (const { sketch } of panelsOf(sheet, planned.shapes))
        if (sketch.view) await streetTiles.under(streetViewOf(sketch.view))
    }
  }
  void fetchStreetsAhead()

  async function output(verb: Verb) {
    if (!busy.value && (await exports.mayHandOut(verb, chosen.value))) await run(verb)
  }

  return { ...handout, choice, choices, showColumn, job, printing, output, busy, error }
}
