import { join } from 'node:path'
import { addressCollector } from '../../src/addresses/build/address-collector'
import { readExtract } from '../../src/maps/extract/read-extract'

/** Indexes an extract's addresses without the rest of its map, and gives the file's path. */
export async function buildIndex(extract, folder) {
  const path = join(folder, 'addresses.sqlite')
  const collector = addressCollector(path)
  await readExtract(extract, [collector])
  collector.finish()
  return path
}
