import type { Minutes, TimeWindow } from './clock'
import type { Position } from './position'
import { toUnits, type Quantity } from './quantity'

export const MAX_ORDERS = 100_000
export const MAX_CUSTOMERS = 10_000

export interface Contact {
  name?: string
  address?: string
  phone?: string
}

/** A depot or a customer. */
export interface Site extends Contact {
  id: string
  /** Absent until it is placed, and on a day that has only a matrix. */
  position?: Position
  /** When service may begin. At the depot: earliest departure and latest return. */
  window?: TimeWindow
}

export interface Customer extends Site {
  /** After `window`, as for a shop that closes at noon. */
  secondWindow?: TimeWindow
  serviceMinutes?: Minutes
  /** The most stops here, by all vehicles together. */
  maxVisits?: number
  /** What the vehicle needs for every order here, besides the order's own skills. */
  skills?: string[]
  /** The id of the only vehicle type that may serve it. */
  vehicleType?: string
}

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

/** The break begins between `start` and `end`. */
export interface DriverBreak extends Required<TimeWindow> {
  minutes: Minutes
}

/** The most trips a day. */
export type TripLimit = number | 'any'

export interface VehicleType {
  id: string
  /** Absent: as many as are needed. */
  count?: number
  capacity: Quantity
  volume?: Quantity
  shift?: TimeWindow
  fixedCost: number
  costPerKm: number
  /** From first departure to last return. */
  costPerHour?: number
  /** Absent: as in the day's rules. */
  trips?: TripLimit
  reloadMinutes?: Minutes
  /** Depot ids. A day with several depots needs `depot`; without `endDepot` the vehicle returns there. */
  depot?: string
  endDepot?: string
  /** The day ends at the last stop, and any pickups stay on board. */
  endsAtLastStop?: boolean
  skills?: string[]
  break?: DriverBreak
  /** For each vehicle of the type, or blank. They are handed in turn to its routes: see `labelsOnDuty`. */
  names?: string[]
  drivers?: string[]
  /** The vehicles, from 0, that are off on this day. Without a count, any entry stands for them all. */
  off?: number[]
}

export const OBJECTIVES = ['vehicles', 'distance', 'cost', 'balanced'] as const
export type Objective = (typeof OBJECTIVES)[number]

export const SPLIT_RULES = ['none', 'unit', '20/10/5/1/x', '25/10/5/1/x'] as const
export type SplitRule = (typeof SPLIT_RULES)[number]

/** What to serve the most of, after priority, when not everything fits: orders, or customers in full. */
export const WHEN_SHORT = ['orders', 'customers'] as const
export type WhenShort = (typeof WHEN_SHORT)[number]

export interface Rules {
  objective: Objective
  maxVehicles?: number
  split: SplitRule
  keepTogether: boolean
  /** In km/h, where the distance source gives no times. */
  speed: number
  /** Per stop, for customers without a time of their own. */
  serviceMinutes: Minutes
  /** Added to a stop's time for each unit dropped or collected there. */
  minutesPerUnit?: Minutes
  /** Of a vehicle's whole day. */
  maxDuration?: Minutes
  /** These three hold where a vehicle type or a customer has no value of its own. */
  trips?: TripLimit
  reloadMinutes?: Minutes
  maxVisits?: number
  /** Absent: orders. */
  whenShort?: WhenShort
}

export const ROAD_PROFILES = ['van', 'truck'] as const

/** What the roads must take. Without a profile it is a truck. Height and length are in metres, weight in tonnes. */
export interface RoadVehicle {
  profile?: (typeof ROAD_PROFILES)[number]
  height?: number
  weight?: number
  length?: number
}

export type DistanceSource =
  /** `detour` multiplies the straight lines, as an estimate of roads. */
  | { kind: 'straight'; detour?: number }
  /** `tableId` names the stored table that the file was read into. */
  | { kind: 'matrix'; name: string; tableId: string }
  | { kind: 'osrm'; url: string; avoidFerries?: boolean }
  /** `networkId` names a network built in the data folder. */
  | ({ kind: 'roads'; name: string; networkId: string; avoidFerries?: boolean } & RoadVehicle)

/** Everything that a plan is made from. Treat it as immutable: look-ups are cached by identity. */
export interface Day {
  /** The main depot. */
  depot: Site
  otherDepots?: Site[]
  customers: Customer[]
  orders: Order[]
  fleet: VehicleType[]
  rules: Rules
  source: DistanceSource
  /** Such as "kg" or "pallets"; empty when nobody has said. */
  unit: string
  volumeUnit: string
}

export const DEFAULT_RULES: Rules = {
  objective: 'vehicles',
  split: 'none',
  keepTogether: false,
  speed: 50,
  serviceMinutes: 0,
}

export const emptyDay = (): Day => ({
  depot: { id: 'Depot' },
  customers: [],
  orders: [],
  fleet: [],
  rules: { ...DEFAULT_RULES },
  source: { kind: 'straight' },
  unit: '',
  volumeUnit: '',
})

export const depotsOf = (day: Pick<Day, 'depot' | 'otherDepots'>): Site[] => [day.depot, ...(day.otherDepots ?? [])]

/** A site's number is its place in this list: the main depot, the customers, then any other depots. */
export const sitesOf = (day: Pick<Day, 'depot' | 'otherDepots' | 'customers'>): Site[] => [
  day.depot,
  ...day.customers,
  ...(day.otherDepots ?? []),
]

export const DEPOT = 0

export const siteLabel = (site: Site): string => site.name || site.id

/** The end of the customer's last window, if that has one. */
export const closingTime = ({ window, secondWindow = window }: Customer): Minutes | undefined => secondWindow?.end

/** For a stop that drops and collects `handled` in all. */
export const serviceMinutesAt = ({ rules }: Day, customer: Customer, handled: Quantity = 0): Minutes =>
  (customer.serviceMinutes ?? rules.serviceMinutes) + toUnits(handled) * (rules.minutesPerUnit ?? 0)
