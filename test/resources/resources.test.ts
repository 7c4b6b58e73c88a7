import { describe, expect, test } from 'vitest'
import samples from '../../resources/samples/samples.json'
import { groupBy, sum } from '../../src/domain/collections'
import { evaluate } from '../../src/domain/evaluation/evaluate'
import { CSV_STYLES } from '../../src/domain/sheets/exports'
import { travelOf } from '../../src/domain/model/travel'
import { readFleet } from '../../src/files/read/fleet'
import { readOrders } from '../../src/files/read/orders'
import { writeTemplate } from '../../src/files/write/template'
import { plannedSample, resourceFile, sampleDay } from '../support/samples'

async function evaluated(id, rules?) {
  const { day, plan } = await plannedSample(id, rules)
  return { plan, ...evaluate(day, travelOf(day), plan) }
}

test.each([...samples.map(({ file }) => `samples/${file}`), 'template.csv'])(
  '%s reads without a warning',
  async (path) => {
    const { depot, problems } = await readOrders([resourceFile(path)])
    expect(problems).toEqual([])
    expect(depot.position).toHaveProperty('latitude')
  },
)

test.each(CSV_STYLES)('the template in the %s style reads as the same orders', async (style) => {
  const read = async (file) => {
    const { depot, customers, orders, problems } = await readOrders([file])
    return { depot, customers, orders, problems }
  }
  expect(await read({ name: 'template.csv', bytes: writeTemplate(style) })).toEqual(
    await read(resourceFile('template.csv')),
  )
})

describe('the regional day', () => {
  test('has nine customers of whom no two fit one vehicle', async () => {
    const { orders, fleet } = await sampleDay('regional-day')
    const deliveries = groupBy(
      orders.filter(({ type }) => type === 'delivery'),
      (order) => order.customer,
    )
    const totals = [...deliveries.values()].map((own) => sum(own, (order) => order.quantity))
    expect(totals.filter((total) => total > fleet[0].capacity / 2)).toHaveLength(9)
  })

  test('takes eight vehicles with splitting, and nine without', async () => {
    const split = await evaluated('regional-day')
    const together = await evaluated('regional-day', { keepTogether: true })
    expect(split).toMatchObject({ summary: { vehicles: 8, unassigned: 0 }, violations: [] })
    expect(together).toMatchObject({ summary: { vehicles: 9, unassigned: 0, splitCustomers: 0 }, violations: [] })
  })
})

describe('the working day', () => {
  test('is served in full by both types of vehicle', async () => {
    const { plan, summary, violations } = await evaluated('working-day')
    expect([summary.unassigned, violations]).toEqual([0, []])
    expect(new Set(plan.trips.map((route) => route.vehicleType)).size).toBe(2)
  })
})

test.each(['working-day', 'reload-day'])('%s has the same fleet in its fleet file', async (id) => {
  const { fleet } = await sampleDay(id)
  expect(await readFleet(resourceFile(`samples/${id}.fleet.csv`))).toEqual({ fleet, warnings: [] })
})

test('the reload day is served in full by two vehicles that reload', async () => {
  const { plan, summary, violations } = await evaluated('reload-day')
  expect([summary.vehicles, summary.unassigned, violations]).toEqual([2, 0, []])
  expect(plan.trips.length).toBeGreaterThan(4)
})

test('the day of totals is served in full only when they are cut', async () => {
  expect((await evaluated('totals-day')).summary).toMatchObject({ vehicles: 10, unassigned: 0 })
  expect((await evaluated('totals-day', { split: 'none' })).summary.unassigned).toBe(2)
})

test('the icon is the 1024-pixel square that packaging needs', () => {
  const { bytes } = resourceFile('icon.png')
  expect([bytes.toString('latin1', 1, 4), bytes.readUInt32BE(16), bytes.readUInt32BE(20)]).toEqual(['PNG', 1024, 1024])
})
