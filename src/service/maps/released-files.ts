// Earlier releases kept roads in roads/networks/ID/ and addresses in addresses/ID.sqlite. They move into maps/ID/.
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, statSync } from 'node:fs'
import { join } from 'node:path'
import Sqlite from 'better-sqlite3'
import * as z from 'zod'
import { MAP_ID, titleOfExtract } from '../../domain/roads/stored-map'
import { readManifest, writeManifest, type Manifest } from '../../maps/manifest'
import { MAP_FILES } from '../../maps/map-files'
import { MapStore } from '../../maps/map-store'

const networkSchema = z.object({ name: z.string(), builtAt: z.string(), files: z.record(z.string(), z.number()) })

type Found = Pick<Manifest, 'name' | 'builtAt' | 'valhalla' | 'addresses'>

function readNetwork(folder: string): Found {
  const { name, builtAt, files } = networkSchema.parse(JSON.parse(readFileSync(join(folder, 'network.json'), 'utf8')))
  const moved = Object.entries(files).map(([file, size]) => [`${MAP_FILES.valhalla}/${file}`, size])
  return { name, builtAt, valhalla: { files: Object.fromEntries(moved) } }
}

function readIndex(path: string): Found {
  const db = new Sqlite(path, { readonly: true })
  try {
    const about = db.prepare<[], { name: string; houses: number; streets: number }>('SELECT * FROM about').get()!
    const { size, mtime } = statSync(path)
    const addresses = { files: { [MAP_FILES.addresses]: size }, houses: about.houses, streets: about.streets }
    return { name: about.name, builtAt: mtime.toISOString(), addresses }
  } finally {
    db.close()
  }
}

const KINDS = [
  { folder: join('roads', 'networks'), ending: '', read: readNetwork, movesTo: MAP_FILES.valhalla },
  { folder: 'addresses', ending: '.sqlite', read: readIndex, movesTo: MAP_FILES.addresses },
]

/** The maps are not in the main database, so the command line can use them and still leave the scenarios alone. */
export function openMapStore(dataDir: string, onChange?: (id: string) => void): MapStore {
  const store = new MapStore(join(dataDir, 'maps'), onChange)
  for (const { folder, ending, read, movesTo } of KINDS)
    for (const entry of existsSync(join(dataDir, folder)) ? readdirSync(join(dataDir, folder)) : []) {
      const [id, path] = [entry.slice(0, 16), join(dataDir, folder, entry)]
      if (!MAP_ID.test(id) || entry !== id + ending || store.get(id)?.origin) continue
      const found = readOrNothing(() => read(path))
      const target = store.folderOf(id)
      if (!found || existsSync(join(target, movesTo))) continue
      // The manifest comes first: a part counts only once its files are there, so an interrupted move is done again.
      mkdirSync(target, { recursive: true })
      writeManifest(target, {
        format: 1,
        title: titleOfExtract(found.name),
        replaces: [],
        ...found,
        ...readManifest(target),
      })
      renameSync(path, join(target, movesTo))
    }
  return store
}

/** What cannot be read was of no use to the release that stored it either, and stays where it is. */
function readOrNothing(read: () => Found): Found | undefined {
  try {
    return read()
  } catch {
    return undefined
  }
}
