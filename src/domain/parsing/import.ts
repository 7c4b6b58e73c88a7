import type { BookChange } from '../customers/book-changes'
import type { Question } from '../customers/questions'
import type { Customer, Day, Order, OrderType, Quantity, Site } from '../model'
import type { InputProblem } from '../input-error'
import type { DateOrder } from './typed-date'

export const MAX_FILE_BYTES = 50 * 2 ** 20

export interface InputFile {
  name: string
  bytes: Uint8Array
}

/** What a column of an orders file can mean. The names are those of the clean file. */
export const FIELDS = [
  'order',
  'customer',
  'type',
  'quantity',
  'delivery',
  'pickup',
  'unit',
  'latitude',
  'longitude',
  'coordinates',
  'x',
  'y',
  'volume',
  'delivery_volume',
  'pickup_volume',
  'priority',
  'window',
  'window_start',
  'window_end',
  'window2',
  'window2_start',
  'window2_end',
  'closed',
  'closed_start',
  'closed_end',
  'service_minutes',
  'max_visits',
  'skills',
  'depot',
  'goods_ready',
  'date',
  'name',
  'first_name',
  'last_name',
  'address',
  'house_number',
  'postcode',
  'city',
  'phone',
  'notes',
] as const
export type Field = (typeof FIELDS)[number]

export const DECIMAL_MARKS = ['point', 'comma'] as const
export type DecimalMark = (typeof DECIMAL_MARKS)[number]

export const DATUMS = ['wgs84', 'gcj02', 'bd09'] as const
export type Datum = (typeof DATUMS)[number]

export const TIME_UNITS = ['min', 's', 'h'] as const
export type TimeUnit = (typeof TIME_UNITS)[number]

/** How a plain number in a window is meant: 540 is 05:40 on the clock, or 09:00 in minutes after midnight. */
export const CLOCK_FORMS = ['clock', ...TIME_UNITS] as const
export type ClockForm = (typeof CLOCK_FORMS)[number]

export const ROW_TYPES = ['delivery', 'pickup', 'depot'] as const
export type RowType = OrderType | 'depot'

/** What an export's status column may say of a row that is not to be planned. */
export const ROW_STATUSES = ['finished', 'draft', 'cancelled'] as const
export type RowStatus = (typeof ROW_STATUSES)[number]

/** What amounts are, where that can be told without a unit. */
export const MEASURES = ['weight', 'count'] as const
export type Measure = (typeof MEASURES)[number]

/** Where the orders' date comes from: the user, the rows, a line above the header, or the sheet's or file's name. */
export type DateSource = 'picked' | 'rows' | 'title' | 'sheet' | 'name'

/** A header, a place counted from 1, or null for "no such column". */
export type ColumnChoices<Name extends string> = Partial<Record<Name, string | number | null>>

/** The choices once a column, counted from 0, is read as `field` and no longer as it was `before`. */
export function withColumnAs<Name extends string>(
  choices: ColumnChoices<Name> = {},
  column: number,
  before: Name | undefined,
  field: Name | null,
): ColumnChoices<Name> {
  const others = Object.entries(choices).filter(([, place]) => place !== column + 1)
  const next = Object.fromEntries(others) as ColumnChoices<Name>
  if (before) next[before] = null
  if (field) next[field] = column + 1
  return next
}

export interface TableOptions {
  encoding?: string
  separator?: string
  sheet?: string
}

/** Overrides of what is detected. These hold for any file with the same headers, so they can be remembered. */
export interface LayoutOptions extends TableOptions {
  /** 0 when the file has no header. */
  headerLine?: number
  columns?: ColumnChoices<Field>
  decimal?: DecimalMark
  datum?: Datum
  /** The latitudes are in the longitude's place, and the reverse. */
  swap?: boolean
  typeWords?: [word: string, type: RowType][]
  /** A negative amount is a pickup. */
  negativePickups?: boolean
  clockForm?: ClockForm
  serviceUnit?: TimeUnit
  /** Times that name a zone are converted to this one, such as Europe/Berlin. */
  timeZone?: string
  dateOrder?: DateOrder
  /** Hours such as 2-6 are at night, and not in the afternoon. */
  nightHours?: boolean
  leaveOut?: RowStatus[]
  /** Warnings about the layout that an earlier import went ahead with. */
  acceptedWarnings?: string[]
}

/** Fixes to single rows, by the lines of the user's file. Columns count from 0. */
export interface RowFixes {
  edits?: { line: number; column: number; text: string }[]
  skipLines?: number[]
  swapLines?: number[]
}

