import { sum } from '../collections'
import { finalDepot, homeDepot, indexDay, partsOn, reloadMinutes, serviceMinutesAt, workingHours } from '../model'
import type { Day, Minutes, Part, Route, Site, TimeWindow, Travel, Trip, VehicleType } from '../model'
import type { OnBoard } from './activity'
import { tripLoads } from './loads'

/** A drive and what happens at its far end, before any of it is timed. */
export interface Leg {
  trip: number
  leg: number
  from: Site
  site: Site
  /** The day ends at the last stop, or the vehicle broke down, so this leg goes nowhere. */
  stays: boolean
  reachable: boolean
  distance: number
  drive: Minutes
  service: Minutes
  windows: (TimeWindow | undefined)[]
  /** At a customer. */
  parts?: Part[]
  during: OnBoard
  after: OnBoard
}

/** When the last of a trip's deliveries is ready to load. */
export const goodsReady = (day: Day, trip: Trip): Minutes =>
  partsOn(trip).reduce((latest, part) => {
    const { type, goodsReady = 0 } = indexDay(day).order(part.order)
    return type === 'delivery' ? Math.max(latest, goodsReady) : latest
  }, 0)

export const legsOf = (day: Day, travel: Travel, type: VehicleType, { trips, now = 0 }: Route): Leg[] =>
  trips.flatMap(({ stops, left }, trip) => {
    const index = indexDay(day)
    const { loads, volumes } = tripLoads(index, { stops, left })
    const onBoard = loads.map((load, leg) => ({ load, volume: volumes[leg] }))
    const ends = stops.map(({ customer, parts }): LegEnd => {
      const site = index.customer(customer)
      const service = serviceMinutesAt(
        day,
        site,
        sum(parts, (part) => part.quantity),
      )
      return { site, parts, service, windows: [site.window, site.secondWindow] }
    })
    ends.push(left?.stranded ? { service: 0, windows: [] } : tripEnd(day, type, now, trips.at(trip + 1)))
    let from = homeDepot(day, type)
    return ends.map(({ site: to, ...end }, leg) => {
      const site = to ?? from
      const [origin, target] = [index.site(from.id), index.site(site.id)]
      const [distance, drive] = [travel.distance(origin, target), travel.minutes(origin, target)]
      const reachable = Number.isFinite(distance + drive)
      const way = { from, site, stays: !to, reachable, distance: finite(distance), drive: finite(drive) }
      from = site
      return { trip, leg, ...way, ...end, during: onBoard[leg], after: onBoard[leg + 1] }
    })
  })

type LegEnd = Pick<Leg, 'service' | 'windows' | 'parts'> & { site?: Site }

const finite = (value: number) => (Number.isFinite(value) ? value : 0)

/** A reload ends when the next trip's goods are ready at the earliest, and when the depot closes at the latest. */
function tripEnd(day: Day, type: VehicleType, now: Minutes, next?: Trip): LegEnd {
  if (!next) return { site: finalDepot(day, type), service: 0, windows: [{ end: workingHours(day, type).end }] }
  const site = homeDepot(day, type)
  const service = reloadMinutes(day, type)
  const window = {
    start: Math.max(goodsReady(day, next), now) - service,
    end: (site.window?.end ?? Infinity) - service,
  }
  return { site, service, windows: [window] }
}
