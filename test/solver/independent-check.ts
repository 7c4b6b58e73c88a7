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

const recordsOf = (type) => (type.vehicles ?? []).slice(0, type.count)

/** With the vehicle's own id and its driver's hours. */
function typeOf(day, [{ vehicleType, vehicleId }]) {
  const type = day.fleet.find(({ id }) => id === vehicleType)
  const record = recordsOf(type).find(({ id }) => id === vehicleId)
  const hours = day.drivers?.find(({ id }) => id === record?.driver)?.hours
  return { ...type, vehicleId, shift: { start: hours?.start ?? type.shift?.start, end: hours?.end ?? type.shift?.end } }
}

/** Each vehicle on duty that has a record, and one for a type's others. */
const vehiclesOnDuty = (day) =>
  day.fleet.flatMap((type) => [
    ...recordsOf(type).flatMap(({ id, off }) => (off ? [] : { vehicleType: type.id, vehicleId: id })),
    ...(recordsOf(type).length < (type.count ?? Infinity) ? [{ vehicleType: type.id }] : []),
  ])

const vehiclesIn = (plan) => [...Map.groupBy(plan.trips, (trip) => trip.vehicle).values()]
const stopsAt = (plan, id) => plan.trips.flatMap((trip) => trip.stops).filter((stop) => stop.customer === id)

/** Checks every rule by plain simulation, sharing no code with `evaluate`. Returns the real distance. */
export function checkIndependently(day, table, plan) {
  const stops = plan.trips.flatMap((trip) => trip.stops)
  const parts = [...stops.flatMap((stop) => stop.parts), ...plan.unassigned]
  for (const { id, quantity } of day.orders) {
    const own = parts.filter((part) => part.order === id)
    expect(total(own.map((part) => part.quantity)), id).toBe(quantity)
    if (day.rules.split === 'none') expect(own, id).toHaveLength(1)
    if (day.rules.split === 'unit') expect(own.filter((part) => part.quantity % 1000).length, id).toBeLessThanOrEqual(1)
  }
  expect(sharedFault(day, plan)).toBeUndefined()
  return total(
    vehiclesIn(plan).map((trips) => {
      const { fault, distance } = checkVehicle(day, distanceIn(table), typeOf(day, trips), trips)
      expect(fault, `vehicle ${trips[0].vehicle}`).toBeUndefined()
      return distance
    }),
  )
}

/** The first rule that the vehicles break together. */
function sharedFault(day, plan) {
  // A late order cannot join a stop that is locked or pinned.
  const isFree = !plan.pinned?.length && !plan.trips.some((trip) => trip.locked)
  for (const { id, maxVisits = day.rules.maxVisits ?? Infinity } of day.customers) {
    const visits = stopsAt(plan, id).length
    if (visits > maxVisits) return `too many visits to ${id}`
    if (visits > 1 && day.rules.keepTogether && isFree && fitsOneStop(day, id)) return `a second stop at ${id}`
  }
  const used = [
    ...new Map([...plan.trips, ...(plan.facts?.brokenDown ?? [])].map((own) => [own.vehicle, own])).values(),
  ]
  if (used.length > (day.rules.maxVehicles ?? Infinity)) return 'too many vehicles'
  for (const type of day.fleet) {
    const own = used.filter(({ vehicleType }) => vehicleType === type.id).map(({ vehicleId }) => vehicleId)
    const listed = own.filter(Boolean)
    if (own.length - listed.length > (type.count ?? Infinity) - recordsOf(type).length) return `too many of ${type.id}`
    const onDuty = recordsOf(type).filter(({ id, off }) => !off && listed.includes(id))
    if (onDuty.length < listed.length) return `one of ${listed} is off, not in the fleet or used twice`
  }
}

function fitsOneStop(day, customer) {
  const parts = day.orders
    .filter((order) => order.customer === customer)
    .map(({ id, quantity }) => ({ order: id, quantity }))
  return vehiclesOnDuty(day).some((own) => !loadFault(day, typeOf(day, [own]), [{ stops: [{ customer, parts }] }]))
}

