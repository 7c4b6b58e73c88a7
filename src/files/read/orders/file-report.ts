import { FIELDS, type DecimalMark, type FileReport, type ImportProblem } from '../../../domain/parsing/import'
import type { Mapping } from '../layout/draft'
import { encodingWarnings, textOf } from '../table/table'
import { datumNamed } from './file-warnings'
import type { OpenFile } from './open-file'

const PREVIEW_ROWS = 50
const PREVIEW_CHARACTERS = 200

export function encodingWarning({ table, layout }: OpenFile, { matches }: Mapping): ImportProblem[] {
  // A recognised header with non-ASCII letters confirms the guessed encoding.
  const confirmed = layout.headers.some((header, column) => matches[column] && /[^\P{L}a-zA-Z]/u.test(header))
  return confirmed ? [] : encodingWarnings(table, 'choose the encoding')
}

export function reportOn(
  name: string,
  file: OpenFile,
  { columns, unused }: Mapping,
  decimal: DecimalMark,
): Omit<FileReport, 'ignoredLines' | 'leftOutLines'> {
  const { table, layout, options, layoutKey, remembered } = file
  return {
    name,
    encoding: table.encoding,
    separator: table.separator,
    sheet: table.sheet,
    sheets: table.sheets,
    headerLine: layout.headerLine,
    columns: layout.headers.map((header, column) => ({
      header,
      field: FIELDS.find((field) => columns[field] === column),
      ...(unused.has(column) && { unused: unused.get(column) }),
    })),
    customerColumn: columns.customer,
    decimal,
    suggestedDatum: datumNamed(layout.headers, columns)?.datum,
    options,
    layout: layoutKey,
    remembered,
    preview: layout.body
      .slice(0, PREVIEW_ROWS)
      .map(({ line, cells }) => ({ line, cells: cells.map((cell) => textOf(cell).slice(0, PREVIEW_CHARACTERS)) })),
    furtherLines: 0,
  }
}

/** On a day with one depot the column means nothing, but the user's own choice still shows. */
export function showDepotAsCarried({ columns, options }: FileReport): void {
  for (const column of columns) if (column.field === 'depot' && !options.columns?.depot) column.field = undefined
}
