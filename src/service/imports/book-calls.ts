import * as z from 'zod'
import { TYPED_DETAILS } from '../../domain/editing/book-edits'
import { findInBook, loadBook, removeFromBook, saveInBook } from '../../store/customer-book'
import { customerSchema } from '../../wire/schemas'
import { call } from '../call'
import type { Context } from '../context'

const entrySchema = customerSchema.extend({ typed: z.array(z.enum(TYPED_DETAILS)).optional() })

export function bookCalls(context: Context) {
  return {
    'book.list': call(z.void(), () => loadBook(context.database())),
    'book.find': call(z.object({ id: z.string() }), ({ id }) => findInBook(context.database(), id)),
    'book.save': call(z.object({ customers: z.array(entrySchema) }), ({ customers }) =>
      saveInBook(context.database(), customers, 'replace'),
    ),
    'book.remove': call(z.object({ ids: z.array(z.string()) }), ({ ids }) => removeFromBook(context.database(), ids)),
  }
}
