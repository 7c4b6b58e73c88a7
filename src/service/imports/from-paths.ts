import { depotsAfterImport } from '../../domain/editing/order-edits'
import { withKnownRecords } from '../../domain/editing/roster-records'
import type { FleetOptions, FleetReading } from '../../domain/parsing/fleet-import'
import { depotsRead, isError, type LayoutOptions, type OrdersReading } from '../../domain/parsing/import'
import { InputError, type InputProblem } from '../../domain/input-error'
import type { OrdersFile, ReadContext } from '../../files/read/orders'
import type { Database } from '../../store/database'
import { loadSettings, saveSettings } from '../../store/settings'
import { readAndPlace } from '../addresses/placing'
import { readUserFile } from '../read-file'
import type { Settings } from '../settings'
import { recall, remember, usualDepots } from './memory'

/** The first depots imported into a data folder become its usual ones, so that a daily file needs no depot row. */
function withUsualDepots(db: Database, reading: OrdersReading): OrdersReading {
  const usual = usualDepots(db)
  if (usual[0]?.position) {
    if (usual.length === 1 && reading.depot?.position) return reading
    const [depot, ...others] = depotsAfterImport(usual, depotsRead(reading), 'replace')
    return { ...reading, depot, ...(others.length > 0 && { otherDepots: others }) }
  }
  const { defaults } = loadSettings(db) as Settings
  const { depot, otherDepots } = reading
  if (depot?.position) saveSettings(db, { defaults: { ...defaults, depot, otherDepots } })
  return reading
}

function rememberedNotes({ files }: OrdersReading, given: LayoutOptions): InputProblem[] {
  return files.flatMap((report): InputProblem[] => {
    const names = Object.keys(report?.options ?? {}).filter((key) => !(key in given))
    if (!report || names.length === 0) return []
    const message = `Read with the settings that the data folder remembers for these headers: ${names.join(', ')}.`
    return [{ severity: 'warning', file: report.name, message }]
  })
}

/** For the command line. With a database, the customer book is used, and updated if the files have no errors. */
export async function readOrderPaths(
  paths: string[],
  options: LayoutOptions,
  context: ReadContext,
  db?: Database,
  indexPaths?: string[],
): Promise<OrdersReading> {
  const files: OrdersFile[] = []
  const unopened: InputProblem[] = []
  for (const path of paths) {
    try {
      files.push({ ...(await readUserFile(path)), options })
    } catch (error) {
      if (!(error instanceof InputError)) throw error
      unopened.push(...error.problems)
    }
  }
  const read = await readAndPlace(files, { ...(db && recall(db)), ...context }, indexPaths)
  const problems = [...unopened, ...rememberedNotes(read, options), ...(files.length > 0 ? read.problems : [])]
  const reading = { ...read, problems }
  if (!db || problems.some(isError)) return reading
  // Flags apply to one run, so no layout is remembered from them.
  remember(db, reading, [])
  return withUsualDepots(db, reading)
}

/** With a database, what the usual fleet already has keeps its id, its number and its driver's hours. */
export async function readFleetPath(path: string, options: FleetOptions, db?: Database): Promise<FleetReading> {
  const { examineFleet } = await import('../../files/read/fleet')
  const reading = await examineFleet(await readUserFile(path), options)
  const { fleet, drivers } = (db && (loadSettings(db) as Settings).defaults) ?? {}
  return fleet && reading.roster
    ? { ...reading, roster: withKnownRecords(reading.roster, { fleet, drivers }) }
    : reading
}

/** Whatever is wrong with a matrix, or missing from it for these orders. */
export async function checkMatrixPaths(
  reading: OrdersReading,
  matrix: string,
  times?: string,
): Promise<InputProblem[]> {
  const { readTravelTable } = await import('../../files/read/matrix')
  const { table, warnings } = await readTravelTable(
    await readUserFile(matrix),
    times ? await readUserFile(times) : undefined,
  )
  const known = new Set(table.sites)
  const missing = [reading.depot ?? { id: 'Depot' }, ...(reading.otherDepots ?? []), ...reading.customers].filter(
    ({ id }) => !known.has(id),
  )
  return [
    ...warnings,
    ...missing.map(({ id }): InputProblem => ({
      severity: 'error',
      file: matrix,
      message: `The matrix has no row for "${id}".`,
    })),
  ]
}
