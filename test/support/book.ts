import { newEntry } from '../../src/domain/customers/entry'

/** Entries whose ids are their customers' own, as a migrated book has them. */
export const entriesOf = (...customers) => customers.map((customer) => ({ ...newEntry(customer), id: customer.id }))

export const addToBook = (call, ...customers) =>
  call('book.save', { changes: entriesOf(...customers).map((after) => ({ after })) })

export const customersInBook = async (call) => (await call('book.list')).map(({ customer }) => customer)
