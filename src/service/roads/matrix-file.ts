import type { CsvStyle } from '../../domain/sheets/exports'
import type { InputFile } from '../../domain/parsing/import'
import { InputError } from '../../domain/input-error'
import type { Measure, TravelTable } from '../../domain/model'

/** The matrix reader's word for a pair with no route. */
const NO_WAY = 'unreachable'

export async function readMatrix(distances: InputFile, times?: InputFile) {
  const { readTravelTable } = await import('../../files/read/matrix')
  return readTravelTable(distances, times)
}

/** In the form that `--matrix` and `--time-matrix` read. */
export async function writeMatrix(table: TravelTable, measure: Measure, style?: CsvStyle): Promise<Uint8Array> {
  const { sites, [measure]: values } = table
  if (!values) throw new InputError('These distances have no driving times to export.')
  const cell = (value: number) => (value === Infinity ? NO_WAY : Math.round(value * 1e4) / 1e4)
  const rows = sites.map((site, row) => [
    site,
    ...Array.from(values.subarray(row * sites.length, (row + 1) * sites.length), cell),
  ])
  const { writeCsv } = await import('../../files/write/csv')
  return writeCsv([['from', ...sites], ...rows], style)
}
