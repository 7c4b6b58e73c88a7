import { describe, expect, it } from 'vitest'
import { uniformFleet } from '../../src/domain/model/fleet'
import { greatCircleKm } from '../../src/domain/model/position'
import { legKey } from '../../src/domain/model/travel'
import { ferriesOn } from '../../src/domain/roads/ferries'
import { sheetsOf } from '../../src/domain/sheets/sheets'
import { resolveShapes, resolveTravel } from '../../src/service/roads/travel'
import { planOf } from '../support/days'
import { harbourDay, harbourExtract, harbourPlace } from '../support/road-harbour'
import { townPoint } from '../support/road-town'
import { between, copyOfMap, quietTask } from '../support/roads'
import { testService } from '../support/service'

async function harbour() {
  const service = testService()
  const source = await copyOfMap(service.context, harbourExtract)
  const dayOf = (names, { depot, ...settings } = {}) => harbourDay(names, { ...source, ...settings }, depot)
  const measureDay = (day) => resolveTravel(service.context, day, quietTask())
  const measure = (names, options) => measureDay(dayOf(names, options))
  const trace = (day, ...routes) => resolveShapes(service.context, day, planOf(day, ...routes), quietTask())
  return { ...service, dayOf, measureDay, measure, trace }
}

describe('a place whose nearest road is closed to the vehicle', () => {
  it('is served from the street outside, but only within 500 m', async () => {
    const { table, unreachable } = await (await harbour()).measure(['Garage', 'Yard', 'Court', 'Manor', 'Quay'])
    expect(unreachable).toEqual([['Manor', 'No road open to the vehicle leads from the depot to Manor.']])
    expect(between(table, 'Depot', 'Garage')).toBeCloseTo(0.5, 1)
    expect(between(table, 'Yard', 'Depot')).toBeCloseTo(1.52, 2)
    expect(between(table, 'Court', 'Depot')).toBeCloseTo(2.6, 1)
    expect(between(table, 'Garage', 'Yard')).toBeCloseTo(1.02, 1)
  })

  it('is reported when the street is a long walk away', async () => {
    const { dayOf, measureDay } = await harbour()
    const day = dayOf(['Yard'])
    const warningsWith = async (position) =>
      (await measureDay({ ...day, customers: [...day.customers, { id: 'Villa', position }] })).warnings
    expect(await warningsWith(townPoint(3.5, -0.35))).toEqual([
      'The vehicle cannot use the road at Villa, so it stops 350 m away.',
    ])
    expect(await warningsWith(townPoint(0, 0.35))).toEqual([])
  })

  it('is served at the door by a vehicle that fits', async () => {
    const { table, unreachable } = await (await harbour()).measure(['Yard', 'Manor'], { profile: 'van' })
    expect(unreachable).toEqual([])
    expect(between(table, 'Depot', 'Yard')).toBeCloseTo(1.62, 2)
  })

  it('is traced to where the vehicle stops', async () => {
    const { dayOf, trace } = await harbour()
    const day = dayOf(['Yard'])
    const shapes = await trace(day, ['Yard-D1'])
    const [latitude, longitude] = shapes[legKey('Depot', 'Yard')].slice(-2)
    expect(greatCircleKm({ latitude, longitude }, townPoint(1.52, 0))).toBeLessThan(0.005)
  })

  it.each(['Garage', 'Yard', 'Court'])('may be the depot: %s', async (depot) => {
    expect((await (await harbour()).measure(['Market', 'Quay'], { depot })).unreachable).toEqual([])
  })

  it('may be both the depot and its only customer', async () => {
    const { table } = await (await harbour()).measure(['Yard'], { depot: 'Garage' })
    expect(between(table, 'Yard', 'Depot')).toBeCloseTo(1, 1)
  })
})

describe('a depot that is shut in', () => {
  it('is blamed, not its customers', async () => {
    await expect((await harbour()).measure(['Market', 'Quay'], { depot: 'Manor' })).rejects.toMatchObject({
      problems: [{ field: 'depot.position', message: expect.stringContaining('The depot cannot be left') }],
    })
  })

  it('is named among several, unless no vehicle uses it', async () => {
    const { dayOf, measureDay } = await harbour()
    const day = { ...dayOf(['Market', 'Quay']), otherDepots: [{ id: 'South', position: harbourPlace('Manor') }] }
    await expect(
      measureDay({ ...day, fleet: uniformFleet(10, undefined, [day.depot, ...day.otherDepots]) }),
    ).rejects.toThrow('The depot South cannot be left')
    await expect(measureDay({ ...day, fleet: [{ ...day.fleet[0], endDepot: 'South' }] })).rejects.toThrow(
      'The depot South cannot be reached',
    )
    expect((await measureDay(day)).unreachable).toEqual([])
  })

  it('is blamed once when it reaches only a neighbour', async () => {
    const outside = ['Market', 'Quay', 'Island', 'Lighthouse', 'Garage']
    const { unreachable } = await (await harbour()).measure(['Lodge', ...outside], { depot: 'Manor' })
    expect(unreachable).toEqual(outside.map((name) => [name, expect.stringMatching(/^The depot is cut off from most/)]))
  })

  it('is not suspected when each customer is shut in', async () => {
    const { unreachable } = await (await harbour()).measure(['Manor', 'Bend'])
    expect(unreachable.map(([name]) => name)).toEqual(['Manor', 'Bend'])
  })
})

describe('the profile', () => {
  it.each([
    [{}, ['Lane', 'Bend', 'Bridge']],
    [{ profile: 'truck', length: 8, weight: 2.5 }, ['Lane']],
    [{ profile: 'van' }, ['Bridge']],
    [{ profile: 'van', weight: 2.5 }, []],
    [{ profile: 'van', weight: 2.5, length: 13 }, ['Bend']],
  ])('%j cannot reach %j', async (vehicle, closed) => {
    const { unreachable } = await (await harbour()).measure(['Market', 'Lane', 'Bend', 'Bridge'], vehicle)
    expect(unreachable.map(([name]) => name)).toEqual(closed)
  })
})

describe('a ferry', () => {
  it('is marked on the legs that take it', async () => {
    const { dayOf, measureDay, trace } = await harbour()
    const day = dayOf(['Quay', 'Island', 'Lighthouse'])
    const route = ['Quay-D1', 'Island-D1', 'Lighthouse-D1']
    const { table } = await measureDay(day)
    const shapes = await trace(day, route)
    const [{ visits }] = sheetsOf({ day, plan: planOf(day, route), table, shapes }).vehicles
    expect(visits.map(({ byFerry }) => byFerry)).toEqual([false, false, true, false, true])
    const middles = ferriesOn(day.customers[0], day.customers[1], shapes)
    expect(middles.map((middle) => greatCircleKm(middle, townPoint(6, 0)))).toEqual([expect.closeTo(0, 2)])
    expect(await trace(day, route)).toEqual(shapes)
  })

  it.each(['van', 'truck'])('can be avoided by a %s', async (profile) => {
    const { measure } = await harbour()
    expect((await measure(['Quay', 'Island'], { profile })).unreachable).toEqual([])
    expect((await measure(['Quay', 'Island'], { profile, avoidFerries: true })).unreachable).toEqual([
      ['Island', 'No road open to the vehicle, without a ferry, leads from the depot to Island.'],
    ])
  })

  it('does not stop at sea', async () => {
    const { unreachable } = await (await harbour()).measure(['Sea'])
    expect(unreachable).toEqual([['Sea', expect.stringContaining('more than 500 m from any road')]])
  })
})
