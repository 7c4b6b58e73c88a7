import { emptyDay } from '../../src/domain/model/day'
import { DEFAULT_RULES, SPLIT_RULES } from '../../src/domain/model/rules'
import { Random } from '../../src/domain/random'
import { crewed } from '../support/roster'
import { tableOf, withMatrix } from '../support/solving'

/**
 * A small day with a random mix of rules. Two in three also have a mix of a real fleet's rules, two in five have
 * named vehicles and drivers, and a quarter have an asymmetric, non-metric matrix with gaps.
 */
export function randomDay(seed) {
  const random = new Random(seed)
  const simple = simpleDay(random)
  const ruled = seed % 3 === 0 ? simple : withFleetRules(simple, random)
  const day = seed % 5 < 2 ? withCrew(ruled, new Random(seed + 1e6)) : ruled
  if (random.chance(0.75)) return { day }
  return { day: withMatrix(day), table: tableOf(day, () => (random.chance(0.04) ? Infinity : random.between(1, 60))) }
}

function simpleDay(random) {
  const maybe = (chance, make) => (random.chance(chance) ? make() : undefined)
  const hours = (from, to) => random.between(from * 60, to * 60)
  const [timed, bulky, ranked, limited] = [0.5, 0.3, 0.3, 0.35].map((chance) => random.chance(chance))
  const position = () => ({ x: random.between(-40, 40), y: random.between(-40, 40) })
  const window = () => {
    const start = hours(8, 13)
    return { start, end: start + random.between(10, 240) }
  }
  const customers = Array.from({ length: random.between(1, 14) }, (_, place) => ({
    id: `C${place}`,
    position: position(),
    window: timed ? maybe(0.6, window) : undefined,
    serviceMinutes: maybe(0.4, () => random.between(0, 25)),
  }))
  const orders = customers.flatMap(({ id }) =>
    Array.from({ length: random.between(1, 6) }, (_, place) => ({
      id: `${id}-${place}`,
      customer: id,
      type: random.chance(0.6) ? 'delivery' : 'pickup',
      quantity: random.chance(0.03) ? random.pick([0, 130_000]) : random.between(500, 55_000),
      volume: bulky ? random.between(0, 6000) : undefined,
      priority: ranked ? random.between(0, 2) : undefined,
    })),
  )
  const fleet = Array.from({ length: random.pick([1, 1, 2, 3]) }, (_, place) => ({
    id: `T${place}`,
    count: limited ? random.between(place === 0 ? 1 : 0, 4) : undefined,
    capacity: random.between(50, 120) * 1000,
    volume: bulky ? maybe(0.8, () => random.between(5000, 15_000)) : undefined,
    shift: timed ? maybe(0.4, () => ({ start: hours(6, 10), end: hours(13, 19) })) : undefined,
    fixedCost: random.between(0, 80),
    costPerKm: random.between(5, 30) / 10,
  }))
  return {
    ...emptyDay(),
    depot: {
      id: 'Depot',
      position: position(),
      window: timed ? maybe(0.4, () => ({ start: 420, end: 1020 })) : undefined,
    },
    customers,
    orders,
    fleet,
    rules: {
      ...DEFAULT_RULES,
      objective: random.pick(['vehicles', 'distance', 'cost']),
      split: random.chance(0.5) ? 'none' : random.pick(SPLIT_RULES),
      keepTogether: random.chance(0.2),
      maxVehicles: maybe(0.15, () => random.between(1, 6)),
      maxDuration: timed ? maybe(0.4, () => hours(2, 6)) : undefined,
      serviceMinutes: random.pick([0, 0, 5]),
    },
  }
}

