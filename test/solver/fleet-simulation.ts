import { expect } from 'vitest'

const SLACK = 0.02
const total = (values) => values.reduce((all, value) => all + value, 0)
const add = (amounts, key, amount) => amounts.set(key, (amounts.get(key) ?? 0) + amount)
const standingAt = (site) => ({ from: site, to: site, behind: 1 })

/**
 * Vehicles and goods, moved by drivers who follow their sheets. It shares no code with the product and never reads a
 * plan's facts: it keeps its own, and fails where a sheet asks for what cannot be done from there.
 */
export class FleetSimulation {
  now = -Infinity
  vehicles = new Map()
  /** By order: how much has left the depots and not come back, less what was replaced after a breakdown. */
  issued = new Map()

  /** `minutes` is between two site ids, also for sites that leave the day. */
  constructor(minutes) {
    this.minutes = minutes
  }

  /** Drives these sheets until a time, which becomes the present. */
  runUntil(day, sheets, time) {
    const returned = new Map()
    for (const sheet of sheets) this.follow(day, sheet, time, returned)
    for (const [number, { trips }] of this.vehicles)
      if (trips > 0)
        expect(
          sheets.map(({ route }) => route.vehicle),
          'a vehicle that has left has a sheet',
        ).toContain(number)
    // Goods that come back are of no use to a trip that was planned before they did.
    for (const [order, quantity] of returned) add(this.issued, order, -quantity)
    this.now = time
  }

  /** Drives a copy to the end of the day. Returns the calls that came after the customer had closed. */
  rehearse(day, sheets) {
    const { minutes, ...state } = this
    const copy = Object.assign(new FleetSimulation(minutes), structuredClone(state))
    copy.runUntil(day, sheets, Infinity)
    const calls = [...copy.vehicles.values()].flatMap((vehicle) => vehicle.calls)
    for (const { id, quantity } of day.orders) {
      const served = calls.flatMap(({ parts }) => parts.filter(({ order }) => order === id))
      expect(total(served.map((part) => part.quantity)), `served of ${id}`).toBeLessThanOrEqual(quantity)
    }
    return calls.filter(({ start, closes }) => start >= this.now && start > closes + SLACK)
  }

  /** Whether the vehicle could have left its last call with these orders not handed over. */
  hasRoomWithout(number, orders) {
    const copy = structuredClone(this.vehicles.get(number))
    takeBack(copy, orders)
    return fits(copy)
  }

  failLastCall(number, orders) {
    takeBack(this.vehicles.get(number), orders)
  }

  /** It stands still until `until`, which must cost a vehicle on the road all these minutes. */
  holdUp(number, minutes, until) {
    const vehicle = this.vehicle(number)
    const free = Math.max(this.now, vehicle.freeAt)
    if (vehicle.isOut) expect(until, 'the whole delay is lost').toBeGreaterThanOrEqual(free + minutes - SLACK)
    vehicle.heldUntil = until
  }

  breakDown(number) {
    const vehicle = this.vehicle(number)
    if (!vehicle.isReplaced) for (const [order, { quantity }] of vehicle.deliveries) add(this.issued, order, -quantity)
    Object.assign(vehicle, { isBroken: true, isReplaced: vehicle.isOut, heldUntil: 0, asked: new Map() })
  }

  repair(number) {
    this.vehicle(number).isBroken = false
  }

  vehicle(number) {
    if (!this.vehicles.has(number)) {
      const cargo = { deliveries: new Map(), pickups: [], asked: new Map() }
      this.vehicles.set(number, { ...cargo, trips: 0, calls: [], freeAt: -Infinity, backAt: -Infinity, heldUntil: 0 })
    }
    return this.vehicles.get(number)
  }

