import type { SplitRule } from './rules'
import type { VehicleType } from './vehicle-type'
import { ONE_UNIT, type Quantity } from './quantity'

/** `count` equal pieces, so that a large total costs no more than a small one. */
export interface Pieces {
  size: Quantity
  count: number
}

const PERCENTAGES = { '20/10/5/1/x': [20, 10, 5, 1], '25/10/5/1/x': [25, 10, 5, 1] }

export const smallestCapacity = (fleet: VehicleType[]): Quantity => Math.min(...fleet.map((type) => type.capacity))

/** Cuts a total into pieces, largest first. */
export function cutQuantity(total: Quantity, rule: SplitRule, capacity: Quantity): Pieces[] {
  if (rule === 'none' || total === 0) return [{ size: total, count: 1 }]
  const sizes = rule === 'unit' ? [ONE_UNIT] : PERCENTAGES[rule].map((share) => Math.floor((capacity * share) / 100))
  const pieces: Pieces[] = []
  let left = total
  for (const size of sizes) {
    if (size === 0 || size > left) continue
    pieces.push({ size, count: Math.floor(left / size) })
    left %= size
  }
  if (left > 0) pieces.push({ size: left, count: 1 })
  return pieces
}
