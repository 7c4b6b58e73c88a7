import { learnedEntry, type BookEntry } from '../domain/editing/book-edits'
import { clearLookUps, forgetLookUps } from './address-look-ups'
import { inTransaction, now, type Database } from './database'
import { parseStored } from './packing'

const FIND = 'SELECT customer FROM customer_book WHERE id = ?'

export const loadBook = (db: Database): BookEntry[] =>
  db
    .prepare<[], string>('SELECT customer FROM customer_book ORDER BY id')
    .pluck()
    .all()
    .map((customer) => parseStored(customer))

export function findInBook(db: Database, id: string): BookEntry | undefined {
  const customer = db.prepare<[string], string>(FIND).pluck().get(id)
  return customer === undefined ? undefined : parseStored(customer)
}

/**
 * Only placed customers are worth remembering. With `merge`, what the book knows and the new entry does not say is
 * kept, since one file may have the phone numbers and another the opening hours.
 */
export function saveInBook(db: Database, customers: BookEntry[], how: 'merge' | 'replace'): void {
  const find = db.prepare<[string], string>(FIND).pluck()
  const save = db.prepare('REPLACE INTO customer_book VALUES (?, ?, ?)')
  const time = now()
  inTransaction(db, () => {
    for (const customer of customers.filter(({ position }) => position)) {
      const stored = find.get(customer.id)
      const entry = JSON.stringify(stored && how === 'merge' ? learnedEntry(parseStored(stored), customer) : customer)
      if (entry !== stored) save.run(customer.id, time, entry)
    }
  })
}

/** Also forgets what an address server said of them. */
export function removeFromBook(db: Database, ids: string[]): void {
  const remove = db.prepare('DELETE FROM customer_book WHERE id = ?')
  inTransaction(db, () => {
    forgetLookUps(
      db,
      ids.flatMap((id) => findInBook(db, id) ?? []),
    )
    for (const id of ids) remove.run(id)
    if (!db.prepare('SELECT 1 FROM customer_book').get()) clearLookUps(db)
  })
}
