import { computed, nextTick, onScopeDispose, reactive, ref, shallowRef, watch } from 'vue'
import { isPlane, namedRoutes, type PlannedDay } from '../../../domain/model'
import { extraHeaders, guessArticleHeader } from '../../../domain/sheets/articles'
import { fileNameOf } from '../../../domain/sheets/file-name'
import { vehicleTitle } from '../../../domain/sheets/sheet-text'
import { sheetsOf } from '../../../domain/sheets/sheets'
import { loadAtlas } from '../../map/background/atlas'
import type { Atlas } from '../../map/background/outlines'
import { hasPositions } from '../../map/scene/projection'
import { useStreetTiles } from '../../map/streets/tile-store'
import { useSettingsStore } from '../../state/settings-store'
import { useExports } from '../../state/use-exports'
import { savePdf } from '../../transport'
import { useTask } from '../../ui/use-task'
import { defaultPrintOptions, type PrintJob } from './print-job'
import { usePrinted } from './printed'

type Verb = 'Print' | 'Save'

export interface PrintSource {
  planned: PlannedDay
  date: string
  firstChoice?: number
  /** The plan that re-planning started from. Its sheets count as handed out. */
  since?: PlannedDay
}

export function usePrintJob({ planned, date, firstChoice, since }: PrintSource) {
  const exports = useExports()
  const settings = useSettingsStore()
  const printed = usePrinted()
  const streetTiles = useStreetTiles()
  const options = reactive({ ...defaultPrintOptions(navigator.language), ...settings.values.printing })
  watch(options, () => settings.changeQuietly({ printing: { ...options, hiddenColumns: [...options.hiddenColumns] } }))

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

  const headers = extraHeaders(day)
  const articleColumn = computed({
    get: () => {
      const chosen = options.articleColumn
      return chosen === '' || (chosen && headers.includes(chosen)) ? chosen : (guessArticleHeader(headers) ?? '')
    },
    set: (header) => (options.articleColumn = header),
  })
  function showColumn(header: string, shown?: boolean) {
    options.hiddenColumns = [...options.hiddenColumns.filter((other) => other !== header), ...(shown ? [] : [header])]
  }

  const all = sheetsOf(planned)
  const changes = printed.changesIn(all, since)
  const offersChanged =
    changes !== undefined && changes.changed.length > 0 && changes.changed.length < all.vehicles.length
  const choice = ref<number | 'all' | 'changed'>(firstChoice ?? (offersChanged ? 'changed' : 'all'))
  const choices = [
    { value: 'all' as const, label: 'All vehicles' },
    ...(offersChanged ? [{ value: 'changed' as const, label: `Only changed sheets (${changes.changed.length})` }] : []),
    ...namedRoutes(planned).map((route) => ({
      value: route.vehicle,
      label: vehicleTitle(route) + (changes?.changed.includes(route.vehicle) ? ' (changed)' : ''),
    })),
  ]
  const vehicle = computed(() => (typeof choice.value === 'number' ? choice.value : undefined))

  const job = computed((): PrintJob => {
    const chosen = choice.value === 'changed' ? changes!.changed : [choice.value]
    const vehicles = all.vehicles.filter(({ route }) => choice.value === 'all' || chosen.includes(route.vehicle))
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
  addEventListener('beforeprint', prepare)
  onScopeDispose(() => removeEventListener('beforeprint', prepare))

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
    // After the changed sheets, the others that the drivers hold are current too.
    if (vehicle.value === undefined) printed.note(all.vehicles, changes?.withdrawn)
    else printed.note(job.value.sheets.vehicles)
  })

  async function output(verb: Verb) {
    if (!busy.value && (await exports.mayHandOut(verb, vehicle.value))) await run(verb)
  }

  return { options, choice, choices, changes, headers, articleColumn, showColumn, job, printing, output, busy, error }
}
