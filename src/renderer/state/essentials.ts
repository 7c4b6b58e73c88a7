import { isOnPlane, type Day } from '../../domain/model'
import { needsCapacity, needsDepot, needsFleet, needsServiceTime } from '../../domain/next-day/essentials'
import { createPrompt } from '../ui/dialogs/confirm'
import { useSettingsStore } from './settings-store'

const { pending, ask } = createPrompt<{ day: Day }>()
export const essentialsRequest = pending

/** Resolves to whether the open day has a depot, vehicles and a time per stop, after asking for what it lacks. */
export async function askForEssentials(day: Day): Promise<boolean> {
  const lacks =
    needsDepot(day) || needsFleet(day) || needsCapacity(day) || needsServiceTime(day, useSettingsStore().values)
  return !lacks || ask({ day })
}

/** The user has never described a vehicle, so the form is the only way on from this day's orders. */
export function isFirstMorning(day: Day): boolean {
  const { values, remembered } = useSettingsStore()
  const isPlaced = day.customers.every(({ position }) => position)
  return isPlaced && needsFleet(day) && !remembered.fleet && !values.askedServiceTime && !isOnPlane(day)
}
