import type { Customer } from '../model'
import { sameValue } from './day-changes'
import { updatedCustomer } from './order-edits'

/** Details that files may give too. `window` stands for both windows. */
export const TYPED_DETAILS = ['window', 'serviceMinutes', 'phone'] as const
export type TypedDetail = (typeof TYPED_DETAILS)[number]

export interface BookEntry extends Customer {
  /** What the user typed in. No import overwrites it, and it fills the blanks of any file. */
  typed?: TypedDetail[]
}

const fieldsOf = (detail: TypedDetail): (keyof Customer)[] =>
  detail === 'window' ? ['window', 'secondWindow'] : [detail]

/** Without the fields that are undefined. */
const picked = (customer: Customer, fields: (keyof Customer)[]): Partial<Customer> =>
  Object.fromEntries(fields.flatMap((field) => (customer[field] === undefined ? [] : [[field, customer[field]]])))

const omitting = (customer: Customer, fields: (keyof Customer)[]) =>
  Object.fromEntries(
    Object.entries(customer).filter(([field]) => !fields.includes(field as keyof Customer)),
  ) as Customer

export const customerIn = ({ typed: _, ...customer }: BookEntry): Customer => customer

/** What only the book can know, and what was typed into it, wherever the file's customer has nothing. */
export function withTypedDetails(site: Customer, entry: BookEntry): Customer {
  const blank = (entry.typed ?? []).filter((detail) => site[detail] === undefined)
  return { ...picked(entry, ['skills', 'vehicleType', ...blank.flatMap(fieldsOf)]), ...site }
}

/** The entry after an import: what the file leaves out stays, and so does what was typed. */
export const learnedEntry = (entry: BookEntry | undefined, fresh: Customer): BookEntry =>
  updatedCustomer(entry, omitting(fresh, (entry?.typed ?? []).flatMap(fieldsOf)))

const changedFields = (before: Customer, after: Customer) =>
  (Object.keys({ ...before, ...after }) as (keyof Customer)[]).filter(
    (field) => !sameValue(before[field], after[field]),
  )

/** Makes the same change to another copy of the customer. Its hours change as a whole. */
export function withSameEdit<Copy extends Customer>(copy: Copy, before: Customer, after: Customer): Copy {
  const changed = changedFields(before, after)
  const hours = fieldsOf('window')
  const fields = hours.some((field) => changed.includes(field)) ? [...changed, ...hours] : changed
  return { ...omitting(copy, fields), ...picked(after, fields) } as Copy
}

/** The entry after the user has changed a customer from `before` to `after`. */
export function editedEntry(entry: BookEntry | undefined, before: Customer, after: Customer): BookEntry {
  const { typed: earlier = [], ...edited } = withSameEdit(learnedEntry(entry, after), before, after)
  const changed = changedFields(before, after)
  const typed = TYPED_DETAILS.filter(
    (detail) =>
      edited[detail] !== undefined &&
      (earlier.includes(detail) || fieldsOf(detail).some((field) => changed.includes(field))),
  )
  return { ...edited, ...(typed.length > 0 && { typed }) }
}
