import { indexDay, type Day, type Part, type Quantity } from '../../domain/model'
import type { Lot } from '../problem/lots'

/** How much of each order is still to be given a place. */
export class Unplanned {
  private readonly left: Map<string, Quantity>
  /** Parts of the earlier plan, so that no second claim takes one again. */
  private readonly taken = new Set<Part>()

  constructor(private readonly day: Day) {
    this.left = new Map(day.orders.map((order) => [order.id, order.quantity]))
  }

  /** Takes a part out, as far as it is still there. Where orders stay whole, it follows its order's new quantity. */
  readonly take = <Share extends Part>(part: Share): Share[] => {
    this.taken.add(part)
    const remaining = this.left.get(part.order)
    if (remaining === undefined) return []
    const quantity = this.day.rules.split === 'none' ? remaining : Math.min(part.quantity, remaining)
    if (quantity === remaining) this.left.delete(part.order)
    else this.left.set(part.order, remaining - quantity)
    return [{ ...part, quantity }]
  }

  /** Takes as much of a delivery as these goods can serve, after what is `reserved` for other trips. */
  takeUpTo({ order, quantity }: Part, reserved?: Quantity): Part[] {
    const remaining = this.left.get(order)
    if (remaining === undefined || indexDay(this.day).order(order).type !== 'delivery') return []
    const free = remaining - (reserved ?? 0)
    if (this.day.rules.split === 'none' || remaining === 0)
      return reserved === undefined && remaining <= quantity ? this.take({ order, quantity }) : []
    return Math.min(free, quantity) > 0 ? this.take({ order, quantity: Math.min(free, quantity) }) : []
  }

  countAsTaken(parts: Part[]): void {
    for (const part of parts) this.taken.add(part)
  }

  isTaken(part: Part): boolean {
    return this.taken.has(part)
  }

  lotOf({ order, quantity }: Part, pin = 0): Lot {
    return { order: indexDay(this.day).order(order), quantity, pin }
  }

  get parts(): Part[] {
    return [...this.left].map(([order, quantity]) => ({ order, quantity }))
  }
}
