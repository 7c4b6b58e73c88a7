import { isGeo, siteLabel, type Customer } from '../model'
import { windowsText } from '../sheets/sheet-text'
import type { Detail, Details } from './details'

/** The answer that a row is none of the known customers. No customer has it as its id. */
export const NEW_CUSTOMER = ''

/** Something that an import cannot decide. */
export type Question = {
  /** Stays the same when the files are read again. */
  key: string
  /** The customer as the file has it. */
  given: Customer
  answer?: string
} & (
  | { kind: 'identity'; candidates: Customer[]; assumed?: Customer } // Answered with a candidate's id, or NEW_CUSTOMER.
  | { kind: 'address'; known: Customer; mayBeNew: boolean } // With a verdict, or NEW_CUSTOMER.
  | { kind: 'correction'; known: Customer; detail: Detail } // With a verdict.
)

/** A detail's value, or nothing if it has none. */
export function detailText(source: Details, detail: Detail): string {
  if (detail === 'hours') return windowsText(source)
  if (detail !== 'position') return String(source[detail] ?? '')
  const { position } = source
  if (!position) return ''
  return isGeo(position) ? `${position.latitude}, ${position.longitude}` : `${position.x}, ${position.y}`
}

/** Enough to tell a customer from its namesakes. */
export const describeCustomer = (customer: Customer): string =>
  [
    siteLabel(customer),
    customer.name && !customer.id.startsWith(customer.name) && customer.id,
    customer.address ?? detailText(customer, 'position'),
  ]
    .filter((part, at, parts) => part && (at === 0 || !String(parts[0]).includes(part)))
    .join(' · ')

const CHANGES: Record<Detail, (customer: string, given: string, typed: string) => string> = {
  name: (customer, given, typed) => `The file now calls "${customer}" "${given}", but you typed "${typed}".`,
  address: (customer, given, typed) => `The file now has "${customer}" at "${given}", but you typed "${typed}".`,
  position: (customer, given, typed) => `The file now has "${customer}" at ${given}, but you placed it at ${typed}.`,
  hours: (customer, given, typed) => `The file now gives "${customer}" the hours ${given}, but you typed ${typed}.`,
  serviceMinutes: (customer, given, typed) =>
    `The file now gives "${customer}" a service time of ${given} min, but you typed ${typed}.`,
  maxVisits: (customer, given, typed) =>
    `The file now gives "${customer}" a visit limit of ${given}, but you typed ${typed}.`,
  phone: (customer, given, typed) =>
    `The file now gives "${customer}" the phone number ${given}, but you typed ${typed}.`,
}

export function questionText(question: Question): string {
  const { given } = question
  if (question.kind === 'identity')
    return question.candidates.length === 1
      ? `Is "${describeCustomer(given)}" the same customer as "${describeCustomer(question.candidates[0])}"?`
      : `Which customer is "${describeCustomer(given)}"?`
  const { known } = question
  if (question.kind === 'address')
    return `The file has "${siteLabel(known)}" at "${given.address}", but the customer book has "${known.address}". Has it moved?`
  const { detail } = question
  return CHANGES[detail](siteLabel(known), detailText(given, detail), detailText(known, detail) || 'none')
}
