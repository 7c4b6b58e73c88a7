import { newRoster } from '../../src/domain/editing/roster-records'
import { namedRoutes } from '../../src/domain/model'

/**
 * The day with records for its vehicles, from one list for each type. "V1, Kim" is a vehicle and its driver, ", Kim"
 * has only a driver, and a final "!" means that it is off. Each id is the name.
 */
export function crewed(day, ...lists) {
  const listedOf = (text) => {
    const [name, driverName] = text.replace(/!$/, '').split(', ')
    return { name, driverName, off: text.endsWith('!') }
  }
  const types = day.fleet.map((type, place) => ({ ...type, listed: (lists[place] ?? []).map(listedOf) }))
  return { ...day, ...newRoster(types) }
}

export const withHours = (day, hours) => ({
  ...day,
  drivers: day.drivers.map((driver) => ({ ...driver, hours: hours[driver.name] })),
})

/** Such as "2 V2, Kim" for each route. */
export const crewOf = (day, plan) =>
  namedRoutes({ day, plan }).map(({ vehicle, name }) => `${vehicle} ${name ?? ''}`.trim())
