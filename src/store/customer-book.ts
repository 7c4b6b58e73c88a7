import { applyChange, changedId, type BookChange } from '../domain/customers/book-changes'
import type { BookEntry } from '../domain/customers/entry'
import { clearLookUps, forgetLookUps } from './address-look-ups'
import { inTransaction, now, type Database } from './database'
import { parseStored, seal, skipIfDamaged } from './packing'

/** In the order of their labels. */
export const loadBook = (db: Database): BookEntry[] =>
  db
    .prepare<[], string>('SELECT entry FROM customer_book')
    .pluck()
    .all()
    .flatMap((entry) => skipIfDamaged(() => parseStored<BookEntry>(entry)) ?? [])
    .sort((a, b) => Number(a.customer.id > b.customer.id) - Number(a.customer.id < b.customer.id))

/** Differs after a change to the book, by any process. */
export const bookStamp = (db: Database): string =>
  JSON.stringify(db.prepare('SELECT count(*), max(updated_at), total(length(entry)) FROM customer_book').raw().get())

/** Removing an entry also forgets what an address server said of it. */
export function changeBook(db: Database, changes: BookChange[]): void {
  const find = db.prepare<[string], string>('SELECT entry FROM customer_book WHERE id = ?').pluck()
  const save = db.prepare('REPLACE INTO customer_book VALUES (?, ?, ?)')
  const remove = db.prepare('DELETE FROM customer_book WHERE id = ?')
  const time = now()
  inTransaction(db, () => {
    for (const change of changes) {
      const id = changedId(change)
      const stored = find.get(id)
      const entry = applyChange(
        stored === undefined ? undefined : skipIfDamaged(() => parseStored<BookEntry>(stored)),
        change,
      )
      if (entry) save.run(id, time, seal(entry))
      else remove.run(id)
    }
    const removed = changes.flatMap(({ before, after }) => (before && !after ? before.customer : []))
    if (removed.length === 0) return
    forgetLookUps(db, removed)
    if (!db.prepare('SELECT 1 FROM customer_book').get()) clearLookUps(db)
  })
}
