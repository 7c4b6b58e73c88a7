import type { RowType } from '../../../domain/parsing/import'
import { typeOfWord } from '../cells/order-types'
import { AMOUNTS } from '../layout/amount-columns'
import type { Columns } from '../layout/draft'
import { mentions } from '../layout/header'
import { textOf, type Row } from '../table/table'
import { squash } from '../words/language'
import { HEADER_WORDS } from '../words/vocabulary'

const YES = /^(?:1|x|true|yes|y|ja|wahr|oui|vrai|s[ií]m?|是)$/i
const NO = /^(?:0?|false|no?|nein|falsch|non|faux|não|否)$/i

/** Whether the row says that it is a depot, or only seems to be one. */
export type DepotEvidence = 'stated' | 'inferred'

/** Without a type, a depot is a row with no amount that is called one, or that opens the list as number 0. */
export function findDepotRows(
  rows: Row[],
  columns: Columns,
  types: Map<string, RowType | undefined>,
): Map<Row, DepotEvidence> {
  const amounts = AMOUNTS.flatMap((field) => columns[field] ?? [])
  const textAt = (row: Row, column: number | undefined) => textOf(row.cells[column ?? -1])
  const labelsOf = (row: Row) => [columns.customer, columns.name, columns.order].map((column) => textAt(row, column))
  const hasAmount = (row: Row) => amounts.some((column) => /[1-9#]/.test(textAt(row, column)))
  const isBare = (row: Row) => !textAt(row, columns.type) && !hasAmount(row)
  // A depot column may hold a yes or a no in place of a name.
  const isTicked = (row: Row) => YES.test(textAt(row, columns.depot))
  const hasTicks =
    rows.every((row) => isTicked(row) || NO.test(textAt(row, columns.depot))) && rows.filter(isTicked).length === 1
  const depots = new Map<Row, DepotEvidence>()
  for (const row of rows) {
    const isNamed =
      isBare(row) && ((hasTicks && isTicked(row)) || labelsOf(row).some((label) => typeOfWord(label) === 'depot'))
    if (isNamed || types.get(textAt(row, columns.type)) === 'depot') depots.set(row, 'stated')
  }
  if (depots.size > 0 || rows.length < 2) return depots
  // In a list of stops no row has an amount, so only the word itself counts.
  const hasOrders = rows.some(hasAmount)
  const hints = (label: string) =>
    hasOrders
      ? mentions(label, 'depot') ||
        ['start', 'departure', 'origin'].includes(HEADER_WORDS.get(squash(label))?.concept ?? '')
      : HEADER_WORDS.get(squash(label))?.concept === 'depot'
  // Numbering from 1 says less, so it counts only on a plane, as in published instances.
  const isLoneOne = (row: Row) =>
    columns.x !== undefined && textAt(row, columns.customer) === '1' && rows.slice(1).every(hasAmount)
  const isFirstNumber = (row: Row) =>
    hasOrders && row === rows[0] && (isLoneOne(row) || labelsOf(row).some((label) => /^\p{L}?0+$/u.test(label)))
  const seemsDepot = (row: Row) => isBare(row) && (labelsOf(row).some(hints) || isFirstNumber(row))
  const leading = rows.slice(
    0,
    Math.max(
      0,
      rows.findIndex((row) => !seemsDepot(row)),
    ),
  )
  for (const row of leading.length > 0 ? leading : rows.slice(-1).filter(seemsDepot)) depots.set(row, 'inferred')
  return depots
}
