import { sameValue } from '../editing/day-changes'
import { fleetAt } from '../editing/depot-edits'
import { withoutDaysOff } from '../editing/roster-edits'
import { updatedDepot } from '../editing/order-edits'
import {
  depotsOf,
  emptyDay,
  isGeo,
  isPlane,
  isSameUnit,
  sitesOf,
  type Day,
  type Site,
  type VehicleType,
} from '../model'
import type { Measure } from '../parsing/import'

/** The part of a day that is asked for once and carried to the next. */
export type Remembered = Partial<
  Pick<Day, 'depot' | 'otherDepots' | 'fleet' | 'drivers' | 'rules' | 'source' | 'unit' | 'volumeUnit'>
> & {
  /** What files call a unit, and what the user has renamed it to. */
  renamedUnits?: [string, string][]
  /** What the last file's amounts were, for choosing among a fleet file's capacities. */
  measure?: Measure
}

const UNITS = ['unit', 'volumeUnit'] as const

/** The user's name for a unit that a file uses. */
const renamedUnit = (unit: string, { renamedUnits = [] }: Remembered): string =>
  renamedUnits.find(([from]) => from === unit)?.[1] ?? unit

/** What files call one of the user's units. */
export const unitInFiles = (unit: string, { renamedUnits = [] }: Remembered): string =>
  renamedUnits.find(([, to]) => to === unit)?.[0] ?? unit

type Units = Pick<Day, (typeof UNITS)[number]>

/** A file's units, under the day's names where the user has only renamed them. */
export function unitsForDay(read: Units, day: Units, remembered: Remembered): Units {
  const own = (part: keyof Units) => (renamedUnit(read[part], remembered) === day[part] ? day[part] : read[part])
  return { unit: own('unit'), volumeUnit: own('volumeUnit') }
}

/** Going back to an earlier name forgets its renaming. */
const withRename = (renames: [string, string][], [from, to]: [string, string]): [string, string][] =>
  [
    ...renames.map(([own, now]): [string, string] => [own, now === from ? to : now]),
    [from, to] as [string, string],
  ].filter(([own, now], place, all) => own !== now && all.findLastIndex(([other]) => other === own) === place)

/** The usual fleet and its units, for a day whose own units only go by other names. */
export const withUsualFleet = (day: Day, { fleet = [], drivers, unit, volumeUnit }: Remembered): Partial<Day> => ({
  fleet: fleetFor(depotsOf(day), fleet),
  ...(drivers && { drivers }),
  unit: unit || day.unit,
  volumeUnit: volumeUnit || day.volumeUnit,
})

/** The changed parts to remember. A vehicle limit, a matrix and who is off apply to one day only. */
export function rememberable(before: Day, after: Day, { renamedUnits = [] }: Remembered = {}): Remembered {
  const { depot, otherDepots, fleet, drivers, rules, source, unit, volumeUnit } = after
  const changed = (...parts: (keyof Day)[]) => parts.some((part) => before[part] !== after[part])
  const relabelsOrders = before.orders === after.orders && after.orders.length > 0
  const renames = UNITS.filter((part) => relabelsOrders && before[part] && after[part] && changed(part))
  const usual = withoutDaysOff(fleet)
  const fleetChanged =
    changed('drivers', ...UNITS) || (changed('fleet') && !sameValue(withoutDaysOff(before.fleet), usual))
  return {
    ...(renames.length > 0 && {
      renamedUnits: renames.reduce((all, part) => withRename(all, [before[part], after[part]]), renamedUnits),
    }),
    ...(changed('depot', 'otherDepots') && depot.position && { depot, otherDepots }),
    ...(fleetChanged && fleet.length > 0 && { fleet: usual, drivers, unit, volumeUnit }),
    ...(changed('rules') && { rules: { ...rules, maxVehicles: undefined } }),
    ...(changed('source') && source.kind !== 'matrix' && { source }),
  }
}

/** Fills what `given` lacks from what is remembered, wherever that suits its orders. */
export function completeDay(given: Partial<Day>, remembered: Remembered): Day {
  const stated = Object.fromEntries(Object.entries(given).filter(([, value]) => value !== undefined))
  const day: Day = { ...emptyDay(), ...(remembered.rules && { rules: remembered.rules }), ...stated }
  day.rules = { ...day.rules, whenShort: day.rules.whenShort ?? 'customers' }
  const { depot, otherDepots = [], fleet, source, unit = '', volumeUnit = '' } = remembered

  const placed = sitesOf(day).some((site) => site.position)
  if (depot?.position && (!placed || isGeo(depot.position) !== isPlane(day))) {
    const [main, ...others] = depotsFor(day, given.depot !== undefined, [depot, ...otherDepots])
    Object.assign(day, { depot: main }, others.length > 0 && { otherDepots: others })
  }

  // Capacities in another unit would be wrong, so the user is asked about such a fleet instead.
  const agree = (own: string, usual: string) =>
    !own || !usual || [own, renamedUnit(own, remembered)].some((name) => isSameUnit(name, usual))
  if (fleet?.length && day.fleet.length === 0 && agree(day.unit, unit) && agree(day.volumeUnit, volumeUnit))
    Object.assign(day, withUsualFleet(day, remembered))

  if (source && !given.source && !isPlane(day)) day.source = source
  return day
}

/** The day's own depots come first. A single one that is known brings the other known ones with it. */
function depotsFor(day: Day, hasOwn: boolean, known: Site[]): Site[] {
  const idIsFree = (site: Site) => !day.customers.some(({ id }) => id === site.id)
  const namesake = (site: Site) => known.find(({ id }) => id === site.id)
  const besides = (main: Site) => known.filter((site) => site !== main && site.position && idIsFree(site))
  const [main] = known
  if (!hasOwn) return [idIsFree(main) ? main : { ...main, id: day.depot.id }, ...besides(main)]
  if (day.otherDepots?.length) return depotsOf(day).map((site) => placedLike(site, namesake(site)))
  const same = namesake(day.depot)
  return [placedLike(day.depot, same ?? main), ...(same ? besides(same) : [])]
}

const placedLike = (site: Site, known?: Site): Site => (site.position ? site : updatedDepot(known, site))

/** "As many as are needed" holds at every depot. Counted vehicles wait for the user to say where they start. */
function fleetFor(depots: Site[], remembered: VehicleType[]): VehicleType[] {
  const fleet = fleetAt(remembered, depots)
  const [{ count, depot, vehicles }] = fleet
  const anywhere = depots.length > 1 && fleet.length === 1 && count === undefined && !depot && !vehicles
  return anywhere ? depots.map(({ id }) => ({ ...fleet[0], id, name: undefined, depot: id })) : fleet
}
