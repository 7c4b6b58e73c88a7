import {
  withColumnAs,
  type Field,
  type FileOptions,
  type FileReport,
  type LayoutOptions,
  type RowStatus,
  type RowType,
} from '../../domain/parsing/import'

/** One user action, as a change to a file's options. */
export type Change = (options: FileOptions) => FileOptions

export const setLayout =
  (patch: LayoutOptions): Change =>
  (options) => ({ ...options, ...patch })

/** Another sheet or separator gives different cells, so earlier fixes and column choices are dropped. */
export const changeTable =
  (patch: Pick<LayoutOptions, 'sheet' | 'separator'>): Change =>
  (options) => ({ ...withoutFixes(options), columns: {}, headerLine: undefined, ...patch })

export const mapColumn =
  (report: FileReport, column: number, field: Field | null): Change =>
  (options) => ({ ...options, columns: withColumnAs(options.columns, column, report.columns[column].field, field) })

/** Reads another column as this field, or none. */
export const chooseColumn = (report: FileReport, field: Field, column: number | null): Change =>
  column === null
    ? (options) => ({ ...options, columns: { ...options.columns, [field]: null } })
    : mapColumn(report, column, field)

export const editCells =
  (lines: number[], column: number, text: string): Change =>
  (options) => {
    const others = (options.edits ?? []).filter((edit) => !lines.includes(edit.line) || edit.column !== column)
    return { ...options, edits: [...others, ...lines.map((line) => ({ line, column, text }))] }
  }

export const skipLines =
  (lines: number[]): Change =>
  (options) => ({ ...options, skipLines: [...new Set([...(options.skipLines ?? []), ...lines])] })

export const swapCoordinates =
  (lines: number[]): Change =>
  (options) => ({ ...options, swapLines: [...new Set([...(options.swapLines ?? []), ...lines])] })

export const mapTypeWord =
  (word: string, type: RowType): Change =>
  (options) => ({ ...options, typeWords: [...(options.typeWords ?? []), [word, type]] })

export const leaveOut =
  (status: RowStatus, isLeftOut = true): Change =>
  (options) => {
    const others = (options.leaveOut ?? []).filter((each) => each !== status)
    return { ...options, leaveOut: isLeftOut ? [...others, status] : others }
  }

export const withoutFixes: Change = ({ edits, skipLines, swapLines, ...layout }) => layout

export const fixCount = ({ edits = [], skipLines = [], swapLines = [] }: FileOptions): number =>
  edits.length + skipLines.length + swapLines.length
