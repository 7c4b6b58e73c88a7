import { describe, expect, it } from 'vitest'
import { comparePlans } from '../../../src/domain/comparison/comparison'
import { withOneMoreVehicle } from '../../../src/domain/comparison/what-ifs'
import { previewMove } from '../../../src/domain/editing/move-preview'
import { changeVehicleType, nameVehicle } from '../../../src/domain/editing/vehicle-edits'
import { integrityFault } from '../../../src/domain/evaluation/plan-integrity'
import { travelOf, vehiclesOf } from '../../../src/domain/model'
import { violationText } from '../../../src/domain/rules/messages'
import { orderConditions } from '../../../src/domain/sheets/sheet-text'
import { sheetsOf, stopsOf } from '../../../src/domain/sheets/sheets'
import { brokenDown, planeDay, planOf } from '../../support/days'
import { plannedOf } from '../../support/planned'
import { crewed, crewOf, withHours } from '../../support/roster'

const van = { id: 'Van', count: 5, capacity: 100_000, fixedCost: 0, costPerKm: 1 }
const dayWith = (changes = {}) => {
  const sites = ['A', 'B', 'C'].map((id, place) => [id, { at: [0, 10 + place], deliveries: [10], ...changes[id] }])
  const plain = planeDay(0, Object.fromEntries(sites), { fleet: [van, { ...van, id: 'Truck', count: 1 }] })
  return crewed(plain, ['V1, Kim', 'V2, Lee', 'V3, Max', 'V4, Sam', 'V5, Pat!'], ['T1'])
}
const day = dayWith()

/** Such as `{ V1: 'AB', V2: 'C' }`. */
function planOn(routes) {
  const { trips } = planOf(day, ...Object.values(routes).map((ids) => [...ids].map((id) => `${id}-D1`)))
  const vehicleOf = (vehicleId) => ({ vehicleId, vehicle: Number(vehicleId[1]) })
  return { trips: trips.map((trip, place) => ({ ...trip, ...vehicleOf(Object.keys(routes)[place]) })), unassigned: [] }
}
const plan = planOn({ V1: 'AB', V2: 'C' })

describe('naming a route', () => {
  it.each(['Lee', ' lee ', 'V2', 'V2, Lee', 'V1, Lee'])('refuses "%s", who has another', (name) => {
    expect(() => nameVehicle(day, plan, 1, name)).toThrow('is already on vehicle 2')
  })

  it('gives it to the spare vehicle of that name or driver, with its number', () => {
    expect(crewOf(day, nameVehicle(day, plan, 1, 'sam'))).toEqual(['4 V4, Sam', '2 V2, Lee'])
    const onTruck = nameVehicle(day, plan, 1, 'T1')
    expect([onTruck.trips[0].vehicleType, integrityFault(day, onTruck)]).toEqual(['Truck', undefined])
  })

  it('refuses a vehicle that is off, and takes its driver unless their hours would be ignored', () => {
    expect(() => nameVehicle(day, plan, 1, 'V5')).toThrow('V5 is off today')
    expect(crewOf(day, nameVehicle(day, plan, 1, 'Pat'))[0]).toBe('1 Pat')
    expect(() => nameVehicle(withHours(day, { Pat: { end: 600 } }), plan, 1, 'Pat')).toThrow('hours of their own')
  })

  it('lets the driver of a vehicle that broke down take another', () => {
    expect(crewOf(day, nameVehicle(day, brokenDown(day, plan, 2), 1, 'Lee'))).toEqual(['1 Lee'])
  })

  it("goes back to the vehicle's own name, unless its driver has meanwhile taken another route", () => {
    const hired = nameVehicle(day, plan, 1, 'Hired')
    expect(nameVehicle(day, hired, 1, '')).toEqual(plan)
    expect(() => nameVehicle(day, nameVehicle(day, hired, 2, 'Kim'), 1, '')).toThrow('already on vehicle 2')
  })
})

it('a route that changes type goes to a spare vehicle of it, and keeps a typed name', () => {
  expect(crewOf(day, changeVehicleType(day, plan, 1, 'Truck'))[0]).toBe('6 T1')
  expect(crewOf(day, changeVehicleType(day, nameVehicle(day, plan, 1, 'Early run'), 1, 'Truck'))[0]).toBe('6 Early run')
})

describe('a move', () => {
  const stopB = { customer: 'B', from: { vehicle: 1, stop: 1 } }
  const preview = (own, destination, from = plan) => previewMove(own, travelOf(own), from, stopB, destination)
  const toNewVan = (own, from = plan) => preview(own, { to: 'new-vehicle', vehicleType: 'Van' }, from)

  it('to a new vehicle takes one that is neither out nor broken down', () => {
    expect(crewOf(day, toNewVan(day, brokenDown(day, plan, 2)).plan)).toEqual(['1 V1, Kim', '3 V3, Max'])
  })

  it.each([
    ['the customer requires', dayWith({ B: { vehicleId: 'V4' } })],
    ['has the time', withHours(day, { Max: { end: 490 } })],
  ])('to a new vehicle takes the one that %s', (_, own) => {
    const { plan: moved, violations } = toNewVan(own)
    expect([crewOf(own, moved).at(-1), violations]).toEqual(['4 V4, Sam', []])
  })

  it("warns of a required vehicle and of a driver's hours", () => {
    const own = withHours(dayWith({ B: { vehicleId: 'V1', serviceMinutes: 30 } }), { Lee: { end: 520 } })
    const { violations } = preview(own, { to: 'route', vehicle: 2, before: 0 })
    expect(violations.map((violation) => violationText(own, violation))).toEqual([
      'Back at 08:59; the working day ends at 08:40',
      'B must be served by V1, Kim',
    ])
  })
})

describe('comparing', () => {
  const changed = (...plans) =>
    comparePlans(plans.map((own) => plannedOf(day, own))).changedOrders.map(({ customer }) => customer)
  const unnamed = (own) => ({ ...own, trips: own.trips.map(({ vehicleId: _, ...trip }) => trip) })

  it('goes by the real vehicle, not by the likeness of routes', () => {
    expect(changed(plan, planOn({ V1: 'C', V2: 'AB' }))).toEqual(['A', 'B', 'C'])
    expect(changed(plan, planOn({ V1: 'A', V3: 'BC' }))).toEqual(['B', 'C'])
  })

  it('goes by likeness where either route has no name', () => {
    expect(changed(unnamed(plan), planOn({ V1: 'C', V2: 'AB' }))).toEqual([])
  })

  it('with one more vehicle does not bring back one that has left the fleet', () => {
    const own = { ...day, fleet: [{ ...day.fleet[0], count: 2 }] }
    const [type] = withOneMoreVehicle({ day: own, plan }).fleet
    expect([type.count, vehiclesOf(type).length]).toEqual([3, 2])
  })
})

it("a sheet has the customer's skills beside the order's own", () => {
  const own = dayWith({ A: { skills: ['tail lift'] } })
  own.orders[0].skills = ['chilled']
  const [{ dropped }] = stopsOf(sheetsOf(plannedOf(own, plan)).vehicles[0])
  expect(orderConditions(dropped[0].order)).toEqual(['Needs chilled, tail lift'])
})
