import { groupBy, sum } from '../collections'
import { homeDepot, indexDay, isGeo, RADIANS_PER_DEGREE, type Day, type Position, type Trip } from '../model'

const DIRECTIONS = ['North', 'North-east', 'East', 'South-east', 'South', 'South-west', 'West', 'North-west']
/** Of a route's customers: how many need a town, and how many make a second town worth naming. */
const KNOWN_SHARE = 0.5
const SECOND_SHARE = 0.25
/** The mean of the directions to the customers is 1 long when they agree, and 0 when they surround the depot. */
const LEAST_AGREEMENT = 0.4

/** "79098", "D-79098", "1012 AB", "4000-123", "114 55", "LS1 4AB", "K1A 0B1" and "IL 62704". */
const POSTCODE =
  /\b(?:[A-Z]{1,3}[- ])?(?:\d{4,6}(?:-\d{3,4}| [A-Z]{2}\b)?|\d{2,3}[- ]\d{2,3})\b|\b[A-Z]{1,2}\d[A-Z\d]? ?\d[A-Z][A-Z\d]\b/

/** The parts of an address after its street that may be a town, the likeliest first. */
function placesIn(address = ''): string[] {
  const [street, ...rest] = address.split(/[,\n]/)
  // Without commas, only a postcode shows where the street ends.
  const parts =
    rest.length > 0
      ? rest
      : street
          .replace(/^\s*\S+/, '')
          .split(POSTCODE)
          .slice(1)
  const [coded, plain] = [true, false].map((wanted) => parts.filter((part) => POSTCODE.test(part) === wanted))
  return [...coded, ...plain.reverse()]
    .map((part) => part.replace(POSTCODE, '').trim())
    .filter((place) => /\p{L}{2}/u.test(place) && !/\d/.test(place))
}

const keyOf = (place: string) => place.toLowerCase()
const townsOfDays = new WeakMap<Day, Map<string, string | undefined>>()

/** By customer. A place that all addresses share, such as the country or the only town, tells no routes apart. */
function townsOf(day: Day): Map<string, string | undefined> {
  if (!townsOfDays.has(day)) {
    const places = day.customers.map(({ address }) => placesIn(address))
    const known = places.filter((own) => own.length > 0).map((own) => own.map(keyOf))
    const shared = known[0]?.filter((key) => known.every((own) => own.includes(key))) ?? []
    const towns = places.map((own) => own.find((place) => !shared.includes(keyOf(place))))
    townsOfDays.set(day, new Map(day.customers.map(({ id }, place) => [id, towns[place]])))
  }
  return townsOfDays.get(day)!
}

function mainTowns(day: Day, customers: string[]): string | undefined {
  const towns = customers.flatMap((customer) => townsOf(day).get(customer) ?? [])
  if (towns.length === 0 || towns.length < customers.length * KNOWN_SHARE) return undefined
  const [first, second] = [...groupBy(towns, keyOf).values()].sort((a, b) => b.length - a.length)
  return second?.length >= customers.length * SECOND_SHARE ? `${first[0]}, ${second[0]}` : first[0]
}

/** Clockwise from north, in radians. */
function bearing(from: Position, to: Position): number | undefined {
  if (!isGeo(from) && !isGeo(to)) return Math.atan2(to.x - from.x, to.y - from.y)
  if (!isGeo(from) || !isGeo(to)) return undefined
  const east = ((to.longitude - from.longitude + 540) % 360) - 180
  return Math.atan2(east * Math.cos(from.latitude * RADIANS_PER_DEGREE), to.latitude - from.latitude)
}

function direction(depot: Position, positions: Position[]): string | undefined {
  const bearings = positions.flatMap((position) => bearing(depot, position) ?? [])
  if (bearings.length === 0) return undefined
  const [east, north] = [sum(bearings, Math.sin), sum(bearings, Math.cos)]
  if (Math.hypot(east, north) < bearings.length * LEAST_AGREEMENT) return 'Around the depot'
  return DIRECTIONS.at(Math.round(Math.atan2(east, north) / (Math.PI / 4)))
}

/**
 * Where a route or a trip goes: its main town or two, or else its direction from the depot.
 * Undefined on a day with neither towns nor positions.
 */
export function routeArea(day: Day, { vehicleType, stops }: Pick<Trip, 'vehicleType' | 'stops'>): string | undefined {
  const index = indexDay(day)
  const customers = [...new Set(stops.map((stop) => stop.customer))]
  const depot = homeDepot(day, index.groupOf({ vehicleType })).position
  const positions = customers.flatMap((customer) => index.customer(customer).position ?? [])
  return mainTowns(day, customers) ?? (depot && direction(depot, positions))
}
