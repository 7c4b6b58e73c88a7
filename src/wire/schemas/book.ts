import * as z from 'zod'
import type { BookChange } from '../../domain/customers/book-changes'
import { DETAILS } from '../../domain/customers/details'
import { schemaOf } from '../exact-schema'
import { customerSchema } from './sites'
import { label, text } from './values'

const entrySchema = z.object({
  id: label,
  formerIds: z.array(label).optional(),
  customer: customerSchema,
  spellings: z.array(z.object({ number: text, name: text, chosen: z.boolean().optional() })),
  corrections: z.partialRecord(z.enum(DETAILS), z.array(customerSchema.omit({ id: true, entry: true }))),
  distinctFrom: z.array(label).optional(),
})

export const bookChangeSchema = schemaOf<BookChange>()(
  z
    .object({ before: entrySchema.optional(), after: entrySchema.optional() })
    .refine(({ before, after }) => (before && after ? before.id === after.id : before || after), {
      error: 'A change to the book must be to one entry',
    }),
)
