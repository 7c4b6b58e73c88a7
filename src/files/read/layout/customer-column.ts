import { textOf } from '../table/table'
import { move } from './amount-columns'
import { isFree, lacks, note, type Draft } from './draft'
import { guessesOf } from './guesses'
import { mentions } from './header'
import { isFigure } from './layout'
import { areAddresses, headerOf, isNumber, mostly, sampleOf } from './samples'

/** Whether rows that share this column's text are always at one place, as a customer's are. */
function tellsPlacesApart({ layout, columns }: Draft, column: number): boolean {
  const { latitude, longitude, coordinates, x, y, address } = columns
  const places = new Map<string, string>()
  return layout.body.every(({ cells }) => {
    const place = [latitude, longitude, coordinates, x, y, address].map((at) => textOf(cells[at ?? -1])).join('')
    const key = textOf(cells[column])
    if (!place) return true
    if (!places.has(key)) places.set(key, place)
    return key !== '' && places.get(key) === place
  })
}

const isWordy = (text: string) => /\p{L}{2}/u.test(text) && !/@|\d{3}/.test(text)

/** A free column whose text could stand for the places. Where no header says what is what, names beat codes. */
function labelColumn(draft: Draft, prefersNames: boolean): number | undefined {
  const labels = [...draft.layout.headers.keys()].filter(
    (column) =>
      isFree(draft, column) &&
      (mentions(headerOf(draft, column), 'id') || !sampleOf(draft, column).some(isNumber)) &&
      tellsPlacesApart(draft, column),
  )
  const areNames = (column: number) =>
    !mentions(headerOf(draft, column), 'other', 'aside', 'departure', 'driver', 'vehicle') &&
    mostly(sampleOf(draft, column), isWordy) &&
    !areAddresses(sampleOf(draft, column))
  return prefersNames ? labels.find(areNames) : labels[0]
}

/** For a file with no column that is plainly the customer. */
function findCustomer(draft: Draft): void {
  const { columns, matches } = draft
  const isPlaced = !lacks(draft, 'latitude', 'coordinates', 'x')
  const guesses = guessesOf(draft).filter(({ column }) => sampleOf(draft, column).length > 0)
  const named = guesses.find(
    ({ field, concepts, column }) =>
      (field === 'customer' || (field === 'name' && (concepts.length > 1 || columns.address === undefined))) &&
      (concepts.join() === 'contact'
        ? mostly(sampleOf(draft, column), isWordy)
        : isPlaced || concepts.includes('id') || concepts.includes('name')) &&
      tellsPlacesApart(draft, column),
  )
  const position = columns.coordinates ?? columns.latitude ?? columns.x
  const places = [columns.address, position].filter((column) => column !== undefined)
  const isPlacedByCells = places.length > 0 && places.every((column) => !matches[column])
  const candidates = [
    named?.column,
    isPlacedByCells ? labelColumn(draft, true) : undefined,
    isPlaced && !matches[columns.address ?? -1] ? undefined : columns.address,
    columns.order,
    isPlaced ? labelColumn(draft, false) : undefined,
    ...places,
  ]
  columns.customer = candidates.find((column) => column !== undefined)
  if (columns.customer !== undefined)
    note(draft, 'warning', columns.customer, 'There is no customer column, so this one tells the customers apart.')
}

const isNumbered = (draft: Draft, column: number) =>
  draft.matches[column]?.concepts.includes('id') || sampleOf(draft, column).every(isFigure)

/** "Stop" or "Location" would hide the customer's real name, unless the customer is only a number. */
function dropFalseName(draft: Draft): void {
  const { columns, matches, chosen } = draft
  if (columns.name === undefined || columns.customer === undefined || chosen.has('name')) return
  if (matches[columns.name]?.concepts.includes('name')) return
  if (!isNumbered(draft, columns.customer) || sampleOf(draft, columns.name).every(isFigure)) delete columns.name
}

/** A person's two names stand in for the customer or its name. Beside a firm's name they are only carried along. */
function placePersonalName(draft: Draft): void {
  const { columns, matches, chosen } = draft
  // Beside "Prénom" or "Apellidos", a plain "Name" is the other half.
  if (
    matches[columns.name ?? -1]?.concepts.join() === 'name' &&
    lacks(draft, 'first_name') !== lacks(draft, 'last_name')
  )
    if (!move(draft, 'name', 'first_name')) move(draft, 'name', 'last_name')
  const person = columns.first_name ?? columns.last_name
  if (person === undefined) return
  const isBesideNumber = columns.customer !== undefined && isNumbered(draft, columns.customer)
  if (lacks(draft, 'customer', 'name')) columns.customer = person
  else if (isBesideNumber && lacks(draft, 'name')) columns.name = person
  else if (!chosen.has('first_name') && !chosen.has('last_name')) {
    delete columns.first_name
    delete columns.last_name
  }
}

/** Settles which column tells the customers apart, and which one names them. */
export function chooseCustomerColumn(draft: Draft): void {
  const { columns } = draft
  // A place that is its own address makes way for a column of names.
  if (columns.name !== undefined && columns.name === columns.address && !lacks(draft, 'first_name', 'customer'))
    delete columns.name
  dropFalseName(draft)
  placePersonalName(draft)
  if (lacks(draft, 'customer') && !move(draft, 'name', 'customer')) findCustomer(draft)
}
