import { describe, expect, it } from 'vitest'
import { emptyDay } from '../../../src/domain/model/day'
import { DEFAULT_RULES } from '../../../src/domain/model/rules'
import { uniformFleet } from '../../../src/domain/model/fleet'
import { completeDay, rememberable, unitInFiles, unitsForDay } from '../../../src/domain/next-day/remembered'
import { planeDay } from '../../support/days'

const position = { latitude: 50, longitude: 4 }
const remembered = {
  depot: { id: 'Yard', position, window: { start: 360 } },
  fleet: uniformFleet(1_000_000),
  unit: 'kg',
  rules: { ...DEFAULT_RULES, speed: 35 },
  source: { kind: 'osrm', url: 'http://127.0.0.1:5000' },
}
const customers = [{ id: 'Bakery', position: { latitude: 51, longitude: 4 } }]

describe('a new day', () => {
  it('starts from all that is remembered', () => {
    expect(completeDay({ customers, depot: undefined, unit: '' }, remembered)).toMatchObject(remembered)
  })

  it('keeps its own depot, and borrows only a position that it lacks', () => {
    const own = { id: 'Hub', position: { latitude: 52, longitude: 5 } }
    expect(completeDay({ customers, depot: own }, remembered).depot).toEqual(own)
    expect(completeDay({ customers, depot: { id: 'Hub' } }, remembered).depot).toMatchObject({ id: 'Hub', position })
  })

  it('takes neither a depot on the globe nor roads to a plane', () => {
    const day = completeDay({ customers: [{ id: 'A', position: { x: 1, y: 2 } }] }, remembered)
    expect([day.depot.position, day.source.kind]).toEqual([undefined, 'straight'])
  })

  it('does not take a capacity in another unit', () => {
    expect(completeDay({ unit: 'pallets' }, remembered)).toMatchObject({ fleet: [], unit: 'pallets' })
  })

  it('does not give the depot a customer’s id', () => {
    expect(completeDay({ customers: [{ ...customers[0], id: 'Yard' }] }, remembered).depot.id).toBe('Depot')
  })
})

describe('with several depots', () => {
  const north = { id: 'North', position: { latitude: 51, longitude: 5 } }
  const [type] = remembered.fleet
  const fleet = [
    { ...type, id: 'Truck', count: 2, trips: 2, depot: 'Yard', endDepot: 'North' },
    { ...type, id: 'Van', count: 1, depot: 'North', skills: ['chilled'] },
  ]
  const several = { ...remembered, otherDepots: [north], fleet }
  const hub = { id: 'Hub', position }

  it('a new day gets them all, also when its file names only one', () => {
    expect(rememberable(emptyDay(), { ...emptyDay(), ...several })).toMatchObject({ otherDepots: [north], fleet })
    expect(completeDay({ customers }, several)).toMatchObject(several)
    expect(completeDay({ customers, depot: { id: 'Yard' } }, several)).toMatchObject(several)
  })

  it('the fleet names no depot that the new day lacks', () => {
    const places = (day) => day.fleet.map(({ depot, endDepot }) => [depot, endDepot].filter(Boolean))
    const elsewhere = completeDay({ customers, depot: hub }, several)
    expect([elsewhere.otherDepots, places(elsewhere), elsewhere.fleet[0].trips]).toEqual([undefined, [[], []], 2])
    const partly = completeDay({ customers, depot: hub, otherDepots: [{ id: 'North' }] }, several)
    expect([partly.otherDepots, places(partly)]).toEqual([[north], [['North'], ['North']]])
  })

  it('an unlimited fleet is at every depot', () => {
    const day = completeDay({ customers, depot: hub, otherDepots: [north] }, remembered)
    expect(day.fleet.map(({ depot }) => depot)).toEqual(['Hub', 'North'])
  })
})

it('a new day serves whole customers unless the user has chosen otherwise', () => {
  expect([completeDay({}, {}), completeDay({}, remembered)].map(({ rules }) => rules.whenShort)).toEqual([
    'customers',
    'customers',
  ])
  expect(completeDay({}, { rules: { ...DEFAULT_RULES, whenShort: 'orders' } }).rules.whenShort).toBe('orders')
})

describe('what is remembered of a change', () => {
  const day = { ...emptyDay(), ...remembered }

  it('is only what changed, with the fleet and its unit kept together', () => {
    expect(rememberable(day, { ...day, customers })).toEqual({})
    expect(rememberable(day, { ...day, unit: 't' })).toMatchObject({ fleet: day.fleet, unit: 't', volumeUnit: '' })
  })

  it('leaves out a limit on vehicles and a matrix', () => {
    const changed = { ...day, rules: { ...day.rules, maxVehicles: 3 }, source: { kind: 'matrix' } }
    expect(rememberable(day, changed)).toEqual({ rules: day.rules })
  })
})

it('keeps the fleet for a file whose unit the user has renamed, however often', () => {
  const day = { ...planeDay(10, { A: { at: [1, 0], deliveries: [4] } }), unit: 'pieces' }
  const once = rememberable(day, { ...day, unit: 'Kisten' })
  const twice = rememberable({ ...day, unit: 'Kisten' }, { ...day, unit: 'trays' }, once)
  const next = (unit) => completeDay({ customers: day.customers, orders: day.orders, unit }, twice)
  expect(next('pieces')).toMatchObject({ unit: 'trays', fleet: day.fleet })
  expect(next('kg').fleet).toEqual([])
})

it('does not remember who is off today', () => {
  const day = planeDay(10, {})
  const off = { ...day, fleet: [{ ...day.fleet[0], off: [0] }] }
  expect(rememberable(day, off)).toEqual({})
  expect(rememberable(off, { ...off, unit: 'kg' }).fleet).toEqual(day.fleet)
})

it('a renamed unit goes by the file’s name in the reader, and by the user’s in the day', () => {
  const usual = { renamedUnits: [['PAL', 'pallets']] }
  const day = { unit: 'pallets', volumeUnit: 'm³' }
  expect([day.unit, day.volumeUnit].map((unit) => unitInFiles(unit, usual))).toEqual(['PAL', 'm³'])
  expect(unitsForDay({ unit: 'PAL', volumeUnit: 'l' }, day, usual)).toEqual({ unit: 'pallets', volumeUnit: 'l' })
})
