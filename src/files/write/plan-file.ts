import type { Day, PlannedDay } from '../../domain/model'
import { formatFault, type ExportOptions, type PlanFormat } from '../../domain/sheets/exports'
import { InputError } from '../../domain/input-error'

type Writer = (planned: PlannedDay, options: ExportOptions) => Uint8Array

/** Loaded on demand, so that only the chosen format's library is loaded. */
const WRITERS: Record<PlanFormat, () => Promise<Writer>> = {
  table: async () => (await import('./table')).writeTable,
  json: async () => (await import('./json')).writeJson,
  csv: async () => (await import('./csv-sheets')).writeRouteSheets,
  'loading-list': async () => (await import('./csv-sheets')).writeLoadingList,
  xlsx: async () => (await import('./workbook')).writeWorkbook,
  geojson: async () => (await import('./geojson')).writeGeoJson,
  gpx: async () => (await import('./gpx')).writeGpx,
}

/** Refuses a format that this day cannot be written in. Cheap, so call it before a solve. */
export function checkFormat(day: Day, format: PlanFormat): void {
  const fault = formatFault(day, format)
  if (fault) throw new InputError(`${fault} Choose another format.`)
}

export async function writePlan(
  planned: PlannedDay,
  format: PlanFormat,
  options: ExportOptions = {},
): Promise<Uint8Array> {
  checkFormat(planned.day, format)
  if (format === 'json' && options.vehicle !== undefined)
    throw new InputError('JSON always holds the whole plan. Choose another format for one vehicle.')
  const write = await WRITERS[format]()
  return write(planned, options)
}
