import { groupBy, sum } from '../../domain/collections'
import { earliestStart } from '../../domain/evaluation/day-start'
import { loadedBy } from '../../domain/evaluation/readiness'
import {
  allowsReloads,
  closingTime,
  countOnDuty,
  countTaken,
  finalDepot,
  homeDepot,
  indexDay,
  minutesPerKm,
  mostTrips,
  ONE_UNIT,
  reloadMinutes,
  serviceMinutesAt,
  trafficFactor,
  workingHours,
} from '../../domain/model'
import type { Customer, Day, Minutes, Route, Travel, TravelTable, PlannedVehicle } from '../../domain/model'
import { dependsOnTime } from '../../domain/rules'
import { limitsVisits, mostVisits } from '../../domain/rules/max-visits'
import { buildGeometry, openEndOf, siteCountOf, tabulate } from './geometry'
import { distinctNeeds, tabulateItems, type Item } from './items'
import { buildLossTable } from './loss-table'
import { NEVER, type Clock, type Geometry, type Problem, type VehicleKind } from './problem'
import { remainingKind, type StartedVehicle } from './started-vehicle'

export interface ProblemSource {
  day: Day
  travel: Travel
  table?: TravelTable
  items: Item[]
  /** Vehicles that the search cannot use: locked or broken down. */
  away: PlannedVehicle[]
  locked: Route[]
  started: StartedVehicle[]
  now?: Minutes
}

/** The day's groups of vehicles in their own order, less the vehicles that are away or have started. Then each of the latter. */
export function vehicleKinds(source: Omit<ProblemSource, 'locked'>): VehicleKind[] {
  const { day, travel, items, away, started, now } = source
  const priced = day.rules.objective === 'cost'
  const { site, groups, groupOf } = indexDay(day)
  const timed = dependsOnTime(day)
  const needs = distinctNeeds(items)
  const kinds = groups.map((type, place): VehicleKind => {
    const missing = countTaken(day, type, [...away, ...started])
    const [home, final] = [homeDepot(day, type), finalDepot(day, type)]
    const ready = loadedBy(day, type, { now })
    const perHour = type.costPerHour ?? 0
    const mayCarry = Uint8Array.from(needs, (carriers) => Number(carriers[place]))
    return {
      count: Math.max(0, countOnDuty(type) - missing),
      capacity: type.capacity,
      volume: type.volume ?? Infinity,
      start: earliestStart(day, travel, type),
      leavesAtOnce: day.rules.depart === 'early',
      end: Math.min(workingHours(day, type).end, NEVER),
      fixedCost: priced ? type.fixedCost : 0,
      costPerKm: priced ? type.costPerKm : 1,
      costPerMinute: priced ? perHour / 60 : 0,
      price: {
        fixed: type.fixedCost,
        perKm: type.costPerKm + (timed ? 0 : (perHour / day.rules.speed) * trafficFactor(day)),
        perMinute: perHour / 60,
      },
      depot: site(home.id),
      finalSite: final ? site(final.id) : openEndOf(day),
      trips: mostTrips(day, type),
      reload: reloadMinutes(day, type),
      ready,
      reloadedBy: ready,
      depotCloses: home.window?.end ?? NEVER,
      break: type.break,
      mayCarry: mayCarry.includes(0) ? mayCarry : undefined,
      onTheRoad: undefined,
    }
  })
  const kindOf = (vehicle: PlannedVehicle) => kinds[groups.indexOf(groupOf(vehicle))]
  return [...kinds, ...started.map((vehicle) => remainingKind(day, kindOf(vehicle), vehicle))]
}

export function buildProblem(source: ProblemSource): Problem {
  const { day, travel, items, away, started } = source
  const siteCount = siteCountOf(day)
  const geometry = buildGeometry(day, travel, [...new Set(items.map((item) => item.site))])
  return {
    ...geometry,
    siteCount,
    items: tabulateItems(items, siteCount),
    lossTable: buildLossTable(items, day.rules.whenShort),
    kinds: vehicleKinds(source),
    maxVehicles: Math.max(started.length, (day.rules.maxVehicles ?? Infinity) - away.length),
    fewestVehiclesFirst: day.rules.objective === 'vehicles',
    shortestDayFirst: day.rules.objective === 'balanced',
    reloads: allowsReloads(day),
    maxVisits: limitsVisits(day) ? visitsLeft(source) : undefined,
    volumeWeight: volumeWeight(day),
    clock: dependsOnTime(day) ? buildClock(source, geometry) : undefined,
  }
}

/** A value for each site, which is 0 where there is no customer. */
function bySite(day: Day, valueOf: (customer: Customer) => number): Float64Array {
  const values = new Float64Array(siteCountOf(day))
  values.set(day.customers.map(valueOf), 1)
  return values
}

function visitsLeft({ day, locked, started }: ProblemSource): Float64Array {
  const made = groupBy(
    [...locked, ...started.flatMap(({ settled }) => settled)]
      .flatMap(({ stops }) => stops)
      .filter(({ parts }) => parts.length > 0),
    (stop) => stop.customer,
  )
  return bySite(day, (customer) => Math.max(0, mostVisits(day, customer) - (made.get(customer.id)?.length ?? 0)))
}

function volumeWeight({ fleet, orders }: Day): number {
  const limited = fleet.filter((type) => type.volume !== undefined)
  if (limited.length === 0 || !orders.some((order) => order.volume)) return 0
  return sum(limited, (type) => type.capacity) / sum(limited, (type) => type.volume ?? 0)
}

function buildClock({ day, travel, table, items }: ProblemSource, { outbound, inbound }: Geometry): Clock {
  const timed = table?.minutes !== undefined
  return {
    drive: timed ? tabulate(day, (from, to) => Math.min(travel.minutes(from, to), NEVER)) : outbound,
    driveTo: timed ? tabulate(day, (to, from) => Math.min(travel.minutes(from, to), NEVER)) : inbound,
    hasReleases: items.some((item) => item.release > 0),
    scale: timed ? 1 : minutesPerKm(day),
    opens: bySite(day, ({ window }) => window?.start ?? 0),
    closes: bySite(day, (customer) => closingTime(customer) ?? NEVER),
    splitHours: day.customers.some((customer) => customer.secondWindow)
      ? {
          pauses: bySite(day, ({ window }) => window?.end ?? 0),
          reopens: bySite(day, ({ secondWindow }) => secondWindow?.start ?? 0),
        }
      : undefined,
    service: bySite(day, (customer) => serviceMinutesAt(day, customer)),
    handling: (day.rules.minutesPerUnit ?? 0) / ONE_UNIT,
    maxDuration: day.rules.maxDuration ?? Infinity,
  }
}
