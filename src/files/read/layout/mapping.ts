import { FIELDS, type Field, type LayoutOptions } from '../../../domain/parsing/import'
import { quote } from '../problems'
import { AMOUNTS, chooseAmountColumns } from './amount-columns'
import {
  checkedByCells,
  checkOrderColumn,
  dropBlankColumns,
  dropFalseTypes,
  dropOwnLocation,
  findHouseNumber,
  findOutAndIn,
} from './contents'
import { chooseCustomerColumn } from './customer-column'
import { isFree, note, warn, type Draft, type Mapping } from './draft'
import { applyEvidence, findAmountColumn, findCoordinatesColumn, findTypeColumn } from './evidence'
import { dropFalseAmounts } from './false-amounts'
import { applyGuesses, guessesOf } from './guesses'
import { chosenColumn, type Layout } from './layout'
import { matchOrderHeader } from './order-headers'
import { noteOwnOrigins, notePickupFlags, noteUnusedColumns } from './warnings'

/** Taking the wrong one of two columns for these changes only what is printed. */
const DESCRIPTIVE: Field[] = [
  'name',
  'first_name',
  'last_name',
  'address',
  'house_number',
  'postcode',
  'city',
  'phone',
  'notes',
]
/** Exports often have a code and a name for these, or several columns. The first is used. */
const MAY_REPEAT: Field[] = ['depot', 'skills', 'goods_ready', 'date']

/** Different ways to give the same thing. */
const ALTERNATIVES: Field[][][] = [
  [['latitude', 'longitude'], ['coordinates'], ['x', 'y']],
  [['window_start', 'window_end'], ['window']],
  [['window2_start', 'window2_end'], ['window2']],
  [['closed_start', 'closed_end'], ['closed']],
]

function applyChoices(draft: Draft, choices: NonNullable<LayoutOptions['columns']>): void {
  for (const field of FIELDS) {
    const choice = choices[field]
    if (choice === undefined) continue
    draft.chosen.add(field)
    if (choice === null) continue
    const column = chosenColumn(draft.layout, choice)
    if (column !== undefined) draft.columns[field] = column
    else note(draft, 'error', undefined, `There is no column ${quote(choice)} to read as ${field}.`)
  }
}

function applyHeaders(draft: Draft): void {
  const ranked = draft.matches
    .flatMap((match, column) => (match ? [{ ...match, column }] : []))
    .sort((a, b) => a.rank - b.rank)
  for (const { field, column } of ranked) {
    if (!isFree(draft, column)) continue
    // Beside a customer number, "Customer" is the name.
    const isSecondName = field === 'customer' && !draft.matches[column]?.concepts.includes('id')
    const open = [field, ...(isSecondName ? (['name'] as const) : [])]
    const target = open.find((name) => draft.columns[name] === undefined && !draft.chosen.has(name))
    if (target) draft.columns[target] = column
  }
}

/** The user's choice wins; otherwise the first complete alternative does. */
function keepOneWay(draft: Draft, ways: Field[][]): void {
  const has = (field: Field) => draft.columns[field] !== undefined
  const chosen = ways.filter((way) => way.some((field) => has(field) && draft.chosen.has(field)))
  if (chosen.length > 1)
    note(draft, 'error', undefined, `Use either ${chosen.map((way) => way.join(' and ')).join(', or ')}.`)
  const kept = chosen[0] ?? ways.find((way) => way.every(has))
  if (!kept || chosen.length > 1) return
  for (const field of ways.flat()) if (!kept.includes(field)) delete draft.columns[field]
}

