import { groupBy } from '../../../domain/collections'
import { orderLikeness, type ImportProblem } from '../../../domain/parsing/import'
import type { OrderRow } from './order-row'

/** Without ids, only likeness shows that a file's orders are already in the day, or in an earlier file. */
export function repeatedFileWarnings(rows: OrderRow[], existing: string[] = []): ImportProblem[] {
  const files = groupBy(rows, (row) => row.source)
  if (files.size < 2 && existing.length === 0) return []
  const earlier = new Set(existing)
  return [...files].flatMap(([{ file, fileIndex }, own]): ImportProblem[] => {
    const likenessesOf = ({ id, customer, loads }: OrderRow) =>
      loads.map((load) => orderLikeness({ id, customer, ...load }))
    const unnamed = own.filter((row) => !row.id).flatMap(likenessesOf)
    const repeats = unnamed.filter((likeness) => earlier.has(likeness)).length
    // A few customers may well order the same again.
    const isRepeat = repeats > 0 && repeats >= Math.min(unnamed.length, earlier.size) / 2
    for (const likeness of own.flatMap(likenessesOf)) earlier.add(likeness)
    const message = `The day already has orders for the same customers and amounts as this file (${repeats} of its ${unnamed.length}). If the file was imported before, they will be planned twice.`
    return isRepeat ? [{ severity: 'warning', file, fileIndex, message, field: 'existing' }] : []
  })
}
