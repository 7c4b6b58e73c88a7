import { join } from 'node:path'
import type { Extract } from '../../maps/extract/faults'
import { readExtract } from '../../maps/extract/read-extract'
import { addressCollector } from './address-collector'
import type { IndexSource } from './index-writer'

export interface BuildRequest extends Pick<IndexSource, 'origin'> {
  extract: Extract
  /** An empty folder to work in. */
  folder: string
}

/** The rough share of the time that reading takes. */
const READ = 0.8

/** Returns the path of the finished index, inside the request's folder. */
export async function buildIndex(
  { extract, origin, folder }: BuildRequest,
  onProgress: (message: string, fraction: number) => void,
): Promise<string> {
  const path = join(folder, 'index.sqlite')
  const addresses = addressCollector(path)
  try {
    await readExtract(extract, [addresses], { onProgress: (done) => onProgress('Reading the addresses', READ * done) })
    addresses.finish({ name: extract.name, origin }, (done) =>
      onProgress('Sorting the addresses', READ + (1 - READ) * done),
    )
    return path
  } finally {
    addresses.close()
  }
}
