import { renameSync } from 'node:fs'
import { join, posix } from 'node:path'
import { InputError } from '../../domain/input-error'
import type { GeoPosition } from '../../domain/model'
import type { MapOffer, UnfinishedDownload } from '../../domain/roads/map-download'
import { downloadExtract } from '../../maps/download/download-extract'
import { DownloadFolder } from '../../maps/download/download-folder'
import { latestEdition } from '../../maps/download/edition'
import { regionListUrl } from '../../maps/download/map-server'
import { outlineHolds } from '../../maps/download/outline'
import { fetchRegions, type Region } from '../../maps/download/region-list'
import { MAP_FILES } from '../../maps/map-files'
import type { MapEntry } from '../../maps/map-store'
import { storageCause } from '../../store/storage-errors'
import { Failure } from '../../wire/failure'
import type { Context, Task } from '../context'
import { buildMap } from './build-map'

const LIST_KEPT_FOR_MS = 24 * 3600 * 1000

const within = ({ outline }: Region, positions: GeoPosition[]) =>
  outline.length > 0 ? positions.filter((position) => outlineHolds(outline, position)) : positions

/** The extract itself is at fault, so resuming would fail in the same way. */
const isUnusable = (error: unknown) => error instanceof InputError && error.problems.some(({ file }) => file)

/** Gets maps from the provider. It asks the provider only while the user is asking for a map. */
export class Downloads {
  private list?: { regions: Promise<Region[]>; at: number }
  private running?: { stop: AbortController; ended: Promise<unknown> }

  constructor(private readonly context: Context) {}

  async regions(): Promise<Region[]> {
    const url = regionListUrl()
    if (!url) throw new InputError('Downloading maps is switched off. Choose a map file instead.')
    if (!this.list || Date.now() - this.list.at > LIST_KEPT_FOR_MS)
      this.list = { regions: fetchRegions(url, this.context.closing), at: Date.now() }
    return this.list.regions.catch((error) => {
      this.list = undefined
      throw error
    })
  }

  async offer(regionId: string, around: GeoPosition[], signal: AbortSignal): Promise<MapOffer> {
    const region = await this.region(regionId)
    const { bytes, date, md5 } = await latestEdition(region.url, signal)
    return {
      bytes,
      date,
      isStored: this.context.maps.list().some(({ checksum, origin }) => checksum === md5 && origin),
      isVeryLarge: bytes > this.context.largestWholeExtractBytes,
      outside: around.length - within(region, around).length,
    }
  }

  unfinished(): UnfinishedDownload | undefined {
    const download = this.folder.find()
    return download && { region: download.region, bytes: download.edition.bytes, received: download.received }
  }

  /** Replaces the stored map of that region, if there is one. */
  download(regionId: string, around: GeoPosition[], task: Task): Promise<MapEntry> {
    return this.alone((stop) =>
      this.fetchAndBuild(regionId, around, { ...task, signal: AbortSignal.any([task.signal, stop]) }),
    )
  }

  discard(): Promise<void> {
    return this.alone(async () => this.folder.discard())
  }

  private get folder(): DownloadFolder {
    return new DownloadFolder(join(this.context.maps.root, 'download'))
  }

  private async region(id: string): Promise<Region> {
    const region = (await this.regions()).find((listed) => listed.id === id)
    if (region) return region
    throw new InputError('The map server no longer lists this region. Download a map, and find the region by name.')
  }

  /** The latest request takes over, since the page that made an earlier one may have been reloaded. */
  private alone<Result>(work: (stop: AbortSignal) => Promise<Result>): Promise<Result> {
    const [before, stop] = [this.running, new AbortController()]
    before?.stop.abort(new Failure('cancelled', 'Cancelled.'))
    const result = Promise.resolve(before?.ended).then(() => work(stop.signal))
    this.running = { stop, ended: result.catch(() => {}) }
    return result
  }

  private async fetchAndBuild(regionId: string, around: GeoPosition[], task: Task): Promise<MapEntry> {
    const { context, folder } = this
    const region = await this.region(regionId)
    try {
      const { md5 } = await downloadExtract(folder, region, task)
      const request = {
        extract: { path: folder.file, name: posix.basename(new URL(region.url).pathname) },
        around: within(region, around),
        region: { id: region.id, name: region.name, checksum: md5 },
        updates: context.maps.list().find((map) => map.region === region.id)?.id,
      }
      const map = await buildMap(context, request, task)
      // Widening then needs no second download.
      if (map.area) renameSync(folder.file, join(map.folder, MAP_FILES.extract))
      folder.discard()
      return map
    } catch (error) {
      const cause = storageCause(error)
      // On a disk that the download has filled, the day could not be saved either.
      if (cause || isUnusable(error) || folder.find()?.received === 0) folder.discard()
      throw cause ? new Failure('storage', `The download cannot be stored: ${cause}.`, { cause: error }) : error
    }
  }
}
