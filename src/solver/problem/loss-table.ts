import type { WhenShort } from '../../domain/model'
import type { Item } from './items'
import type { Cut } from './lots'
import type { LossTable } from './problem'

/**
 * Each priority has two levels, for orders and for whole customers, and two more above those for orders that are already
 * planned. Above all priorities stand pinned orders, then goods on board.
 */
export function buildLossTable(items: Item[], whenShort: WhenShort = 'orders'): LossTable {
  const given = ({ lot }: Cut) => (lot.onBoard ? Infinity : lot.pin ? Number.MAX_VALUE : (lot.order.priority ?? 0))
  const cuts = items.flatMap((item) => item.contents)
  const ascending = (values: number[]) => [...new Set(values)].sort((a, b) => a - b)
  const places = new Map(ascending(cuts.map(given)).map((priority, place) => [priority, place]))
  const priorityOf = (cut: Cut) => 2 * places.get(given(cut))! + Number(Boolean(cut.lot.planned))
  const priorities = ascending(cuts.map(priorityOf))
  const levels = new Map(priorities.map((priority, place) => [priority, 2 * place + 1]))
  const groups = new Map<string, number>()
  const groupOf = (cut: Cut) => {
    const key = `${priorityOf(cut)} ${cut.lot.order.customer}`
    return groups.get(key) ?? groups.set(key, groups.size).size - 1
  }
  const first = new Int32Array(items.length + 1)
  items.forEach((item, number) => (first[number + 1] = first[number] + item.contents.length))
  return {
    first,
    level: Int32Array.from(cuts, (cut) => levels.get(priorityOf(cut)) ?? 0),
    weight: Float64Array.from(cuts, ({ lot, size, count }) =>
      lot.order.quantity ? (size * count) / lot.order.quantity : 1,
    ),
    levelCount: 2 * priorities.length + 1,
    group: Int32Array.from(whenShort === 'customers' ? cuts : [], groupOf),
    groupCount: groups.size,
  }
}
