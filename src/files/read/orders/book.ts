import { customerIn, withTypedDetails, type BookEntry } from '../../../domain/editing/book-edits'
import { isGeo, straightDistance, type Customer } from '../../../domain/model'
import type { ImportProblem } from '../../../domain/parsing/import'
import { swapped } from '../../../domain/parsing/typed-position'
import { windowsText } from '../../../domain/sheets/sheet-text'
import { quote } from '../problems'
import { fold, squash } from '../words/language'
import { isSameAddress, qualifiedId } from './namesakes'
import { POSITION_FIELDS, rowProblem, type OrderRow } from './order-row'
import { shownPosition } from './position-checks'

/** Smaller differences are normal when two people place the same shop on a map. */
const NOTABLE_MOVE_KM = 0.025

export type BookLookUp = (id: string) => Customer | undefined

/** Finds a customer by its id, or by the only id that differs just in case and accents. Later entries win. */
export function lookUpIn(book: Customer[]): BookLookUp {
  const exact = new Map(book.map((entry) => [entry.id, entry]))
  const loose = new Map<string, Customer | undefined>()
  for (const entry of exact.values()) loose.set(fold(entry.id), loose.has(fold(entry.id)) ? undefined : entry)
  return (id) => exact.get(id) ?? (loose.size > 0 ? loose.get(fold(id)) : undefined)
}

/** A name that several customers share is in the book with each one's address, or else once without. */
export function findKnown(inBook: BookLookUp, { id, address }: Customer, sharedName?: string): Customer | undefined {
  if (!sharedName) return (address ? inBook(qualifiedId(id, address)) : undefined) ?? inBook(id)
  const namesake = inBook(sharedName)
  return inBook(id) ?? (address && namesake?.address && isSameAddress(address, namesake.address) ? namesake : undefined)
}

function warnOfMove({ id, position }: Customer, known: Customer, row: OrderRow): ImportProblem[] {
  if (!position || !known.position || !isGeo(position) || !isGeo(known.position)) return []
  const distance = straightDistance(position, known.position)
  if (distance < NOTABLE_MOVE_KM) return []
  const far = distance < 1 ? `${Math.round(distance * 1000)} m` : `${distance.toFixed(1)} km`
  const isSwap = distance > 10 && straightDistance(swapped(position), known.position) < 1
  const verdict = isSwap ? 'Latitude and longitude look swapped.' : "The file's position is used."
  const message = `${quote(id)} is ${far} from ${shownPosition(known.position)}, where the customer book has it. ${verdict}`
  return [rowProblem(row, 'warning', POSITION_FIELDS, message, isSwap ? 'swap-row' : undefined)]
}

function warnOfOtherHours(site: Customer, entry: BookEntry, row: OrderRow): ImportProblem[] {
  const [own, typed] = [site, entry].map(windowsText)
  if (!own || own === typed || !entry.typed?.includes('window')) return []
  const message = `${quote(site.id)} is open ${own} here, but ${typed} in the customer book. The file's hours are used.`
  return [rowProblem(row, 'warning', ['window_start', 'window_end', 'window'], message)]
}

/** Fills in what the file leaves out. The file always wins, and so does a position that the user has just given. */
export function completeFromBook(
  given: Customer,
  rows: OrderRow[],
  entry: BookEntry,
  problems: ImportProblem[],
): Customer {
  const [site, known] = [withTypedDetails(given, entry), customerIn(entry)]
  problems.push(...warnOfOtherHours(given, entry, rows[0]))
  const placedRow = rows.find((row) => row.position)
  if (placedRow) {
    problems.push(...warnOfMove(site, known, placedRow))
    return site
  }
  const { columns } = rows[0].source
  const { window, secondWindow, serviceMinutes, maxVisits, ...always } = known
  if (!site.position && site.address && known.address && squash(site.address) !== squash(known.address)) {
    const message = `${quote(site.id)} is placed by the customer book, at ${quote(known.address)}, but has another address here. Has it moved?`
    problems.push({ ...rowProblem(rows[0], 'warning', ['address', 'city'], message, 'place'), moved: site })
  }
  // In a file with a column for it, a blank means "none today".
  const hasWindows = Object.entries(columns).some(
    ([field, column]) => /^(?:window|closed)/.test(field) && column !== undefined,
  )
  return {
    ...always,
    ...(window && !hasWindows && { window }),
    ...(serviceMinutes !== undefined && columns.service_minutes === undefined && { serviceMinutes }),
    ...(secondWindow && !hasWindows && { secondWindow }),
    ...(maxVisits !== undefined && columns.max_visits === undefined && { maxVisits }),
    ...site,
  }
}
