import type { Problem } from '../../problem/problem'

/** Who is served first when not all can be. Both keys are below 1 within a level, and lower goes first. */
export interface ServingOrder {
  /** By item: minus its level, so that a higher priority goes first. */
  rank: Float64Array
  /** By item: small first serves the most. It is the size of an order, or of its customer if whole customers count. */
  size: Float64Array
}

export function servingOrder({ lossTable, items, siteCount }: Problem): ServingOrder {
  const entriesOf = (values: Int32Array | Float64Array, item: number) => [
    ...values.subarray(lossTable.first[item], lossTable.first[item + 1]),
  ]
  const quantity = (item: number) => items.delivery[item] + items.pickup[item]
  const totals = new Float64Array(siteCount)
  items.count.forEach((count, item) => (totals[items.site[item]] += quantity(item) * count))
  const sizes = items.count.map((_, item) =>
    lossTable.groupCount > 0
      ? totals[items.site[item]]
      : quantity(item) / entriesOf(lossTable.weight, item).reduce((all, weight) => all + weight, 0) || 0,
  )
  const largest = sizes.reduce((most, size) => Math.max(most, size), 1)
  return {
    rank: items.count.map((_, item) => -Math.max(...entriesOf(lossTable.level, item))),
    size: sizes.map((size) => size / largest / 2),
  }
}
