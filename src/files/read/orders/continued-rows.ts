import type { Field, ImportProblem } from '../../../domain/parsing/import'
import type { Columns } from '../layout/draft'
import { isFilled, textOf, type Row } from '../table/table'

/** What an export writes only on the first line of an order. */
const OF_CUSTOMER: Field[] = [
  'customer',
  'name',
  'first_name',
  'last_name',
  'address',
  'house_number',
  'postcode',
  'city',
]
const OF_ORDER: Field[] = ['order', 'type', 'date', ...OF_CUSTOMER]
const OF_PLACE: Field[] = ['latitude', 'longitude', 'coordinates', 'x', 'y']
const LOADS: Field[] = ['quantity', 'delivery', 'pickup', 'volume', 'delivery_volume', 'pickup_volume']

const placesOf = (columns: Columns, fields: Field[]) => fields.flatMap((field) => columns[field] ?? [])

/** An amount that is merged down several rows counts once. */
export function clearMergedAmounts(body: Row[], columns: Columns): void {
  const loads = placesOf(columns, LOADS)
  for (const { cells, merged = [] } of body) for (const column of merged) if (loads.includes(column)) cells[column] = ''
}

/** A row with an amount and no customer is a further line of the order just above, whose cells it is given. */
export function fillContinuedRows(rows: Row[], columns: Columns): { rows: Row[]; problems: ImportProblem[] } {
  const [loads, inherited] = [placesOf(columns, LOADS), placesOf(columns, OF_ORDER)]
  const telling = placesOf(columns, [...OF_CUSTOMER, ...OF_PLACE]).filter((column) => column !== columns.order)
  const idOf = (row: Row) => textOf(row.cells[columns.order ?? -1])
  const continues = (row: Row, above: Row) =>
    !telling.some((column) => isFilled(row.cells[column])) &&
    isFilled(above.cells[columns.customer ?? -1]) &&
    !isFilled(row.cells[columns.customer ?? -1]) &&
    (idOf(row) ? idOf(row) === idOf(above) : loads.some((column) => isFilled(row.cells[column]))) &&
    // An amount alone may be a total.
    row.cells.some((cell, column) => isFilled(cell) && !loads.includes(column))
  const filled: Row[] = []
  const lines: number[] = []
  for (const row of rows) {
    const above = filled.at(-1)
    if (!above || !continues(row, above)) {
      filled.push(row)
      continue
    }
    const cells = Array.from({ length: Math.max(row.cells.length, above.cells.length) }, (_, column) =>
      !isFilled(row.cells[column]) && inherited.includes(column) ? above.cells[column] : row.cells[column],
    )
    filled.push({ ...row, cells: cells.map((cell) => cell ?? '') })
    lines.push(row.line)
  }
  const message = `Rows that name no customer are read as further lines of the row above (${lines.length} in all).`
  return { rows: filled, problems: lines.length > 0 ? [{ severity: 'warning', line: lines[0], message }] : [] }
}

/** Tells whether another line of a row's order has the amount, so that the row needs none. */
export function amountElsewhere(rows: Row[], columns: Columns): (row: Row) => boolean {
  const loads = placesOf(columns, LOADS)
  const keyOf = ({ cells }: Row) =>
    [columns.order, columns.customer, columns.type].map((at) => cells[at ?? -1]).join('\n')
  const isLoaded = (row: Row) => loads.some((column) => /[1-9]/.test(textOf(row.cells[column])))
  let loaded: Set<string> | undefined
  return (row) => {
    if (!isFilled(row.cells[columns.order ?? -1])) return loads.some((column) => row.merged?.includes(column))
    loaded ??= new Set(rows.filter(isLoaded).map(keyOf))
    return loaded.has(keyOf(row))
  }
}
