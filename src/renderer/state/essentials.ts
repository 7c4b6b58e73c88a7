import { depotsOf, ONE_UNIT, uniformFleet, type Day } from '../../domain/model'
import { isListOfStops, needsCapacity, needsDepot, needsServiceTime } from '../../domain/next-day/essentials'
import { createPrompt } from '../ui/dialogs/confirm'
import { useScenarioStore } from './scenario-store'
import { useSettingsStore } from './settings-store'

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
