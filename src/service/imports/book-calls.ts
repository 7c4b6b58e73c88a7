import * as z from 'zod'
import { Book } from '../../domain/customers/book'
import { changeBook, loadBook } from '../../store/customer-book'
import { bookChangeSchema } from '../../wire/schemas/book'
import { call } from '../call'
import type { Context } from '../context'

export function bookCalls({ database: db }: Context) {
  function remove(ids: Set<string>) {
    const entries = loadBook(db()).filter(({ id }) => ids.has(id))
    changeBook(
      db(),
      entries.map((before) => ({ before })),
    )
  }

  return {
    'book.list': call(z.void(), () => loadBook(db())),
    /** Also by the id of an entry that was merged into it. */
    'book.find': call(z.object({ id: z.string() }), ({ id }) => new Book(loadBook(db())).get(id)),
    'book.save': call(z.object({ changes: z.array(bookChangeSchema) }), ({ changes }) => changeBook(db(), changes)),
    'book.remove': call(z.object({ ids: z.array(z.string()) }), ({ ids }) => remove(new Set(ids))),
  }
}
