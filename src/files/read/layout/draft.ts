import type { ColumnContents, Field, ImportProblem } from '../../../domain/parsing/import'
import { isFilled } from '../table/table'
import type { Layout } from './layout'
import type { OrderHeader } from './order-headers'

export type Columns = Partial<Record<Field, number>>

/** Which column holds what. */
export interface Mapping {
  columns: Columns
  /** What each header says, whether or not its column is used. */
  matches: (OrderHeader | undefined)[]
  /** The columns that are only carried along, though they hold what could shape the plan. */
  unused: Map<number, ColumnContents>
  problems: ImportProblem[]
}

/** A mapping that is still being built. */
export interface Draft extends Mapping {
  layout: Layout
  /** Fields that the user has chosen, which no detection may change. */
  chosen: Set<Field>
  /** Columns whose cells have shown that they are not what their header says. */
  dismissed: Set<number>
  samples: string[][]
}

export function note(
  draft: Draft,
  severity: ImportProblem['severity'],
  column: number | undefined,
  message: string,
  field?: 'options.columns',
): void {
  const { headers, headerLine } = draft.layout
  const place = column !== undefined && { column: headers[column] }
  draft.problems.push({ severity, line: headerLine || undefined, ...place, message, field })
}

/** For something that choosing the column would settle. */
export const warn = (draft: Draft, column: number | undefined, message: string): void =>
  note(draft, 'warning', column, message, 'options.columns')

/** Lets the cells overrule the header. An empty column is not worth a word. */
export function dismiss(draft: Draft, column: number, message?: string): void {
  draft.matches[column] = undefined
  draft.dismissed.add(column)
  if (message && draft.layout.body.some(({ cells }) => isFilled(cells[column]))) warn(draft, column, message)
}

export const isFree = (draft: Draft, column: number): boolean => !Object.values(draft.columns).includes(column)

/** Whether none of these fields has a column, nor has the user said that there is none. */
export const lacks = ({ columns, chosen }: Draft, ...fields: Field[]): boolean =>
  fields.every((field) => columns[field] === undefined && !chosen.has(field))