function withCrew(day, random) {
  const listOf = ({ id, count = 3 }) =>
    Array.from({ length: random.between(0, count) }, (_, place) => {
      const driver = random.chance(0.7) ? `, Driver ${id}-${place}` : ''
      return `${id}-${place}${driver}${place > 0 && random.chance(0.2) ? '!' : ''}`
    })
  const { fleet, drivers } = crewed(day, ...day.fleet.map(listOf))
  const ids = fleet.flatMap(({ vehicles = [] }) => vehicles.map(({ id }) => id))
  const hours = () =>
    random.pick([{ start: random.between(360, 660) }, { end: random.between(720, 1080) }, { start: 540, end: 840 }])
  const requires = ids.length > 0 && random.chance(0.5)
  return {
    ...day,
    fleet,
    drivers: drivers?.map((driver) => (random.chance(0.4) ? { ...driver, hours: hours() } : driver)),
    customers: day.customers.map((own) =>
      requires && random.chance(0.2) ? { ...own, vehicleType: undefined, vehicleId: random.pick(ids) } : own,
    ),
    // The solver divides a stop to fit a load, but not to fit its handling into the last minutes of a day.
    rules: {
      ...day.rules,
      depart: day.rules.minutesPerUnit && day.rules.maxDuration ? undefined : random.pick([undefined, 'early']),
    },
  }
}

function withFleetRules(day, random) {
  const maybe = (chance, make) => (random.chance(chance) ? make() : undefined)
  const uses = (chance, make) => {
    const used = random.chance(chance)
    return (share, ...values) => (used ? maybe(share, () => make(...values)) : undefined)
  }
  const otherDepots = maybe(0.35, () => [
    {
      id: 'North',
      position: { x: random.between(-40, 40), y: 40 },
      window: maybe(0.5, () => ({ start: 390, end: 960 })),
    },
  ])
  const depot = () => random.pick(otherDepots ? ['Depot', 'North'] : ['Depot'])
  const trips = uses(0.7, () => random.pick([2, 3, 'any']))
  const skills = uses(0.35, () => random.pick([['chilled'], ['Tail lift'], ['Chilled', 'tail lift']]))
  const ready = uses(0.3, () => random.between(8 * 60, 12 * 60))
  const pause = uses(0.35, () => ({ minutes: random.between(15, 45), start: 600, end: random.between(600, 780) }))
  const reopening = uses(0.5, ({ end }) => ({
    start: end + random.between(0, 120),
    end: end + random.between(120, 300),
  }))
  const visits = uses(0.3, () => random.between(1, 3))
  const ending = uses(0.3, () => random.pick([{ endsAtLastStop: true }, { endDepot: depot() }]))
  const early = uses(0.2, () => ({ start: random.between(300, 470), end: random.between(470, 600) }))
  const required = uses(0.2, () => random.pick(day.fleet).id)
  const limited = day.rules.maxVehicles !== undefined || day.fleet.every((type) => type.count !== undefined)
  return {
    ...day,
    otherDepots,
    customers: day.customers.map(({ window = early(0.3), ...customer }) => ({
      ...customer,
      window,
      secondWindow: window && reopening(0.6, window),
      maxVisits: visits(0.6),
      skills: skills(0.1),
      vehicleType: required(0.3),
    })),
    orders: day.orders.map((order) => ({
      ...order,
      skills: skills(0.25),
      depot: otherDepots && maybe(0.15, depot),
      goodsReady: ready(0.3),
    })),
    fleet: day.fleet.map((type) => ({
      ...type,
      depot: otherDepots && depot(),
      trips: trips(0.8),
      reloadMinutes: maybe(0.6, () => random.between(0, 30)),
      skills: skills(0.7),
      break: pause(0.8),
      costPerHour: maybe(0.3, () => random.between(5, 40)),
      ...ending(0.6),
    })),
    rules: {
      ...day.rules,
      objective: limited && random.chance(0.3) ? 'balanced' : day.rules.objective,
      minutesPerUnit: maybe(0.25, () => random.between(1, 30) / 100),
      whenShort: maybe(0.5, () => 'customers'),
    },
  }
}