export type FileOptions = LayoutOptions & RowFixes

export interface ImportProblem extends InputProblem {
  /** Which of the files that were read, since two may share a name. */
  fileIndex?: number
  /** The cell to fix, and for a position the other half too. */
  cells?: { column: number; text: string }[]
  fix?:
    | 'swap-row'
    | 'swap-file'
    | 'type-word'
    | 'place'
    | 'negative-pickups'
    | 'time-zone'
    | 'night-hours'
    | 'leave-out'
    | 'datum'
  /** The rows that `leave-out` would leave out. */
  status?: RowStatus
  /** The key of the question that it stands for. */
  question?: string
  /** It only restates what was understood of the file, which the app shows anyway. */
  restates?: boolean
  /** Leaving the row out would settle it. */
  skippable?: boolean
}

/** What a column holds that could have shaped the plan. */
export type ColumnContents = 'amounts' | 'times' | 'dates' | 'addresses'

/** How a file was read. */
export interface FileReport extends TableOptions {
  name: string
  sheets: string[]
  headerLine: number
  columns: { header: string; field?: Field; unused?: ColumnContents }[]
  decimal: DecimalMark
  /** Counted from 0. Without a column of its own, the customer shares the order's, the address's or the position's. */
  customerColumn?: number
  /** These three are given only where the file leaves room for doubt. */
  clockForm?: ClockForm
  serviceUnit?: TimeUnit
  dateOrder?: DateOrder
  /** The system that the coordinates are read in, if the file's options or the user's settings give one. */
  datum?: Datum
  /** The system that a header names for the coordinates, whether or not they are converted from it. */
  suggestedDatum?: Datum
  /** The rows left out for their status. */
  leftOutLines: number[]
  /** Rows that were added to an earlier row's order. */
  furtherLines: number
  /** The overrides in force. */
  options: FileOptions
  /** Names this arrangement of headers; absent for a file without a header. */
  layout?: string
  /** The overrides came from an earlier file with this layout. */
  remembered: boolean
  preview: { line: number; cells: string[] }[]
  /** Title, total and repeated header rows. */
  ignoredLines: number[]
}

export type DayOrders = Pick<Day, 'customers' | 'orders' | 'otherDepots' | 'unit' | 'volumeUnit'> & { depot?: Site }

export interface OrdersReading extends DayOrders {
  problems: ImportProblem[]
  /** Rows left out for their errors or at the user's wish. */
  skippedRows: number
  /** Customers that neither the files nor the book give a position. */
  unplaced: Customer[]
  /** How many customers have their position from the book. */
  fromBook: number
  /** How many were placed by their address. */
  byAddress: number
  /** What the user must decide about customers, with the answers so far. */
  questions: Question[]
  /** What the customer book learns if this is imported. */
  bookChanges: BookChange[]
  /** Every day that the files have rows for, earliest first, whichever was picked. */
  dates: { date: string; rows: number }[]
  /** The day of the orders: the one picked, the one that all rows have, or the one in a title or name. */
  date?: string
  dateSource?: DateSource
  measure?: Measure
  /** By order id. */
  orderDates: Map<string, string>
  /** One for each file; null where the file is no table. */
  files: (FileReport | null)[]
}

/** The main depot first. Empty when the files have no depot row. */
export const depotsRead = ({ depot, otherDepots = [] }: Pick<DayOrders, 'depot' | 'otherDepots'>): Site[] =>
  depot ? [depot, ...otherDepots] : []

/** The same for two orders that only an id could tell apart. */
export const orderLikeness = ({ customer, type, quantity }: Order): string => `${type} ${quantity} ${customer}`

export const isError = (problem: InputProblem): boolean => problem.severity === 'error'

export const fileTooLarge = (name: string): InputProblem => ({
  severity: 'error',
  file: name,
  message: `The file is larger than the limit of ${MAX_FILE_BYTES / 2 ** 20} MB.`,
})

/** A reading without its orders, for showing before the import. Errors come before warnings. */
export interface ImportPreview extends Omit<OrdersReading, 'orders' | 'customers' | 'orderDates' | 'bookChanges'> {
  errors: number
  warnings: number
  /** Leaving out the bad rows would settle every error. */
  skippable: boolean
  orderCount: number
  customerCount: number
  deliveries: Quantity
  pickups: Quantity
  /** Enough of the placed customers to give a map its bearings. */
  somePlaced: Customer[]
  /** Those whose position was found from an address, and is in doubt. */
  toReview: Customer[]
}
