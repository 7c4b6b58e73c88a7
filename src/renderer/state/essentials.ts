import { depotsOf, isOnPlane, ONE_UNIT, uniformFleet, type Day } from '../../domain/model'
import type { Settings } from '../transport'
import { createPrompt } from '../ui/dialogs/confirm'
import { useScenarioStore } from './scenario-store'
import { useSettingsStore } from './settings-store'

export const needsDepot = (day: Day): boolean => !day.depot.position && day.source.kind !== 'matrix'

/** A list of stops loads nothing, so any capacity will do for it. */
const isListOfStops = ({ orders }: Day) =>
  orders.length > 0 && orders.every((order) => !order.quantity && !order.volume)

export const needsCapacity = (day: Day): boolean => day.fleet.length === 0 && !isListOfStops(day)

/** Stops that take no time make every time on the sheets wrong. It is asked once, since 0 may be the answer. */
export const needsServiceTime = (day: Day, { askedServiceTime }: Settings): boolean =>
  !askedServiceTime &&
  !isOnPlane(day) &&
  !day.rules.serviceMinutes &&
  !day.rules.minutesPerUnit &&
  day.customers.some((customer) => customer.serviceMinutes === undefined)

const { pending, ask } = createPrompt<{ day: Day }>()
export const essentialsRequest = pending

/** Resolves to whether the open day has a depot, a vehicle and a time per stop, after asking for what it lacks. */
export async function askForEssentials(day: Day): Promise<boolean> {
  const lacks = needsDepot(day) || needsCapacity(day) || needsServiceTime(day, useSettingsStore().values)
  if (lacks && !(await ask({ day }))) return false
  if (day.fleet.length === 0 && isListOfStops(day))
    useScenarioStore().changeThisDay({ fleet: uniformFleet(ONE_UNIT, undefined, depotsOf(day)) })
  return true
}