  follow(day, { route, type, activities, violations }, until, returned) {
    const vehicle = this.vehicle(route.vehicle)
    const say = (what) => `vehicle ${route.vehicle}: ${what}`
    const calls = activities.filter(({ kind }) => kind === 'serve')
    const outline = ({ site, start, parts }) => [
      site.id ?? site,
      start.toFixed(2),
      parts.map(({ order, quantity }) => `${order} ${quantity}`).sort(),
    ]
    expect(calls.filter(({ done }) => done).map(outline), say('its past')).toEqual(vehicle.calls.map(outline))
    if (vehicle.isBroken) return expect(calls.length, say('no work when broken down')).toBe(vehicle.calls.length)

    const orderOf = (id) => day.orders.find((order) => order.id === id)
    const goodsOf = ({ order, quantity }) => {
      const whole = orderOf(order)
      return { quantity, volume: (whole.volume ?? 0) * (quantity / whole.quantity || 1) }
    }
    const pause = activities.find(({ kind }) => kind === 'break')
    if (pause) expect(pause.start, say('break')).toBeGreaterThanOrEqual(type.break.start - SLACK)
    // On a route that is late, the break may slip with the stops.
    if (pause && pause.start >= this.now && !violations.some(({ kind }) => kind === 'time'))
      expect(pause.start, say('break')).toBeLessThanOrEqual(type.break.end + SLACK)
    Object.assign(vehicle, { capacity: type.capacity, space: type.volume ?? Infinity })
    const asked = vehicle.asked
    vehicle.asked = new Map()
    let clock = Math.max(this.now, vehicle.freeAt, vehicle.heldUntil)

    /** False if the time runs out on the way. */
    const driveTo = (site) => {
      for (const [from, to, behind] of this.wayTo(vehicle.at, site)) {
        const whole = this.minutes(from, to)
        const needed = behind < 1 ? whole * (1 - behind) : 0
        const start = needed > 0 && pause && clock >= pause.start - 1e-6 && clock < pause.end ? pause.end : clock
        expect(needed, say(`a road to ${to}`)).toBeLessThan(Infinity)
        const rests = pause && start < pause.start && start + needed > pause.start + 1e-6
        clock = start + needed + (rests ? pause.end - pause.start : 0)
        const rested = rests ? Math.max(0, Math.min(until, pause.end) - pause.start) : 0
        if (clock > until + 1e-6) {
          const driven = Math.max(0, until - start - rested)
          if (driven > 0) vehicle.at = { from, to, behind: behind + driven / whole }
          return false
        }
        vehicle.at = standingAt(to)
      }
      return true
    }

    for (const [number, steps] of Map.groupBy(activities, ({ trip }) => trip)) {
      if (number < vehicle.trips - 1) continue
      const [departure] = steps
      const stops = steps.filter(({ kind }) => kind === 'serve')
      if (number >= vehicle.trips) {
        const load = stops.flatMap(({ parts }) => parts).filter(({ order }) => orderOf(order).type === 'delivery')
        const wanted = new Map()
        for (const { order, quantity } of load) add(wanted, order, quantity)
        let begins = number > 0 ? vehicle.backAt : -Infinity
        for (const [order, quantity] of wanted) {
          const since = asked.get(order)?.quantity >= quantity ? asked.get(order).since : this.now
          vehicle.asked.set(order, { quantity, since })
          begins = Math.max(begins, since)
        }
        const ready = Math.max(clock, begins + (type.reloadMinutes ?? day.rules.reloadMinutes ?? 0))
        expect(departure.start, say('time to load')).toBeGreaterThanOrEqual(ready - SLACK)
        if (departure.start >= until) return this.rememberAsked(vehicle, asked, calls, number, orderOf)
        if (vehicle.at) expect(vehicle.at, say('at the depot')).toEqual(standingAt(departure.site.id))
        for (const [order, quantity] of wanted) {
          expect(departure.start, say('goods ready')).toBeGreaterThanOrEqual((orderOf(order).goodsReady ?? 0) - SLACK)
          add(this.issued, order, quantity)
          expect(this.issued.get(order), say(`${order} at the depot`)).toBeLessThanOrEqual(orderOf(order).quantity)
          vehicle.deliveries.set(order, goodsOf({ order, quantity }))
        }
        Object.assign(vehicle, { at: standingAt(departure.site.id), isOut: true, isReplaced: false, trips: number + 1 })
        clock = vehicle.freeAt = departure.start
      }

      for (const { site, parts, arrival, start, end } of stops.filter(({ stop }) => stop >= vehicle.calls.length)) {
        expect(vehicle.isOut && fits(vehicle), say(`on the road with room, before ${site.id}`)).toBe(true)
        const wasThere = vehicle.at.to === site.id && vehicle.at.behind === 1
        if (!driveTo(site.id) || start >= until) return this.rememberAsked(vehicle, asked, calls, number, orderOf)
        expect(wasThere ? start : arrival, say(`reaching ${site.id}`)).toBeGreaterThanOrEqual(clock - SLACK)
        expect(start, say('opening time')).toBeGreaterThanOrEqual((site.window?.start ?? 0) - SLACK)
        expect(end - start).toBeGreaterThanOrEqual((site.serviceMinutes ?? day.rules.serviceMinutes) - SLACK)
        const handed = parts.map((part) => ({ ...part, ...goodsOf(part), type: orderOf(part.order).type }))
        for (const { order, quantity, volume, type } of handed) {
          if (type === 'pickup') vehicle.pickups.push({ order, quantity, volume, call: vehicle.calls.length })
          else {
            const goods = vehicle.deliveries.get(order)
            expect(goods?.quantity ?? -1, say(`${order} on board`)).toBeGreaterThanOrEqual(quantity)
            vehicle.deliveries.set(order, { quantity: goods.quantity - quantity, volume: goods.volume - volume })
          }
        }
        const closes = (site.secondWindow ?? site.window)?.end ?? Infinity
        vehicle.calls.push({ vehicle: route.vehicle, trip: number, site: site.id, start, parts: handed, closes })
        clock = vehicle.freeAt = end
      }

      expect(fits(vehicle), say('room on the way back')).toBe(true)
      const back = steps.find(({ kind }) => kind === 'return')
      if (!back.atDepot) return
      const wasBack = !vehicle.isOut && vehicle.at.to === back.site.id && vehicle.at.behind === 1
      if (wasBack) continue
      if (!driveTo(back.site.id) || back.start > until)
        return this.rememberAsked(vehicle, asked, calls, number, orderOf)
      const wasThere = clock <= Math.max(this.now, vehicle.freeAt, vehicle.heldUntil)
      if (!wasThere) expect(back.start, say('coming back')).toBeGreaterThanOrEqual(clock - SLACK)
      if (!vehicle.isReplaced) for (const [order, { quantity }] of vehicle.deliveries) add(returned, order, quantity)
      Object.assign(vehicle, { isOut: false, backAt: back.start, deliveries: new Map(), pickups: [] })
    }
  }

