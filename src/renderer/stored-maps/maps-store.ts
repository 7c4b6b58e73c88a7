import { defineStore } from 'pinia'
import { computed, ref, shallowRef } from 'vue'
import { emptyDay, type DistanceSource, type GeoPosition, type RoadProfile } from '../../domain/model'
import { mapNeedOf, type MapNeed, type RegionChoice } from '../../domain/roads/map-download'
import { answersTo, sitesOutside, titleOfExtract, type StoredMap } from '../../domain/roads/stored-map'
import { useScenarioStore } from '../state/scenario-store'
import { useSettingsStore } from '../state/settings-store'
import { useJob } from '../state/use-job'
import { call, on, pickLargeFile, type CallResult } from '../transport'
import { confirm, formatBytes, toast, toastError } from '../ui'
import { askForDepot } from './depot-question'

/** What a map is wanted for. With `forRoads`, the open day is to be planned on it. */
export type MapWish = Partial<MapNeed> & { forRoads?: boolean }
type Region = Pick<RegionChoice, 'id' | 'name'>

const MAP_FILE = { title: 'Choose an OpenStreetMap file', extensions: ['pbf'] }

/** The vehicle and the choice about ferries stay as they were. A first map gets the kind of vehicle that the user has named. */
const sourceOn = ({ id, title }: StoredMap, before?: DistanceSource, profile?: RoadProfile): DistanceSource => ({
  ...(before?.kind === 'roads' ? before : profile && { profile }),
  kind: 'roads',
  name: title,
  networkId: id,
})

