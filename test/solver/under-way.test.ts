import { describe, expect, it } from 'vitest'
import { brokenDown } from '../support/days'
import { solved } from '../support/solving'
import { at, lineDay, linePlan, outline } from '../support/under-way'

const morning = lineDay()
const atTime = (time, ticks) => at(morning, linePlan(morning), time, ticks)

describe.each(['fit', 'replan'])('%s on a day under way', (mode) => {
  const replanned = (day, plan) => solved(day, { start: { plan, mode } })
  const tripWith = ({ plan }, customer) => outline(plan).find((line) => line.split(':')[1].includes(customer))

  it('lets a new pickup join a trip under way, while a new delivery there waits for one that has not left', async () => {
    const result = await replanned(lineDay({ N: { at: [31, 0], deliveries: [5], pickups: [20] } }), atTime('08:15'))
    const carrying = (order) => result.plan.trips.find(({ stops }) => JSON.stringify(stops).includes(order))
    expect(carrying('N-D1').left).toBeUndefined()
    expect(result.plan.unassigned).toEqual([])
    const alone = await replanned(lineDay({ N: { at: [31, 0], pickups: [20] } }), atTime('08:15'))
    expect(tripWith(alone, 'N')).toMatch(/^1 left: A✓/)
  })

  it('adds a pickup to the stop that the vehicle is driving to', async () => {
    const { plan } = await replanned(lineDay({ B: { pickups: [20] } }), atTime('08:25'))
    expect(outline(plan)[0]).toBe('1 left: A✓ B C')
    expect(plan.trips[0].stops[1].parts).toHaveLength(2)
  })

  it('sends a vehicle on its way home to a pickup', async () => {
    const result = await replanned(lineDay({ N: { at: [-55, 0], pickups: [20] } }), atTime('09:12'))
    expect(tripWith(result, 'N')).toBe('2 left: E✓ N')
  })

  it("loads a broken-down vehicle's remaining deliveries again at the depot", async () => {
    const result = await replanned(morning, brokenDown(morning, atTime('08:15'), 1))
    expect(outline(result.plan).slice(0, 2)).toEqual(['1 left: A✓', '2 left: E'])
    expect(['B', 'D'].map((customer) => tripWith(result, customer).split(':')[0])).toEqual(['2', '2'])
    expect(result.routes[1].trips[1].departure).toBeGreaterThanOrEqual(610)
  })

  it('says so when every vehicle has left and none may reload', async () => {
    const day = lineDay({ D: undefined, N: { at: [5, 0], deliveries: [1] } }, { trips: 1 })
    const marked = atTime('08:15')
    const { plan } = await replanned(day, marked)
    expect(plan.unassigned).toMatchObject([{ order: 'N-D1', cause: { code: 'vehicles-left' } }])
  })

  it('counts the goods of a cancelled delivery as still on board', async () => {
    const day = lineDay({ B: undefined, N: { at: [30, 1], pickups: [75] } })
    expect(tripWith(await replanned(day, atTime('08:15')), 'N')).not.toMatch(/^1 left/)
  })

  it('serves a stop that would be late first, if that saves it', async () => {
    const day = lineDay({ C: { window: { end: 561 } } })
    const result = await replanned(day, atTime('08:50', { A: false, B: false }))
    expect(outline(result.plan)[0]).toBe('1 left: A C B')
    expect(result.violations).toEqual([])
  })

  it('keeps goods on board that can only be late, and reports the broken window', async () => {
    const day = lineDay({ C: { window: { end: 535 } } })
    const { plan, violations } = await replanned(day, atTime('08:55', { B: false, C: false }))
    expect(outline(plan)[0]).toBe('1 left: A✓ B C')
    expect(violations).toMatchObject([{ rule: 'time-window', vehicle: 1 }])
  })

  it('refuses a day from which a done order is gone', async () => {
    await expect(replanned(lineDay({ A: undefined }), atTime('08:15'))).rejects.toThrow(/A-D1 is already done/)
  })
})
