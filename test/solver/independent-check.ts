import { expect } from 'vitest'

const total = (values) => values.reduce((all, value) => all + value, 0)
const SLACK = 0.01

const orderOf = (day, id) => day.orders.find((each) => each.id === id)
const depotsOf = (day) => [day.depot, ...(day.otherDepots ?? [])]
const homeOf = (day, type) => depotsOf(day).find(({ id }) => id === type.depot) ?? day.depot

export const distanceIn = (table) => (a, b) =>
  table
    ? table.distances[table.sites.indexOf(a.id) * table.sites.length + table.sites.indexOf(b.id)]
    : Math.hypot(a.position.x - b.position.x, a.position.y - b.position.y)

/** Checks every rule by plain simulation, sharing no code with `evaluate`. Returns the real distance. */
export function checkIndependently(day, table, plan) {
  const stops = plan.routes.flatMap((trip) => trip.stops)
  const parts = [...stops.flatMap((stop) => stop.parts), ...plan.unassigned]
  for (const { id, quantity } of day.orders) {
    const own = parts.filter((part) => part.order === id)
    expect(total(own.map((part) => part.quantity)), id).toBe(quantity)
    if (day.rules.split === 'none') expect(own, id).toHaveLength(1)
    if (day.rules.split === 'unit') expect(own.filter((part) => part.quantity % 1000).length, id).toBeLessThanOrEqual(1)
  }
  for (const { id, maxVisits = day.rules.maxVisits ?? Infinity } of day.customers)
    expect(stops.filter((stop) => stop.customer === id).length, id).toBeLessThanOrEqual(maxVisits)

  const vehicles = [...Map.groupBy(plan.routes, (trip) => trip.vehicle).values()]
  expect(vehicles.length).toBeLessThanOrEqual(day.rules.maxVehicles ?? Infinity)
  for (const { id, count = Infinity } of day.fleet)
    expect(vehicles.filter(([trip]) => trip.vehicleType === id).length).toBeLessThanOrEqual(count)
  return total(
    vehicles.map((trips) => {
      const type = day.fleet.find((each) => each.id === trips[0].vehicleType)
      const { fault, distance } = checkVehicle(day, distanceIn(table), type, trips)
      expect(fault, `vehicle ${trips[0].vehicle}`).toBeUndefined()
      return distance
    }),
  )
}

/** The first rule that one vehicle's trips break, and their distance. */
export function checkVehicle(day, between, type, trips) {
  const mostTrips = type.trips ?? day.rules.trips ?? 1
  if (mostTrips !== 'any' && trips.length > mostTrips) return { fault: 'too many trips' }
  if (!trips.every((trip) => holdsLoad(day, type, trip.stops))) return { fault: 'overloaded' }
  const orders = trips.flatMap((trip) =>
    trip.stops.flatMap((stop) => stop.parts.map((part) => orderOf(day, part.order))),
  )
  if (day.otherDepots && orders.some(({ depot }) => depot && depot !== homeOf(day, type).id))
    return { fault: 'wrong depot' }
  const has = (skill) => type.skills?.some((own) => own.toLowerCase() === skill.toLowerCase())
  const customers = day.customers.filter(({ id }) => orders.some((order) => order.customer === id))
  if (day.fleet.some((each) => each.skills) && ![...orders, ...customers].every(({ skills = [] }) => skills.every(has)))
    return { fault: 'skills' }
  if (customers.some(({ vehicleType = type.id }) => vehicleType !== type.id)) return { fault: 'wrong vehicle' }
  const legs = legsOf(day, between, type, trips)
  return canBeDriven(day, type, legs, readyAt(day, trips[0]))
    ? { distance: total(legs.map((leg) => leg.km)) }
    : { fault: 'time' }
}