/** The maps on this computer. The work on one lives here, so that it goes on when its dialog is closed. */
export const useMapsStore = defineStore('maps', () => {
  const [scenario, settings, job] = [useScenarioStore(), useSettingsStore(), useJob()]
  /** Undefined until it is loaded. */
  const list = shallowRef<StoredMap[]>()
  const downloads = shallowRef<CallResult<'maps.downloadStatus'>>()
  /** Set while the user is choosing a region. */
  const choosing = shallowRef<MapWish & MapNeed>()
  /** How many views are showing the job's progress and failure. */
  const watchers = ref(0)

  const hasAddresses = computed(() => Boolean(list.value?.some(({ addresses }) => addresses)))
  const mapOf = (source?: DistanceSource) =>
    source?.kind === 'roads' ? list.value?.find((map) => map.hasRoads && answersTo(map, source.networkId)) : undefined
  const dayMap = computed(() => mapOf(scenario.day?.source))
  const outside = computed(() => (dayMap.value && scenario.day ? sitesOutside(dayMap.value, scenario.day) : []))
  const withNeed = (wish: MapWish) => ({ ...mapNeedOf(scenario.day ?? emptyDay()), ...wish })

  async function refresh(): Promise<void> {
    try {
      ;[list.value, downloads.value] = await Promise.all([call('maps.list'), call('maps.downloadStatus')])
    } catch (error) {
      list.value ??= []
      toastError(error)
    }
  }
  const loaded = refresh()
  on('maps.changed', refresh)

  function use(map: StoredMap) {
    if (map.id !== dayMap.value?.id)
      scenario.changeDay({ source: sourceOn(map, scenario.day?.source, settings.values.roadProfile) })
  }

  /**
   * Unasked, roads replace only straight lines or a map that is gone, and never in a day that already has orders.
   * Returns whether they did.
   */
  function adoptRoads(map: StoredMap): boolean {
    const givesWay = (source: DistanceSource) =>
      source.kind === 'straight' || (source.kind === 'roads' && !mapOf(source))
    const usual = settings.remembered.source ?? { kind: 'straight' }
    if (!givesWay(usual)) return false
    const source = sourceOn(map, usual, settings.values.roadProfile)
    settings.remember({ source })
    if (scenario.day?.orders.length === 0 && givesWay(scenario.day.source)) scenario.changeDay({ source })
    return true
  }

  async function run(
    message: string | undefined,
    work: (jobId: string, signal: AbortSignal) => Promise<StoredMap | undefined>,
  ) {
    const map = await job.run(message, work)
    if (job.error.value && watchers.value === 0) toast(job.error.value, { tone: 'danger' })
    await refresh()
    return map
  }

  /** Puts a new map to use, and says so. */
  async function add({ forRoads }: MapWish, getting: Promise<StoredMap | undefined>) {
    const opening = scenario.openings
    const map = await getting
    if (!map) return
    const { title } = map
    if (!map.hasRoads) return void toast(`The map of ${title} has addresses, but no roads.`, { tone: 'warning' })
    if (forRoads && scenario.openings === opening) use(map)
    const isUsual = mapOf(settings.remembered.source)?.id === map.id
    if (forRoads || isUsual) toast(`The map of ${title} is ready.`, { tone: 'success' })
    else if (adoptRoads(map)) toast(`The map of ${title} is ready. New days will use its roads.`, { tone: 'success' })
    else toast(`The map of ${title} is ready. You can choose its roads under Distances.`, { tone: 'success' })
  }

  const buildFromFile = (around: GeoPosition[], outdated?: StoredMap) =>
    run(undefined, async (jobId, signal) => {
      const onProgress = (fraction: number) => (job.progress.value = { message: 'Copying the file', fraction })
      const upload = await pickLargeFile({ ...MAP_FILE, signal, onProgress })
      if (!upload || (outdated && !(await mayReplace(outdated, upload.name)))) return undefined
      const needsDepot =
        upload.size > (downloads.value?.largestWholeBytes ?? Infinity) && around.length === 0 && !outdated?.area
      const places = needsDepot ? await askForDepot(titleOfExtract(upload.name)) : around
      return places && call('maps.build', { jobId, uploadId: upload.uploadId, around: places, updates: outdated?.id })
    })

  /** `needsDepot` is for a very large region with none of the day's places in it. */
  async function download(region: Region, wish: MapWish, needsDepot = false) {
    const around = needsDepot ? await askForDepot(region.name) : withNeed(wish).around
    if (!around) return
    choosing.value = undefined
    await add(
      wish,
      run('Starting the download', (jobId) => call('maps.download', { jobId, region: region.id, around })),
    )
  }

  function resume(wish: MapWish) {
    const { unfinished, largestWholeBytes } = downloads.value!
    const { region, bytes } = unfinished!
    const hasArea = list.value?.some((map) => map.region === region.id && map.area)
    return download(region, wish, bytes > largestWholeBytes && !hasArea && withNeed(wish).around.length === 0)
  }

  async function discardDownload() {
    job.error.value = undefined
    await call('maps.discardDownload')
    await refresh()
  }

  /** A day elsewhere must not stretch the area of a map that it does not use. */
  const placesOn = (map: StoredMap) => (map.id === dayMap.value?.id || !map.area ? withNeed({}).around : [])

  async function update(map: StoredMap) {
    const { region, title } = map
    const around = placesOn(map)
    let updated: StoredMap | undefined
    if (region && downloads.value?.server) {
      const offer = await job.run('Looking for a newer map', (jobId) => call('maps.offer', { jobId, region }))
      if (!offer) return
      if (offer.isStored) return void toast(`The map of ${title} is up to date.`, { tone: 'success' })
      const message = `A newer map is available. The download is ${formatBytes(offer.bytes)}. Saved plans keep their distances and routes.`
      if (!(await confirm({ title: `Update the map of ${title}?`, message, action: 'Download' }))) return
      if (!(await mayDropUnfinished(region))) return
      updated = await run('Starting the download', (jobId) => call('maps.download', { jobId, region, around }))
    } else updated = await buildFromFile(around, map)
    if (!updated) return
    const isSame = updated.id === map.id && updated.builtAt === map.builtAt
    toast(isSame ? `The map of ${title} was made from this very file.` : `The map of ${title} is updated.`, {
      tone: isSame ? 'info' : 'success',
    })
  }

  async function mayDropUnfinished(regionId: string): Promise<boolean> {
    const other = downloads.value?.unfinished?.region
    if (!other || other.id === regionId) return true
    const message = 'Only one download can be kept at a time.'
    return confirm({ title: `Discard the unfinished download of ${other.name}?`, message, action: 'Discard' })
  }

  /** Makes the day's map cover the whole day. */
  async function widen() {
    const map = dayMap.value!
    const around = placesOn(map)
    let isFileGone = false
    let wider = await run('Widening the map', async (jobId) => {
      const result = await call('maps.widen', { jobId, id: map.id, around })
      isFileGone = !result
      return result
    })
    const message = `To widen the map, Splitload has to read ${map.name} again.`
    if (isFileGone && (await confirm({ title: 'Choose the map’s file again', message, action: 'Choose the file…' })))
      wider = await buildFromFile(around, map)
    if (wider) toast(`The map of ${map.title} is wider now. Plan the routes again to use it.`, { tone: 'success' })
  }

  async function remove({ id, title }: StoredMap) {
    const message =
      'Saved plans keep their distances and routes, and customers their positions. To plan on these roads or find addresses there, you will need the map again.'
    if (!(await confirm({ title: `Remove the map of ${title}?`, message, action: 'Remove', danger: true }))) return
    await call('maps.remove', { id })
    await refresh()
  }

  return {
    list,
    loaded,
    downloads,
    choosing,
    watchers,
    hasAddresses,
    dayMap,
    outside,
    canFindAddresses: computed(() => hasAddresses.value || settings.geocoderUrl !== ''),
    progress: job.progress,
    error: job.error,
    cancel: job.cancel,
    refresh,
    use,
    chooseRegion: (wish: MapWish) => void (choosing.value = withNeed(wish)),
    chooseFile: (wish: MapWish) => add(wish, buildFromFile(withNeed(wish).around)),
    download,
    resume,
    discardDownload,
    update,
    widen,
    remove,
  }
})

/** The file of another region would leave the map's days without their roads. */
async function mayReplace({ name, title }: StoredMap, fileName: string): Promise<boolean> {
  if (titleOfExtract(fileName) === titleOfExtract(name)) return true
  const message = `This map was made from ${name}. If you replace it, its days will be planned on ${fileName}.`
  return confirm({ title: `Replace the map of ${title}?`, message, action: 'Replace' })
}
