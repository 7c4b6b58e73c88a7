import { editedEntry } from '../../domain/editing/book-edits'
import type { Customer } from '../../domain/model'
import { call } from '../transport'
import { messageOf, toast } from '../ui/feedback/toasts'

/** Makes the day's edits in the book too. A failure is only a warning, because the day already has them. */
export async function saveToBook(edits: { before: Customer; after: Customer }[]): Promise<void> {
  try {
    const book = new Map((await call('book.list')).map((entry) => [entry.id, entry]))
    await call('book.save', {
      customers: edits.map(({ before, after }) => editedEntry(book.get(after.id), before, after)),
    })
  } catch (error) {
    toast(`The customer book was not updated. ${messageOf(error)}`, { tone: 'warning' })
  }
}