function holdsLoad(day, type, stops) {
  const volume = ({ order, quantity }) =>
    (orderOf(day, order).volume ?? 0) * (quantity / orderOf(day, order).quantity || 1)
  return [
    [(part) => part.quantity, type.capacity],
    [volume, type.volume ?? Infinity],
  ].every(([amount, limit]) => {
    const handled = (stop, kind) =>
      total(stop.parts.filter((part) => orderOf(day, part.order).type === kind).map(amount))
    let load = total(stops.map((stop) => handled(stop, 'delivery')))
    return (
      load <= limit + 1e-3 &&
      stops.every((stop) => (load += handled(stop, 'pickup') - handled(stop, 'delivery')) <= limit + 1e-3)
    )
  })
}

function readyAt(day, { stops }) {
  const orders = stops.flatMap((stop) => stop.parts.map((part) => orderOf(day, part.order)))
  return Math.max(0, ...orders.map((order) => (order.type === 'delivery' && order.goodsReady) || 0))
}

function legsOf(day, between, type, trips) {
  const home = homeOf(day, type)
  const legs = []
  let here = home
  const go = (site, rest) => {
    legs.push({ km: site ? between(here, site) : 0, windows: [{}], service: 0, ...rest })
    here = site
  }
  for (const [number, trip] of trips.entries()) {
    const reload = type.reloadMinutes ?? day.rules.reloadMinutes ?? 0
    if (number > 0) go(home, { service: reload, until: readyAt(day, trip), leaveBy: home.window?.end })
    for (const { customer, parts } of trip.stops) {
      const site = day.customers.find(({ id }) => id === customer)
      const handling = (total(parts.map((part) => part.quantity)) / 1000) * (day.rules.minutesPerUnit ?? 0)
      const windows = [site.window ?? {}, ...(site.secondWindow ? [site.secondWindow] : [])]
      go(site, { windows, service: (site.serviceMinutes ?? day.rules.serviceMinutes) + handling })
    }
  }
  const last = type.endsAtLastStop ? undefined : (depotsOf(day).find(({ id }) => id === type.endDepot) ?? home)
  go(last, { windows: [{ end: Math.min(last?.window?.end ?? Infinity, type.shift?.end ?? Infinity) }] })
  return legs
}

/** When the day ends, or Infinity. The break is taken on leg `breakLeg`, or not at all if that is -1. */
function drive(day, type, legs, departure, breakLeg) {
  let clock = departure
  for (const [number, { km, windows, service, until = 0, leaveBy = Infinity }] of legs.entries()) {
    let arrival = clock + (km * 60) / day.rules.speed
    if (number === breakLeg) {
      if (clock > type.break.end + SLACK) return Infinity
      arrival = Math.max(arrival, type.break.start) + type.break.minutes
    }
    const window = windows.find(({ end = Infinity }) => arrival <= end + SLACK)
    if (!window) return Infinity
    clock = Math.max(Math.max(arrival, window.start ?? 0) + service, until)
    if (clock > leaveBy + SLACK) return Infinity
  }
  const missesBreak = breakLeg < 0 && type.break && departure < type.break.end - SLACK && clock > type.break.end + SLACK
  return missesBreak ? Infinity : clock
}

/** Tries every place for the break. For a longest duration, it also tries ever later departures. */
function canBeDriven(day, type, legs, ready) {
  const starts = [homeOf(day, type).window?.start, type.shift?.start].filter((time) => time !== undefined)
  const opensEarly = day.customers.some(({ window }) => window?.start < 480)
  const earliest = Math.max(ready, starts.length ? Math.max(...starts) : opensEarly ? 0 : 480)
  const { maxDuration = Infinity } = day.rules
  const places = [-1, ...(type.break ? legs.keys() : [])]
  const fits = (departure, margin) =>
    places.some((leg) => {
      const back = drive(day, type, legs, departure, leg)
      return back < Infinity && back - departure <= maxDuration + margin
    })
  if (fits(earliest, SLACK) || (type.break && fits(Math.max(earliest, type.break.end), SLACK))) return true
  // A coarse step misses the best departure by less than a step, so it only proposes where to look closely.
  for (let departure = earliest; maxDuration < Infinity && departure < 1440; departure++)
    if (fits(departure, 1 + SLACK))
      for (let step = 0; step < 1; step += SLACK / 2) if (fits(departure + step, SLACK)) return true
  return false
}
