import { corrected, withAddressSettled, withCorrections, type Verdict } from '../../../domain/customers/corrections'
import { DETAILS, filledFrom, isNear, withDetails, type Detail } from '../../../domain/customers/details'
import { isCorrected, knowsValue, type BookEntry } from '../../../domain/customers/entry'
import { isGeo, straightDistance, type Customer, type Position } from '../../../domain/model'
import type { ImportProblem } from '../../../domain/parsing/import'
import { swapped } from '../../../domain/parsing/typed-position'
import type { Asker } from './asking'
import type { Identified } from './identify'
import { customerOf, POSITION_FIELDS, rowProblem } from './order-row'
import { shownPosition } from './position-checks'
import type { RowGroup } from './row-groups'

const VERDICTS: Verdict[] = ['file', 'book']

/** A position that nobody has typed follows the file, but not unannounced. */
export function warnOfMove({ given: { position }, rows }: RowGroup, entry: BookEntry): ImportProblem[] {
  const known = entry.customer.position
  if (!position || !known || !isGeo(position) || isNear(position, known) || isCorrected(entry, 'position')) return []
  const distance = straightDistance(position, known)
  const far = distance < 1 ? `${Math.round(distance * 1000)} m` : `${distance.toFixed(1)} km`
  const isSwap = distance > 10 && straightDistance(swapped(position), known) < 1
  const verdict = isSwap ? 'Latitude and longitude look swapped.' : "The file's position is used."
  const message = `${customerOf(rows[0])} is ${far} from ${shownPosition(known)}, where the customer book has it. ${verdict}`
  const row = rows.find((each) => each.position)!
  return [rowProblem(row, 'warning', POSITION_FIELDS, message, isSwap ? 'swap-row' : undefined)]
}

/** The details that the book does not supply to these rows, unless they are corrections. */
function detailsLeftToFile({ given, rows }: RowGroup, { customer }: BookEntry): readonly Detail[] {
  // A file with positions is taken to be complete.
  if (given.position) return DETAILS
  if (!customer.position) return ['hours', 'serviceMinutes', 'maxVisits']
  // In a file with a column for it, a blank means "none today".
  const { columns } = rows[0].source
  const hasColumn = (pattern: RegExp) =>
    Object.entries(columns).some(([field, column]) => pattern.test(field) && column !== undefined)
  const patterns = { hours: /^(?:window|closed)/, serviceMinutes: /^service_minutes/, maxVisits: /^max_visits/ }
  return (['hours', 'serviceMinutes', 'maxVisits'] as const).filter((detail) => hasColumn(patterns[detail]))
}

/** The day's customer for rows of a known entry, and the entry with the user's answers. */
export function completeFromBook(
  group: RowGroup,
  known: BookEntry,
  { address, isOpen }: Identified,
  asker: Asker,
): { entry: BookEntry; customer: Customer } {
  const { given } = group
  const settled = address ? withAddressSettled(known, given, address) : known
  const { entry, customer } = withCorrections(settled, given, (detail) =>
    // The open question about the address covers the position.
    isOpen && (detail === 'address' || detail === 'position')
      ? undefined
      : asker.ask(group, { kind: 'correction', known: known.customer, detail }, VERDICTS),
  )
  return { entry, customer: filledFrom(customer, withDetails(entry.customer, detailsLeftToFile(group, entry), {})) }
}

/** A position that the user gives during an import is a correction, unless the file has one that stands. */
export function withPlaced(entry: BookEntry, customer: Customer, { given }: RowGroup, position: Position | undefined) {
  const isOverruled = isCorrected(entry, 'position') && knowsValue(entry, 'position', given)
  if (!position || (given.position && !isOverruled)) return { entry, customer }
  return { entry: corrected(entry, {}, { position }), customer: { ...customer, position } }
}
