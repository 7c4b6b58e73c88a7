import { depotsOf, type Day, type OrderType } from '../../domain/model'
import type { Datum } from '../../domain/parsing/import'
import type { Option } from '../ui/forms/choice'

export const DATUM_OPTIONS: Option<Datum>[] = [
  { value: 'wgs84', label: 'GPS, most maps (WGS 84)' },
  { value: 'gcj02', label: 'Amap or Tencent (GCJ-02)' },
  { value: 'bd09', label: 'Baidu (BD-09)' },
]

export const ORDER_TYPE_OPTIONS: Option<OrderType>[] = [
  { value: 'delivery', label: 'Delivery' },
  { value: 'pickup', label: 'Pickup' },
]

/** A name that is no depot's stays in the list, so that the error beside it makes sense. */
export function depotOptions(day: Day, current?: string): Option<string>[] {
  const ids = new Set([...depotsOf(day).map(({ id }) => id), ...(current === undefined ? [] : [current])])
  return [...ids].map((id) => ({ value: id, label: id }))
}
