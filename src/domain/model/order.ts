import type { Minutes } from './clock'
import type { Quantity } from './quantity'
import type { Contact } from './site'

export type OrderType = 'delivery' | 'pickup'

/** Its contact fields are set only where they differ from its customer's. */
export interface Order extends Contact {
  id: string
  customer: string
  type: OrderType
  quantity: Quantity
  volume?: Quantity
  priority?: number
  /** What the vehicle needs, such as "chilled". Case does not matter. */
  skills?: string[]
  /** The id of the only depot whose vehicles may carry it. */
  depot?: string
  /** The trip that delivers it leaves no earlier. */
  goodsReady?: Minutes
  notes?: string
  /** Columns that Splitload does not know, as [header, cell], carried to the sheets. */
  extra?: [string, string][]
  /** The rows that it was added up from, if there were several with such columns. */
  lines?: Pick<Order, 'quantity' | 'extra'>[]
}