/** A vehicle's trips with one customer's `parts` added, if there is any place where that moves nothing else and breaks no rule. */
export function freePlaceFor(day, table, plan, parts) {
  const stop = { customer: orderOf(day, parts[0].order).customer, parts }
  const spare = Math.max(0, ...plan.trips.map((trip) => trip.vehicle)) + 1
  const ways = [
    ...vehiclesOnDuty(day).map((own) => [{ vehicle: spare, ...own, stops: [stop] }]),
    ...vehiclesIn(plan).flatMap((trips) => [...waysToAdd(stop, trips)]),
  ]
  return ways.find((trips) => {
    const others = plan.trips.filter((trip) => trip.vehicle !== trips[0].vehicle)
    return (
      !sharedFault(day, { ...plan, trips: [...others, ...trips] }) &&
      !checkVehicle(day, distanceIn(table), typeOf(day, trips), trips).fault
    )
  })
}

function* waysToAdd(stop, trips) {
  for (let number = 0; number <= trips.length; number++)
    yield trips.toSpliced(number, 0, { ...trips[0], stops: [stop] })
  for (const [number, { stops, ...trip }] of trips.entries())
    for (let place = 0; place <= stops.length; place++) {
      const next = stops[place]
      const joins = next?.customer === stop.customer
      const added = joins ? { ...next, parts: [...next.parts, ...stop.parts] } : stop
      if (stops[place - 1]?.customer !== stop.customer)
        yield trips.with(number, { ...trip, stops: stops.toSpliced(place, Number(joins), added) })
    }
}

/** The first rule that one vehicle's trips break, and their distance. */
export function checkVehicle(day, between, type, trips) {
  const mostTrips = type.trips ?? day.rules.trips ?? 1
  if (mostTrips !== 'any' && trips.length > mostTrips) return { fault: 'too many trips' }
  const fault = loadFault(day, type, trips)
  if (fault) return { fault }
  const legs = legsOf(day, between, type, trips)
  const inTime = canBeDriven(day, between, type, legs, readyAt(day, trips[0]))
  return inTime ? { distance: total(legs.map((leg) => leg.km)) } : { fault: 'time' }
}

/** Why the vehicle may not or cannot carry these orders. */
function loadFault(day, type, trips) {
  const orders = trips.flatMap((trip) =>
    trip.stops.flatMap((stop) => stop.parts.map((part) => orderOf(day, part.order))),
  )
  if (day.otherDepots && orders.some(({ depot }) => depot && depot !== homeOf(day, type).id)) return 'wrong depot'
  const has = (skill) => type.skills?.some((own) => own.toLowerCase() === skill.toLowerCase())
  const customers = day.customers.filter(({ id }) => orders.some((order) => order.customer === id))
  if (day.fleet.some((each) => each.skills) && ![...orders, ...customers].every(({ skills = [] }) => skills.every(has)))
    return 'skills'
  if (customers.some(({ vehicleType = type.id }) => vehicleType !== type.id)) return 'wrong vehicle'
  if (customers.some(({ vehicleId = type.vehicleId }) => vehicleId !== type.vehicleId)) return 'wrong vehicle'
  if (!trips.every((trip) => holdsLoad(day, type, trip.stops))) return 'overloaded'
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
    legs.push({ to: site?.id, km: site ? between(here, site) : 0, windows: [{}], service: 0, ...rest })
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
function canBeDriven(day, between, type, legs, ready) {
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
  if (day.rules.depart === 'early') {
    const leaveFor = (site) =>
      site.window?.start < 480 ? site.window.start - (between(homeOf(day, type), site) * 60) / day.rules.speed : 480
    const dayStart = Math.max(0, Math.floor(Math.min(...day.customers.map(leaveFor).filter(Number.isFinite), 480)))
    return fits(starts.length ? earliest : Math.max(ready, dayStart), SLACK)
  }
  if (fits(earliest, SLACK) || (type.break && fits(Math.max(earliest, type.break.end), SLACK))) return true
  // A coarse step misses the best departure by less than a step, so it only proposes where to look closely.
  for (let departure = earliest; maxDuration < Infinity && departure < 1440; departure++)
    if (fits(departure, 1 + SLACK))
      for (let step = 0; step < 1; step += SLACK / 2) if (fits(departure + step, SLACK)) return true
  return false
}
