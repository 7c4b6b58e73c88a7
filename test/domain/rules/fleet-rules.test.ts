import { describe, expect, it } from 'vitest'
import { evaluate } from '../../../src/domain/evaluation/evaluate'
import { travelOf } from '../../../src/domain/model/travel'
import { dayProblems } from '../../../src/domain/rules'
import { violationText } from '../../../src/domain/rules/messages'
import { roadDay, tripsOf } from '../../support/trips'

const broken = (day, ...vehicles) =>
  evaluate(day, travelOf(day), tripsOf(day, ...vehicles)).violations.map((found) => violationText(day, found))
const withRules = (day, rules) => ({ ...day, rules: { ...day.rules, ...rules } })

describe('a plan breaks a rule with', () => {
  it('more trips than the vehicle may make', () => {
    expect(broken(roadDay({ trips: 2 }), ['A', 'B', 'C'])).toEqual(['Makes 3 trips; this vehicle may make 2'])
    expect(broken(roadDay({ trips: 'any' }), ['A', 'B', 'C'])).toEqual([])
  })

  it('a reload that ends after the depot closes', () => {
    const day = roadDay({ reloadMinutes: 15, endsAtLastStop: true })
    day.depot.window = { start: 480, end: 510 }
    expect(broken(day, ['A', 'B'])).toEqual(['Leaves again at 08:35; the depot closes at 08:30'])
  })

  it('a longest duration that each trip keeps, but the day does not', () => {
    const day = withRules(roadDay(), { maxDuration: 45 })
    expect(broken(day, ['A'], ['B'])).toEqual([])
    expect(broken(day, ['A', 'B'])).toEqual(['Takes 1 h; a route may take 45 min'])
  })

  it("an order on another depot's vehicle", () => {
    const day = roadDay({ depot: 'Depot' }, {}, { A: { depot: 'Depot' }, B: { depot: 'North' } })
    expect(broken(day, ['ABC'])).toEqual(['An order for B belongs to the depot North'])
  })

  it('a missing skill, in any case, unless no vehicle lists one', () => {
    const orders = { A: { skills: ['CHILLED'] }, B: { skills: ['chilled', 'tail lift'] } }
    expect(broken(roadDay({ skills: ['Chilled'] }, {}, orders), ['AB'])).toEqual([
      'An order for B needs a vehicle with tail lift',
    ])
    expect(broken(roadDay({}, {}, orders), ['AB'])).toEqual([])
  })

  it('more visits than a customer accepts, even by one vehicle', () => {
    const day = roadDay({}, { A: { deliveries: [60, 5], maxVisits: 1 } })
    const plan = tripsOf(day, ['A', 'A'])
    plan.trips[1].stops[0].parts = [{ order: 'A-D2', quantity: 5000 }]
    expect(evaluate(day, travelOf(day), plan).violations).toMatchObject([
      { rule: 'max-visits', value: 2, limit: 1, at: { trip: 1 } },
    ])
  })

  it('an arrival after both windows', () => {
    const day = roadDay(
      { shift: { start: 480 } },
      { C: { window: { end: 485 }, secondWindow: { start: 490, end: 500 } } },
    )
    expect(broken(day, ['C'])).toEqual(['Reaches C at 08:30; it closes at 08:20'])
  })
})

it.each([
  ['fleet.0.depot', /no depot "South"/, roadDay({ depot: 'South' })],
  ['fleet.0.depot', /Say at which depot/, { ...roadDay({ depot: 'North' }), fleet: roadDay().fleet }],
  ['fleet.0.endDepot', /no depot "West"/, roadDay({ depot: 'North', endDepot: 'West' })],
  ['orders.1.depot', /no depot "East" for order B-D1/, roadDay({ depot: 'North' }, {}, { B: { depot: 'East' } })],
  [
    'fleet.0.break',
    /outside the shift, which ends at 12:00/,
    roadDay({ shift: { end: 720 }, break: { minutes: 30, start: 700, end: 780 } }),
  ],
  ['fleet.0.break', /longer than 0/, roadDay({ break: { minutes: 0, start: 700, end: 780 } })],
  [
    'customers.0.secondWindow',
    /second window of A/,
    roadDay({}, { A: { window: { end: 720 }, secondWindow: { start: 700 } } }),
  ],
  ['rules.maxVehicles', /limited fleet/, withRules(roadDay(), { objective: 'balanced' })],
])('a day is refused at %s: %s', (field, message, day) => {
  expect(dayProblems(day)).toEqual([{ severity: 'error', field, message: expect.stringMatching(message) }])
})
