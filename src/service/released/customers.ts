/** The released book was a list of customers by their ids, each with the details that were typed. */
import * as z from 'zod'
import { Book } from '../../domain/customers/book'
import { changedDetails, type Detail } from '../../domain/customers/details'
import { isCorrected, newEntry, overruling, withoutCorrection, withSpelling } from '../../domain/customers/entry'
import type { BookEntry } from '../../domain/customers/entry'
import { entryOf } from '../../domain/customers/match'
import { spellingOf } from '../../domain/customers/spelling'
import type { ImportPreview } from '../../domain/parsing/import'
import { loadBook } from '../../store/customer-book'
import { customerSchema } from '../../wire/schemas'
import type { Context } from '../context'
import { validate } from '../validate'
import type { Conversions } from './conversion'

const TYPED = ['window', 'serviceMinutes', 'phone'] as const
const detailOf = (typed: (typeof TYPED)[number]): Detail => (typed === 'window' ? 'hours' : typed)

const releasedSchema = customerSchema.omit({ entry: true }).extend({ typed: z.array(z.enum(TYPED)).optional() })
type ReleasedEntry = z.output<typeof releasedSchema>

function releasedEntry(entry: BookEntry): ReleasedEntry {
  const typed = TYPED.filter((each) => isCorrected(entry, detailOf(each)))
  return { ...entry.customer, ...(typed.length > 0 && { typed }) }
}

/** A saved customer replaces all the details of its entry that a release knew of. */
function savedEntry(before: BookEntry | undefined, { typed = [], ...given }: ReleasedEntry): BookEntry {
  const vehicleId = given.vehicleType ? undefined : before?.customer.vehicleId
  const customer = { ...(vehicleId && { vehicleId }), ...given }
  let entry = before ? { ...withSpelling(before, spellingOf(customer)), customer } : newEntry(customer)
  for (const detail of changedDetails(before?.customer ?? {}, customer)) entry = withoutCorrection(entry, detail)
  for (const each of TYPED)
    entry = typed.includes(each) ? overruling(entry, detailOf(each), []) : withoutCorrection(entry, detailOf(each))
  return entry
}

const byLabel = (context: Context) => new Map(loadBook(context.database()).map((entry) => [entry.customer.id, entry]))

/** By its label, or else by another id that files have given it. */
function finder(context: Context): (id: string) => BookEntry | undefined {
  const entries = byLabel(context)
  const book = new Book([...entries.values()])
  const isExactly = (id: string, entry?: BookEntry) => entry?.spellings.some((own) => (own.number ?? own.name) === id)
  return (id) => entries.get(id) ?? [entryOf(book, { id })].find((entry) => isExactly(id, entry))
}

/** A release had no questions, but offered to place a customer that has a new address. */
function releasedPreview({ questions, ...preview }: ImportPreview) {
  const moved = new Map(questions.flatMap(({ kind, key, given }) => (kind === 'address' ? [[key, given]] : [])))
  const problems = preview.problems.map(({ question = '', ...problem }) =>
    moved.has(question) ? { ...problem, fix: 'place', moved: moved.get(question) } : problem,
  )
  return { ...preview, problems }
}

export const customerConversions: Conversions = {
  'book.list': async (input, run) => (await run(input)).map(releasedEntry),
  'book.find': async (input, _, context) => {
    const entry = finder(context)(validate(z.object({ id: z.string() }), input).id)
    return entry && releasedEntry(entry)
  },
  'book.save': (input, run, context) => {
    const { customers } = validate(z.object({ customers: z.array(releasedSchema) }), input)
    const entries = byLabel(context)
    const latest = new Map(customers.map((customer) => [customer.id, customer]))
    return run({
      changes: [...latest].map(([id, own]) => ({ before: entries.get(id), after: savedEntry(entries.get(id), own) })),
    })
  },
  'book.remove': (input, run, context) => {
    const find = finder(context)
    return run({ ids: validate(z.object({ ids: z.array(z.string()) }), input).ids.flatMap((id) => find(id)?.id ?? []) })
  },
  'imports.preview': async (input, run) => releasedPreview(await run(input)),
  'imports.commit': async (input, run) => {
    const { bookChanges: _, ...result } = await run(input)
    return result
  },
}
