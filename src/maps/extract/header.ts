import { PbfReader } from 'pbf'
import { damaged, extractError, type Extract } from './faults'
import { PbfFile, type BlockPlace } from './pbf-file'

export interface ExtractHeader {
  /** Nodes come first, then ways, then relations. */
  sorted: boolean
  /** The moment that the data shows, in ISO 8601, if the file says. */
  dataDate?: string
}

const KNOWN_FEATURES = ['OsmSchema-V0.6', 'DenseNodes', 'LocationsOnWays', 'Sort.Type_then_ID']
const FIELD = { required: 4, optional: 5, timestamp: 32 }

export async function readHeader(file: PbfFile, block: BlockPlace): Promise<ExtractHeader> {
  const pbf = new PbfReader(await file.unpack(block))
  const required: string[] = []
  const optional: string[] = []
  let dataDate: string | undefined
  file.decoding(() => {
    for (let field; (field = pbf.nextField());)
      if (field === FIELD.required) required.push(pbf.readString())
      else if (field === FIELD.optional) optional.push(pbf.readString())
      else if (field === FIELD.timestamp) dataDate = new Date(pbf.readVarint() * 1000).toISOString()
  })

  const unknown = required.find((feature) => !KNOWN_FEATURES.includes(feature))
  if (unknown)
    throw extractError(
      file.extract,
      unknown === 'HistoricalInformation'
        ? 'This is a history file, with every past version of the map. Choose an ordinary extract.'
        : `This extract needs the feature "${unknown}", which Splitload cannot read. Choose an ordinary extract.`,
    )
  return { sorted: [...required, ...optional].includes('Sort.Type_then_ID'), dataDate }
}

/** Reads only the start of the file. Damage further in shows up when it is read. */
export async function checkExtract(extract: Extract): Promise<ExtractHeader> {
  const file = await PbfFile.open(extract)
  try {
    for await (const block of file.blocks()) return await readHeader(file, block)
    throw damaged(extract, 'it is empty')
  } finally {
    await file.close()
  }
}
