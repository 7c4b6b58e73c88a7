import { DEFAULT_SEARCH } from '../../src/domain/model/search'
import { planeDay, planOf } from './days'
import { plannedOf } from './planned'

/**
 * Two vehicles of 100 kg, each leaving with 85, at one unit of distance a minute. Vehicle 1 drives 30 + 40 + 25 + 25
 * and vehicle 2 drives 25 + 25 + 40. Both call at the mill, which is in the middle of the map.
 */
export function planViewPlan(changes = {}, more = {}) {
  const customers = {
    Bakery: { at: [30, 0], deliveries: [30, 10], pickups: [5] },
    Florist: { at: [30, 40], deliveries: [20] },
    Mill: { at: [15, 20], deliveries: [25, 35] },
    Dairy: { at: [0, 40], deliveries: [50] },
  }
  for (const [id, change] of Object.entries(changes)) customers[id] = { ...customers[id], ...change }
  const day = planeDay(100, customers, { unit: 'kg', rules: { speed: 60 }, ...more })
  const plan = planOf(day, ['Bakery-D1', 'Bakery-D2', 'Bakery-P1', 'Florist-D1', 'Mill-D1'], ['Mill-D2', 'Dairy-D1'])
  return plannedOf(day, plan, { minimumVehicles: 2 })
}

export const outlineOf = ({ trips }) =>
  trips.map(({ vehicle, stops }) => `${vehicle}: ${stops.map((stop) => stop.customer).join(' ')}`)

/** Stores a scenario for `day` with `planned` as its draft, opens it, and returns the parts of the Plan view. */
export async function openPlanView(app, planned, day = planned.day) {
  const search = { ...DEFAULT_SEARCH, iterations: 500, threads: 1 }
  const { id: scenarioId } = await app.call('scenarios.create', { name: 'Monday', date: '2026-01-05', day, search })
  await app.call('plans.create', { scenarioId, name: 'Draft', draft: true, planned })
  await app.call('scenarios.open', { id: scenarioId })
  const { page } = app
  await page.reload()
  const tree = page.getByRole('tree', { name: 'Routes' })
  await tree.waitFor()
  const row = (text) => tree.getByRole('treeitem').filter({ hasText: text }).first()
  return {
    page,
    tree,
    row,
    summary: page.getByRole('region', { name: 'Summary' }),
    async fromMenu(text, ...items) {
      await row(text).click({ button: 'right' })
      for (const name of items) await page.getByRole('menu').getByText(name, { exact: true }).click()
      await page.getByRole('menu').first().waitFor({ state: 'hidden' })
    },
    plans: () => app.call('plans.list', { scenarioId }),
    /** The draft as the database has it. */
    async stored() {
      const { id } = (await app.call('plans.list', { scenarioId })).find((entry) => entry.draft)
      return (await app.call('plans.get', { id })).plan
    },
  }
}
