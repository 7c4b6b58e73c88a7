import { counted, plural } from '../plural'
import type { ClockForm, Field, FileReport } from './import'

/** A place in a sentence for the column that is read as `field`. `none` stands there when no column is. */
export interface Slot {
  field: Field
  /** Counted from 0. */
  column?: number
  none: string
}

export type Sentence = (string | Slot)[]

const POSITIONS: Field[] = ['latitude', 'coordinates', 'x']
const AMOUNTS: Field[] = ['quantity', 'delivery', 'pickup']
const MOST_LINES_LISTED = 10
const CLOCK_NOTES: Record<ClockForm, string> = {
  clock: '',
  min: ', in minutes after midnight',
  s: ', in seconds after midnight',
  h: ', in decimal hours',
}

const listed = (items: string[]) => new Intl.ListFormat('en-GB').format(items)

function linesWithoutOrder({ ignoredLines: lines }: FileReport): string {
  const more = lines.length - MOST_LINES_LISTED
  const shown = [...lines.slice(0, MOST_LINES_LISTED).map(String), ...(more > 0 ? [`${more} more`] : [])]
  return `${plural(lines.length, 'Line')} ${listed(shown)} ${plural(lines.length, 'holds', 'hold')} no order.`
}

/** What was understood of a file, in plain words. */
export function understandingOf(report: FileReport): Sentence[] {
  const { columns, clockForm = 'clock', serviceUnit, furtherLines, ignoredLines, leftOutLines } = report
  const placeOf = (field: Field) =>
    field === 'customer' ? (report.customerColumn ?? -1) : columns.findIndex((column) => column.field === field)
  const has = (field: Field) => placeOf(field) >= 0
  const slot = (field: Field, none = 'not given'): Slot => ({
    field,
    none,
    ...(has(field) && { column: placeOf(field) }),
  })
  const hours = (label: string, both: 'window' | 'window2' | 'closed'): Sentence | false =>
    has(both)
      ? [`${label} are `, slot(both), `${CLOCK_NOTES[clockForm]}.`]
      : (has(`${both}_start`) || has(`${both}_end`)) && [
          `${label} are from `,
          slot(`${both}_start`, 'any time'),
          ' to ',
          slot(`${both}_end`, 'any time'),
          `${CLOCK_NOTES[clockForm]}.`,
        ]
  const pickups = columns[placeOf('pickup')]?.header ?? ''
  const unused = columns.filter((column) => column.unused).map(({ header }) => header)
  const sentences: (Sentence | false)[] = [
    has('last_name') && !has('name') && !has('first_name')
      ? ['Customer is ', slot('customer'), ' with ', slot('last_name'), '.']
      : ['Customer is ', slot('customer'), '.'],
    has('address') && !POSITIONS.some(has) && ['Address is ', slot('address'), '.'],
    [
      AMOUNTS.some(has) ? 'Load is ' : 'Amounts are ',
      slot(has('delivery') || has('pickup') ? 'delivery' : 'quantity'),
      '.',
    ],
    has('type') && !has('pickup')
      ? [slot('type', 'No column'), ' says what is collected.']
      : AMOUNTS.some(has) && [slot('pickup', 'Nothing'), pickups.endsWith('s') ? ' are collected.' : ' is collected.'],
    has('volume') && ['Volume is ', slot('volume'), '.'],
    hours('Hours', 'window'),
    hours('Second hours', 'window2'),
    hours('Closed hours', 'closed'),
    has('service_minutes') && [
      'Time at a stop is ',
      slot('service_minutes'),
      serviceUnit === 's' ? ', in seconds.' : '.',
    ],
    has('priority') && ['Priority is ', slot('priority'), ', highest first.'],
    has('date') && ['The day is ', slot('date'), '.'],
    unused.length > 0 && [`${listed(unused)} ${plural(unused.length, 'is', 'are')} not used.`],
    furtherLines > 0 && [`${counted(furtherLines, 'row is', 'rows are')} added to an order above.`],
    leftOutLines.length > 0 && [`${counted(leftOutLines.length, 'row is', 'rows are')} left out by status.`],
    ignoredLines.length > 0 && [linesWithoutOrder(report)],
  ]
  return sentences.filter((sentence) => sentence !== false)
}

export const sentenceText = ({ columns }: FileReport, sentence: Sentence): string =>
  sentence.map((part) => (typeof part === 'string' ? part : (columns[part.column ?? -1]?.header ?? part.none))).join('')

/** A file in the clean form needs no explaining. */
export const speaksForItself = ({ columns, furtherLines, leftOutLines }: FileReport): boolean =>
  furtherLines + leftOutLines.length === 0 &&
  columns.every(({ header, field, unused }) => (field ? header === field : !unused))
