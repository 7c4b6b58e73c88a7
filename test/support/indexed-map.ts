import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { afterAll } from 'vitest'
import { OfflineAddresses } from '../../src/addresses/offline/offline-addresses'
import { buildIndex } from './address-index'

/** The addresses of a made-up extract, for a whole test file. `alter` may change the index before it is opened. */
export async function indexedMap(bytes, alter?) {
  const folder = mkdtempSync(join(tmpdir(), 'splitload-test-'))
  const extract = { path: join(folder, 'map.osm.pbf'), name: 'map' }
  writeFileSync(extract.path, bytes)
  const path = await buildIndex(extract, folder)
  alter?.(path)
  const addresses = new OfflineAddresses([path])
  afterAll(() => {
    addresses.close()
    rmSync(folder, { recursive: true })
  })
  return addresses
}
