import {
  FIELDS,
  type ClockForm,
  type DecimalMark,
  type Field,
  type RowStatus,
  type RowType,
  type TimeUnit,
} from '../../domain/parsing/import'
import type { DateOrder } from '../../domain/parsing/typed-date'
import type { Option } from '../ui'
import { ORDER_TYPE_OPTIONS } from '../wording/options'

const optionsOf = <Value extends string>(labels: Record<Value, string>): Option<Value>[] =>
  (Object.entries(labels) as [Value, string][]).map(([value, label]) => ({ value, label }))

export const FIELD_LABELS: Record<Field, string> = {
  order: 'Order id',
  customer: 'Customer',
  type: 'Type',
  quantity: 'Quantity',
  delivery: 'Delivery quantity',
  pickup: 'Pickup quantity',
  unit: 'Unit',
  latitude: 'Latitude',
  longitude: 'Longitude',
  coordinates: 'Both coordinates',
  x: 'x on a plane',
  y: 'y on a plane',
  volume: 'Volume',
  delivery_volume: 'Delivery volume',
  pickup_volume: 'Pickup volume',
  priority: 'Priority',
  window: 'Window (8-12)',
  window_start: 'Window start',
  window_end: 'Window end',
  window2: 'Second window',
  window2_start: 'Second window start',
  window2_end: 'Second window end',
  closed: 'Closed (12-14)',
  closed_start: 'Closed from',
  closed_end: 'Closed until',
  service_minutes: 'Service time',
  max_visits: 'Most visits',
  skills: 'Skills needed',
  depot: 'From depot',
  goods_ready: 'Goods ready',
  date: 'Date',
  name: 'Name',
  first_name: 'First name',
  last_name: 'Last name',
  address: 'Address',
  house_number: 'House number',
  postcode: 'Postcode',
  city: 'Town',
  phone: 'Phone',
  notes: 'Notes',
}

export const FIELD_OPTIONS: Option<Field | null>[] = [
  { value: null, label: 'Sheets only' },
  ...FIELDS.map((value) => ({ value, label: FIELD_LABELS[value] })),
]

export const ENCODINGS = optionsOf<string>({
  'utf-8': 'UTF-8',
  'utf-16le': 'UTF-16',
  'utf-16be': 'UTF-16, big-endian',
  'windows-1252': 'Western (1252)',
  'windows-1250': 'Central European (1250)',
  'windows-1251': 'Cyrillic (1251)',
  'windows-1253': 'Greek (1253)',
  'windows-1254': 'Turkish (1254)',
  'windows-1255': 'Hebrew (1255)',
  'windows-1256': 'Arabic (1256)',
  'windows-1257': 'Baltic (1257)',
  'windows-1258': 'Vietnamese (1258)',
  'windows-874': 'Thai (874)',
  gb18030: 'Chinese (GBK, GB18030)',
  big5: 'Chinese (Big5)',
  shift_jis: 'Japanese (Shift JIS)',
  'euc-kr': 'Korean (EUC-KR)',
  macintosh: 'Mac Roman',
})

export const SEPARATORS = optionsOf<string>({ ',': 'Comma', ';': 'Semicolon', '\t': 'Tab', '|': 'Bar', ' ': 'Space' })
export const DECIMALS = optionsOf<DecimalMark>({ point: '1,234.5', comma: '1.234,5' })
export const CLOCK_OPTIONS = optionsOf<ClockForm>({
  clock: '0930 is 09:30',
  min: '570 is 09:30',
  s: '34200 is 09:30',
  h: '9.5 is 09:30',
})
export const TIME_UNIT_OPTIONS = optionsOf<TimeUnit>({ min: 'Minutes', s: 'Seconds', h: 'Hours' })
export const DATE_ORDER_OPTIONS = optionsOf<DateOrder>({ dmy: 'Day first', mdy: 'Month first' })
export const LEAVE_OUT_OPTIONS = optionsOf<RowStatus>({
  finished: 'Leave out finished rows',
  draft: 'Leave out draft rows',
  cancelled: 'Leave out cancelled rows',
})
export const TYPE_OPTIONS: Option<RowType>[] = [...ORDER_TYPE_OPTIONS, { value: 'depot', label: 'Depot' }]

/** A detected value may be one that the list does not offer. */
export const withValue = (options: Option<string>[], value?: string): Option<string>[] =>
  value === undefined || options.some((option) => option.value === value)
    ? options
    : [...options, { value, label: value }]

export const timeZones = (): Option<string>[] =>
  Intl.supportedValuesOf('timeZone').map((value) => ({ value, label: value }))