function noteCompetingColumns(draft: Draft): void {
  const { columns, matches, chosen, layout } = draft
  // Of deliveries in several units, the one that suits the pickups has been taken.
  const isPaired =
    columns.pickup !== undefined && matches[columns.pickup]?.unit === matches[columns.delivery ?? -1]?.unit
  matches.forEach((match, column) => {
    if (!match || !isFree(draft, column) || DESCRIPTIVE.includes(match.field) || chosen.has(match.field)) return
    const isAmount = AMOUNTS.includes(match.field)
    const used = columns[match.field] ?? (isAmount ? (columns.quantity ?? columns.delivery) : undefined)
    if (used === undefined) return
    const [winner, loser] = [used, column].map((place) => quote(layout.headers[place]))
    const isTie =
      match.field !== 'order' &&
      !MAY_REPEAT.includes(match.field) &&
      matches[used]?.field === match.field &&
      matches[used].rank === match.rank &&
      !(isAmount && isPaired && matches[used].unit !== match.unit)
    // Beside "Unload", a "Load" may be the pickups.
    const isOpposite = match.concepts.includes('unloading') && columns.type === undefined && isAmount
    if (isTie || isOpposite || (winner.toLowerCase() === loser.toLowerCase() && !MAY_REPEAT.includes(match.field)))
      note(
        draft,
        'error',
        column,
        `Both ${winner} and ${loser} could be the ${match.field} column. Choose one.`,
        'options.columns',
      )
    else if (matches[used]?.rank !== -1 && match.field !== 'order' && match.field !== 'customer')
      warn(
        draft,
        column,
        `${winner} is used, and ${loser} is only carried to the sheets. Choose the column if that is wrong.`,
      )
  })
}

function noteMissingColumns(draft: Draft): void {
  const has = (field: Field) => draft.columns[field] !== undefined
  const { headerLine, headers } = draft.layout
  const found = headerLine
    ? `The headers are ${headers.slice(0, 12).map(quote).join(', ')}.`
    : 'The file has no header row.'
  if (!has('customer'))
    note(
      draft,
      'error',
      undefined,
      `No column was recognised as the customer. ${found} Say which column is which.`,
      'options.columns',
    )
  else if (!AMOUNTS.some(has))
    draft.problems.push({
      severity: 'warning',
      line: draft.layout.headerLine || undefined,
      message: 'No column was recognised as an amount, so each row is a stop with a quantity of 0.',
      field: 'options.columns',
      restates: true,
    })
  if (has('quantity') && (has('delivery') || has('pickup')))
    note(
      draft,
      'error',
      draft.columns.quantity,
      'Use either a quantity column, or delivery and pickup columns, not both.',
    )
  for (const pair of [
    ['latitude', 'longitude'],
    ['x', 'y'],
  ] as const) {
    const [present, absent] = has(pair[0]) ? pair : [pair[1], pair[0]]
    if (has(present) && !has(absent))
      note(draft, 'error', draft.columns[present], `There is a column for ${present}, but none for ${absent}.`)
  }
}

export function mapColumns(layout: Layout, { columns: choices = {}, typeWords }: LayoutOptions): Mapping {
  const matches = layout.headers.map((header, column) =>
    layout.headerCells[column] ? matchOrderHeader(header) : undefined,
  )
  const draft: Draft = {
    layout,
    matches,
    columns: {},
    unused: new Map(),
    chosen: new Set(),
    dismissed: new Set(),
    samples: [],
    problems: [],
  }
  applyChoices(draft, choices)
  // The cells may overrule a header before it counts.
  matches.forEach((match, column) => (matches[column] = checkedByCells(draft, match, column)))
  findCoordinatesColumn(draft)
  findOutAndIn(draft)
  findHouseNumber(draft)
  checkOrderColumn(draft)
  dropFalseAmounts(draft)
  dropFalseTypes(draft, typeWords)
  dropOwnLocation(draft)
  dropBlankColumns(draft, guessesOf(draft))
  applyHeaders(draft)
  // Then weaker evidence fills the fields that are still open.
  findTypeColumn(draft)
  applyGuesses(draft)
  applyEvidence(draft)
  chooseAmountColumns(draft)
  findAmountColumn(draft)
  for (const ways of ALTERNATIVES) keepOneWay(draft, ways)
  chooseCustomerColumn(draft)
  noteOwnOrigins(draft)
  notePickupFlags(draft)
  noteCompetingColumns(draft)
  if (draft.columns.customer !== undefined) noteUnusedColumns(draft)
  noteMissingColumns(draft)
  return { columns: draft.columns, matches, unused: draft.unused, problems: draft.problems }
}
