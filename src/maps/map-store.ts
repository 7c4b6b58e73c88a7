import { existsSync, mkdirSync, mkdtempSync, readdirSync, renameSync, rmSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { sum } from '../domain/collections'
import { answersTo, MAP_ID, type StoredMap } from '../domain/roads/stored-map'
import { codeOf } from '../wire/failure'
import { PARTS, readManifest, writeManifest, type Manifest, type Part } from './manifest'
import { MAP_FILES } from './map-files'

const WORK_FOLDER = /^building-(\d+)-/

export type MapEntry = Manifest & { id: string; folder: string }

export const removeFolder = (path: string): void => rmSync(path, { recursive: true, force: true, maxRetries: 5 })

const HELD_TRIES = 20
const HELD_PAUSE_MS = 100

/** Windows cannot move a folder while a virus scanner is reading a new file in it. */
function moveFolder(from: string, to: string): void {
  for (let tries = 1; ; tries++)
    try {
      return renameSync(from, to)
    } catch (error) {
      if (tries === HELD_TRIES || !['EPERM', 'EBUSY'].includes(codeOf(error))) throw error
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, HELD_PAUSE_MS)
    }
}

const sizeOf = (path: string) => statSync(path, { throwIfNoEntry: false })?.size
const entriesOf = (folder: string) => (existsSync(folder) ? readdirSync(folder) : [])

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0)
  } catch (error) {
    return codeOf(error) === 'EPERM'
  }
}

export function describeMap(entry: MapEntry): StoredMap {
  const { id, name, title, builtAt, dataDate, area, region, replaces, addresses } = entry
  const vehicles = join(entry.folder, MAP_FILES.vehicles)
  const sizes = [
    ...PARTS.flatMap((part) => Object.values(entry[part]?.files ?? {})),
    sizeOf(join(entry.folder, MAP_FILES.extract)) ?? 0,
    ...entriesOf(vehicles).map((file) => sizeOf(join(vehicles, file)) ?? 0),
  ]
  return {
    ...{ id, name, title, builtAt, dataDate, area, region, replaces },
    bytes: sum(sizes, (size) => size),
    hasRoads: Boolean(entry.roads ?? entry.valhalla),
    addresses: addresses && { houses: addresses.houses, streets: addresses.streets },
  }
}

/** The maps on this computer, a folder each. Each is built elsewhere and then renamed, so none is ever half built. */
export class MapStore {
  constructor(
    readonly root: string,
    private readonly onChange: (id: string) => void = () => {},
  ) {}

  /** Newest first. */
  list(): MapEntry[] {
    const maps = entriesOf(this.root).flatMap((id) => (MAP_ID.test(id) && this.get(id)) || [])
    return maps.sort((a, b) => b.builtAt.localeCompare(a.builtAt))
  }

  /** The map of that id, or the one that has updated it. */
  find(id: string): MapEntry | undefined {
    return this.get(id) ?? this.list().find((map) => answersTo(map, id))
  }

  /** A part that has lost a file counts as absent, so that choosing the extract builds it again. */
  get(id: string): MapEntry | undefined {
    const folder = this.folderOf(id)
    const manifest = readManifest(folder)
    if (!manifest) return undefined
    for (const part of PARTS)
      if (Object.entries(manifest[part]?.files ?? {}).some(([file, size]) => sizeOf(join(folder, file)) !== size))
        manifest[part] = manifest.origin = undefined
    return PARTS.some((part) => manifest[part]) ? { ...manifest, id, folder } : undefined
  }

  folderOf(id: string): string {
    if (!MAP_ID.test(id)) throw new Error(`"${id}" is not the id of a map`)
    return join(this.root, id)
  }

  /** An empty folder to build in. Also removes the folders that killed builds left behind. */
  createWorkFolder(): string {
    mkdirSync(this.root, { recursive: true })
    for (const entry of entriesOf(this.root)) {
      const owner = WORK_FOLDER.exec(entry)?.[1]
      if (owner && !isRunning(Number(owner))) removeFolder(join(this.root, entry))
    }
    return mkdtempSync(join(this.root, `building-${process.pid}-`))
  }

  /** Moves a finished map into place. A map that was there stays if that fails. */
  adopt(built: string, id: string, manifest: Manifest): MapEntry {
    const folder = this.folderOf(id)
    const previous = `${built}-previous`
    writeManifest(built, manifest)
    if (existsSync(folder)) moveFolder(folder, previous)
    try {
      moveFolder(built, folder)
    } catch (error) {
      if (existsSync(previous) && !existsSync(folder)) moveFolder(previous, folder)
      throw error
    } finally {
      if (existsSync(folder)) removeFolder(previous)
    }
    this.onChange(id)
    return { ...manifest, id, folder }
  }

  change({ id, folder, ...manifest }: MapEntry, changes: Partial<Manifest>): MapEntry {
    writeManifest(folder, { ...manifest, ...changes })
    this.onChange(id)
    return { ...manifest, ...changes, id, folder }
  }

  remove(id: string): void {
    removeFolder(this.folderOf(id))
    this.onChange(id)
  }

  /** The map goes with its last part. */
  removeParts(id: string, parts: Part[]): void {
    const map = this.get(id)
    if (!map || PARTS.every((part) => parts.includes(part) || !map[part])) return this.remove(id)
    this.change(map, Object.fromEntries([...parts, 'origin'].map((key) => [key, undefined])))
    const files = parts.flatMap((part) =>
      part === 'valhalla' ? MAP_FILES.valhalla : Object.keys(map[part]?.files ?? {}),
    )
    for (const file of parts.includes('roads') ? [...files, MAP_FILES.vehicles] : files)
      removeFolder(join(map.folder, file))
  }
}
