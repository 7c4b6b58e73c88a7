import type { ImportProblem } from '../../../domain/parsing/import'
import { greatCircleKm, isGeo, type GeoPosition, type Position } from '../../../domain/model'
import { isOnGlobe, swapped } from '../../../domain/parsing/typed-position'
import { withThousands } from '../problems'
import type { ReadContext } from './context'
import { customerOf, POSITION_FIELDS, rowProblem, type OrderRow, type Source } from './order-row'

type FileRows = { source: Source; rows: OrderRow[] }
type PlacedRow = OrderRow & { position: GeoPosition }

/** Where most of the places are, and the distance beyond which a place is an outlier. */
interface Area {
  centre: GeoPosition
  reach: number
}

const SHORTEST_REACH_KM = 200
const REACH_IN_SPREADS = 6
const SAMPLE_PLACES = 41
/** Hardly anyone lives beyond these, so a file that lies there has more likely been swapped. */
const [FAR_SOUTH, FAR_NORTH] = [-60, 71.5]

export const shownPosition = (position: Position): string =>
  isGeo(position) ? `${position.latitude}, ${position.longitude}` : `${position.x}, ${position.y}`

const isPlaced = (row: OrderRow): row is PlacedRow => row.position !== undefined && isGeo(row.position)
const kilometres = (distance: number) => `${withThousands(Math.round(distance))} km`

/** Centred on a real place, so that neither stray rows nor the date line can shift it. */
function areaOf(places: GeoPosition[]): Area {
  const step = Math.ceil(places.length / SAMPLE_PLACES)
  const sample = places.filter((_, index) => index % step === 0)
  const spreadAround = (centre: GeoPosition) =>
    sample.map((place) => greatCircleKm(centre, place)).sort((a, b) => a - b)[Math.floor(sample.length / 2)]
  const [best] = sample.map((centre) => ({ centre, spread: spreadAround(centre) })).sort((a, b) => a.spread - b.spread)
  return { centre: best.centre, reach: Math.max(SHORTEST_REACH_KM, best.spread * REACH_IN_SPREADS) }
}

const isWithin = ({ centre, reach }: Area, place: GeoPosition) =>
  isOnGlobe(place) && greatCircleKm(centre, place) <= reach

const distinctPlaces = (rows: PlacedRow[]) => [...new Map(rows.map((row) => [row.customer, row.position])).values()]

function fileProblem(
  source: Source,
  severity: ImportProblem['severity'],
  line: number,
  message: string,
): ImportProblem {
  const { file, fileIndex, headers, columns } = source
  return { severity, file, fileIndex, line, column: headers[columns.coordinates ?? columns.latitude ?? 0], message }
}

/** A whole file may be swapped or cut short with every row looking right beside the others. */
function checkFile(rows: PlacedRow[], depot: GeoPosition | undefined): ImportProblem | undefined {
  const [{ source, line }] = rows
  const area = areaOf(distinctPlaces(rows))
  const { centre } = area
  const swap = (severity: ImportProblem['severity'], evidence: string): ImportProblem => ({
    ...fileProblem(source, severity, line, `Latitude and longitude look swapped: ${evidence}.`),
    fix: 'swap-file',
  })
  const warning = (message: string) => fileProblem(source, 'warning', line, message)
  if (depot && isWithin(area, depot)) return undefined
  const far = depot && `${kilometres(greatCircleKm(centre, depot))} from the depot at ${shownPosition(depot)}`
  if (depot && isWithin({ ...area, centre: depot }, swapped(centre)))
    return swap('error', `the file's places are ${far}, but near it once swapped`)
  if (centre.latitude < FAR_SOUTH) return swap('error', `${shownPosition(centre)} is in Antarctica`)
  if (centre.latitude > FAR_NORTH) return swap('warning', `${shownPosition(centre)} is in the Arctic`)
  if (depot) return warning(`The file's places are ${far}.`)
  const isWhole = ({ position }: PlacedRow) => [position.latitude, position.longitude].every(Number.isInteger)
  if (rows.length < 2 || !rows.every(isWhole)) return undefined
  return warning('Every position is in whole degrees, which can be 50 km out. Are the decimals lost?')
}

function checkRows(rows: PlacedRow[], depot: GeoPosition | undefined): ImportProblem[] {
  const places = [...(depot ? [depot] : []), ...distinctPlaces(rows)]
  if (places.length < 2) return []
  // With two places, either could be the outlier, so report the second, and only as a warning.
  const area = places.length === 2 ? areaOf([places[0]]) : areaOf(places)
  const warned = new Set<string>()
  return rows.flatMap((row) => {
    if (isWithin(area, row.position)) return []
    const far = `${customerOf(row)} at ${shownPosition(row.position)} is ${kilometres(greatCircleKm(area.centre, row.position))} from the other places`
    if (isWithin(area, swapped(row.position))) {
      const severity = places.length > 2 ? 'error' : 'warning'
      row.badPosition = severity === 'error'
      return rowProblem(row, severity, POSITION_FIELDS, `${far}. Its latitude and longitude look swapped.`, 'swap-row')
    }
    if (warned.has(row.customer)) return []
    warned.add(row.customer)
    return rowProblem(row, 'warning', POSITION_FIELDS, `${far}. Check this far-off position.`)
  })
}

/** A file with a depot of its own may be for another region, unless that depot is the usual one swapped. */
export function referenceDepot(rows: OrderRow[], usual: Position | undefined): Position | undefined {
  const own = rows.find((row) => row.isDepot && row.position)
  if (!own || !usual) return usual
  return isPlaced(own) && isGeo(usual) && greatCircleKm(swapped(own.position), usual) < 1 ? usual : undefined
}

/** Looks for swapped and far-off positions. `depot` is one that is known from outside the files. */
export function checkPositions(files: FileRows[], depot: Position | undefined, problems: ImportProblem[]): void {
  const known = depot && isGeo(depot) ? depot : undefined
  const placed = files.map(({ rows }) => rows.filter(isPlaced)).filter((rows) => rows.length > 0)
  const verdicts = placed.map((rows) => checkFile(rows, known))
  const unswapped = placed.filter((_, index) => verdicts[index]?.fix !== 'swap-file').flat()
  for (const problem of [...verdicts, ...checkRows(unswapped, known)]) if (problem) problems.push(problem)
}

export function checkPositionKinds(files: FileRows[], { existing }: ReadContext, problems: ImportProblem[]): void {
  let first = existing?.customers.find((customer) => customer.position)?.position
  for (const { rows, source } of files) {
    const position = rows.find((row) => row.position)?.position
    first ??= position
    if (!position || !first || isGeo(position) === isGeo(first)) continue
    const message = 'One day cannot mix latitude and longitude with x and y.'
    problems.push({ severity: 'error', file: source.file, fileIndex: source.fileIndex, message })
  }
}

/** When most positions of a file are wrong in the same way, one fix is offered for all. */
export function gatherSwaps(source: Source, rows: OrderRow[], problems: ImportProblem[]): ImportProblem[] {
  const swaps = problems.filter((problem) => problem.fix === 'swap-row')
  if (swaps.length < 2 || rows.some(isPlaced)) return problems
  const whole = fileProblem(source, 'error', swaps[0].line ?? 1, `${swaps[0].message} The whole file is affected.`)
  return [{ ...whole, fix: 'swap-file' }, ...problems.filter((problem) => problem.fix !== 'swap-row')]
}