  /** Since when each delivery of the trips ahead has been meant for this vehicle. */
  rememberAsked(vehicle, earlier, calls, from, orderOf) {
    const wanted = new Map()
    for (const { trip, parts } of calls)
      for (const { order, quantity } of trip >= Math.max(from, vehicle.trips) ? parts : [])
        if (orderOf(order).type === 'delivery') add(wanted, order, quantity)
    for (const [order, quantity] of wanted)
      vehicle.asked.set(order, {
        quantity,
        since: earlier.get(order)?.quantity >= quantity ? earlier.get(order).since : this.now,
      })
  }

  /** The pieces of road to a site, as [from, to, the share behind]. Between two sites it drives on or turns round. */
  wayTo({ from, to, behind }, site) {
    if (behind === 1) return to === site ? [] : [[to, site, 0]]
    const ways = [
      [[from, to, behind], ...(to === site ? [] : [[to, site, 0]])],
      ...(to === site ? [] : [[[to, from, 1 - behind], ...(from === site ? [] : [[from, site, 0]])]]),
    ]
    const time = (way) => total(way.map(([a, b, share]) => this.minutes(a, b) * (1 - share)))
    return ways.reduce((best, way) => (time(way) < time(best) - 1e-9 ? way : best))
  }
}

function fits({ deliveries, pickups, capacity, space }) {
  const goods = [...deliveries.values(), ...pickups]
  return (
    total(goods.map(({ quantity }) => quantity)) <= capacity && total(goods.map(({ volume }) => volume)) <= space + 1e-3
  )
}

/** These orders did not change hands at the vehicle's last call after all. */
function takeBack(vehicle, orders) {
  const call = vehicle.calls.at(-1)
  for (const { order, quantity, volume, type } of call.parts.filter((part) => orders.includes(part.order))) {
    const goods = vehicle.deliveries.get(order)
    if (type === 'delivery')
      vehicle.deliveries.set(order, { quantity: goods.quantity + quantity, volume: goods.volume + volume })
    else vehicle.pickups = vehicle.pickups.filter((own) => own.order !== order || own.call !== vehicle.calls.length - 1)
  }
  call.parts = call.parts.filter((part) => !orders.includes(part.order))
}
