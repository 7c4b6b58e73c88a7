import { ROW_STATUSES, type ImportProblem, type RowStatus } from '../../../domain/parsing/import'
import type { Columns } from '../layout/draft'
import { mentions } from '../layout/header'
import { quote } from '../problems'
import { textOf, type Row } from '../table/table'
import { availabilityOf, statusOf } from '../words/vocabulary'

type StatusReader = (text: string) => RowStatus | undefined

const LONGEST_STATUS = 30

/** "Draft" may be a beer and "Completed" a payment, so only "cancelled" counts under any header. */
function readerFor(header: string): StatusReader {
  const ticked = statusOf(header)
  if (ticked) return (text) => (text === 'x' || availabilityOf(text) ? ticked : undefined)
  const isStatus = mentions(header, 'status') && !mentions(header, 'other')
  return (text) => {
    const status = statusOf(text)
    return isStatus || status === 'cancelled' ? status : undefined
  }
}

/** The rows that a column marks, with the further lines of their orders, where the cell is often left blank. */
function marksIn(rows: Row[], column: number, read: StatusReader, continues: (place: number) => boolean) {
  const known = new Map<string, RowStatus | undefined>()
  const marks = new Map<Row, RowStatus>()
  rows.forEach((row, place) => {
    const cell = row.cells[column]
    const text = textOf(cell)
    if (text.length > LONGEST_STATUS || (text.length > 1 && /^\d/.test(text))) return
    if (!known.has(text)) known.set(text, read(text))
    const status = text ? known.get(text) : marks.size > 0 && continues(place) && marks.get(rows[place - 1])
    if (status) marks.set(row, status)
  })
  return marks
}

/** Finds the finished, draft and cancelled rows. Those that are not to be left out get a warning for each status. */
export function sortByStatus(
  rows: Row[],
  headers: string[],
  columns: Columns,
  { isContinued, leaveOut = [] }: { isContinued(place: number): boolean; leaveOut?: RowStatus[] },
): { leftOut: Set<Row>; problems: ImportProblem[] } {
  const idAt = (place: number) => textOf(rows[place].cells[columns.order ?? -1])
  const continues = (place: number) => isContinued(place) || (idAt(place) !== '' && idAt(place) === idAt(place - 1))
  const used = new Set(Object.values(columns))
  const marks = headers.flatMap((header, column) =>
    used.has(column)
      ? []
      : [...marksIn(rows, column, readerFor(header), continues)].map(([row, status]) => ({ row, status, column })),
  )
  const leftOut = new Set(marks.filter(({ status }) => leaveOut.includes(status)).map(({ row }) => row))
  const problems = ROW_STATUSES.flatMap((status): ImportProblem[] => {
    const own = marks.filter((mark) => mark.status === status && !leftOut.has(mark.row))
    if (own.length === 0) return []
    const [{ row, column }] = own
    const word = statusOf(headers[column]) ? headers[column] : row.cells[column]
    const count = new Set(own.map((mark) => mark.row)).size
    const message = `Rows marked ${quote(word)} are planned like the others (${count} in all). Leave them out if they should not be.`
    return [{ severity: 'warning', line: row.line, column: headers[column], message, fix: 'leave-out', status }]
  })
  return { leftOut, problems }
}
