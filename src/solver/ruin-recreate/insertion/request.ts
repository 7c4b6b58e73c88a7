import { Side, type ItemTable, type Problem, type VehicleKind } from '../../problem/problem'
import type { StopWork } from '../segments/time-profile'
import type { Waiting } from '../state/waiting'

/** Quantity and volume, to be dropped and to be collected. */
export class Amounts {
  delivery = 0
  pickup = 0
  deliveryVolume = 0
  pickupVolume = 0

  clear(): void {
    this.delivery = this.pickup = this.deliveryVolume = this.pickupVolume = 0
  }

  add(items: ItemTable, item: number, count: number): void {
    this.delivery += items.delivery[item] * count
    this.pickup += items.pickup[item] * count
    this.deliveryVolume += items.deliveryVolume[item] * count
    this.pickupVolume += items.pickupVolume[item] * count
  }
}

/** Waiting pieces of one site that are being put back together: deliveries, then pickups, each largest first. */
export class InsertionRequest extends Amounts implements StopWork {
  site = 0
  release = 0
  /** Set by `suits`. */
  handling = 0
  pin = 0
  loading = 0
  length = 0
  firstPickup = 0
  /** Whether it may be shared between stops. */
  divisible = false
  readonly item: Int32Array
  readonly count: Float64Array

  private readonly items: ItemTable
  private readonly minutesPerQuantity: number

  constructor(
    { items, clock }: Problem,
    private readonly waiting: Waiting,
  ) {
    super()
    this.items = items
    this.minutesPerQuantity = clock?.handling ?? 0
    const { firstOfSite } = items
    const most = firstOfSite.reduce((size, first, site) => Math.max(size, first - (firstOfSite[site - 1] ?? 0)), 1)
    this.item = new Int32Array(most)
    this.count = new Float64Array(most)
  }

  /** Gathers what waits of the items from `first` up to `end`, all of one site. False when nothing does. */
  gather(first: number, end: number): boolean {
    const { items } = this
    this.clear()
    this.length = this.firstPickup = 0
    for (let item = first; item < end; item++) {
      const count = this.waiting.count[item]
      if (count === 0) continue
      this.item[this.length] = item
      this.count[this.length++] = count
      if (items.side[item] !== Side.Pickup) this.firstPickup = this.length
      this.add(items, item, count)
    }
    if (this.length === 0) return false
    const lead = this.item[0]
    this.site = items.site[lead]
    this.pin = items.pin[lead]
    this.release = items.release[lead]
    this.loading = items.loading[lead]
    this.divisible = this.length > 1 || this.count[0] > 1
    return true
  }

  /** Holds these pieces alone, not to be divided. */
  hold(item: number, count: number): void {
    this.clear()
    this.add(this.items, item, count)
    this.item[0] = item
    this.count[0] = count
    this.length = 1
    this.site = this.items.site[item]
    this.release = this.items.release[item]
    this.loading = this.items.loading[item]
    this.divisible = false
  }

  /** Whether this kind of vehicle may carry it. Also works out the handling time for as much as the vehicle holds. */
  suits({ mayCarry, capacity }: VehicleKind): boolean {
    if (this.minutesPerQuantity > 0)
      this.handling = (Math.min(this.delivery, capacity) + Math.min(this.pickup, capacity)) * this.minutesPerQuantity
    return mayCarry === undefined || mayCarry[this.items.needs[this.item[0]]] === 1
  }

  get smallestDelivery(): number {
    return this.firstPickup > 0 ? this.items.delivery[this.item[this.firstPickup - 1]] : Infinity
  }

  get smallestPickup(): number {
    return this.length > this.firstPickup ? this.items.pickup[this.item[this.length - 1]] : Infinity
  }
}
