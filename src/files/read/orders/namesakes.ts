import { groupBy } from '../../../domain/collections'
import { isSameAddress, qualifiedId } from '../../../domain/customers/spelling'
import type { Position } from '../../../domain/model'
import type { ImportProblem } from '../../../domain/parsing/import'
import { quote } from '../problems'
import { squash } from '../words/language'
import { rowProblem, type OrderRow } from './order-row'
import { isSamePlace } from './sites'

interface Place {
  label: string
  position?: Position
  rows: OrderRow[]
}

/** With more places than this to one name, only the exact address is looked for. */
const MOST_COMPARED = 200

function placesOf(rows: OrderRow[], key: 'address' | 'name'): Place[] {
  const places: Place[] = []
  const byLabel = new Map<string, Place>()
  // Positions first, so that they decide which spellings are one place.
  for (const row of rows.toSorted((a, b) => Number(!a.position) - Number(!b.position))) {
    const { [key]: label, position } = row
    if (!label) continue
    const isHere = (place: Place) =>
      position && place.position ? isSamePlace(position, place.position) : isSameAddress(label, place.label)
    let place = byLabel.get(squash(label)) ?? (places.length < MOST_COMPARED ? places.find(isHere) : undefined)
    if (!place) places.push((place = { label, position, rows: [] }))
    place.rows.push(row)
    byLabel.set(squash(label), place)
  }
  return places
}

function split(rows: OrderRow[], places: Place[], key: 'address' | 'name', problems: ImportProblem[]): void {
  const name = rows[0].customer
  const placeOfLine = new Map(places.flatMap((place) => place.rows.map((row) => [row.line, place])))
  for (const row of rows.filter((each) => !each[key])) {
    const { position, line } = row
    const place = position
      ? places.find((each) => each.position && isSamePlace(each.position, position))
      : placeOfLine.get(line - 1)
    place?.rows.push(row)
    if (place) placeOfLine.set(line, place)
    else
      problems.push(
        rowProblem(
          row,
          'error',
          [key, 'postcode', 'city'],
          `${quote(name)} is at ${places.length} places, and this row does not say which.`,
        ),
      )
  }
  const message = `${quote(name)} is at ${places.length} places, so each is a customer of its own.`
  problems.push(rowProblem(places[1].rows[0], 'warning', [key, 'postcode', 'city'], message))
  for (const place of places) rename(place.rows, place.label)
}

function rename(rows: OrderRow[], label: string): void {
  for (const row of rows) {
    row.sharedName = row.customer
    row.customer = qualifiedId(row.sharedName, label)
    if (row.customer !== label) row.name ??= row.sharedName
  }
}

/** One name at different addresses is several customers, as is one number at places with different names. */
export function separateNamesakes(rows: OrderRow[], problems: ImportProblem[]): void {
  for (const own of groupBy(
    rows.filter((row) => row.customer && !row.isDepot),
    (row) => row.customer,
  ).values()) {
    const areAlike = own.every(({ address, name }) => address === own[0].address && name === own[0].name)
    if (areAlike) continue
    const addresses = placesOf(own, 'address')
    const names = addresses.length > 1 ? [] : placesOf(own, 'name')
    if (addresses.length > 1) split(own, addresses, 'address', problems)
    else if (names.length > 1 && names.every((place) => place.position)) split(own, names, 'name', problems)
  }
}
