import type { InputProblem } from '../input-error'
import type { Customer, Day } from '../model'
import { breaks } from './breaks'
import { capacity } from './capacity'
import { depots } from './depots'
import { fleet } from './fleet'
import { goodsReady } from './goods-ready'
import { handlingTime } from './handling-time'
import { keepTogether } from './keep-together'
import { maxDuration } from './max-duration'
import { maxVisits } from './max-visits'
import { objective } from './objective'
import { reachability } from './reachability'
import { requiredVehicle } from './required-vehicle'
import { fieldError, type Rule } from './rule'
import { shifts } from './shifts'
import { skills } from './skills'
import { timeWindows } from './time-windows'
import { trips } from './trips'
import { volume } from './volume'

export const RULES_BY_NAME = {
  reachability,
  capacity,
  volume,
  timeWindows,
  shifts,
  maxDuration,
  fleet,
  keepTogether,
  trips,
  goodsReady,
  depots,
  skills,
  requiredVehicle,
  breaks,
  handlingTime,
  maxVisits,
  objective,
}
export type RuleName = keyof typeof RULES_BY_NAME
export const RULES: Rule[] = Object.values(RULES_BY_NAME)

/** Whether time can make a route invalid, or change what it costs. */
export const dependsOnTime = (day: Day): boolean => RULES.some((rule) => rule.dependsOnTime?.(day))

export const linksStopsAt = (customer: Customer, day: Day): boolean =>
  RULES.some((rule) => rule.linksStopsAt?.(customer, day))

/** What must be fixed before this day can be planned, each at its field. */
export const dayProblems = (day: Day): InputProblem[] => [
  ...(day.orders.length === 0 ? [fieldError('orders', 'The day has no orders.')] : []),
  ...RULES.flatMap((rule) => [...(rule.validate?.(day) ?? [])]),
]

export const fleetProblems = (day: Day): InputProblem[] =>
  dayProblems(day).filter(({ field }) => ['fleet', 'drivers'].includes(field?.split('.')[0] ?? ''))
