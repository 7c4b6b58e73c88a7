import { it } from 'vitest'
import { expect, openApp } from '../support/browser'
import { planeDay } from '../support/days'
import { openPlanView } from '../support/plan-view'
import { plannedOf } from '../support/planned'
import { solved } from '../support/solving'

it('offers the remedies that suit each cause of an unassigned order', async () => {
  const customers = {
    Bakery: { at: [10, 0], deliveries: [10] },
    Dairy: { at: [0, 10], deliveries: [10], window: { end: 481 } },
    Mill: { at: [200, 0], deliveries: [10] },
  }
  const depot = { id: 'Depot', position: { x: 0, y: 0 }, window: { start: 480, end: 720 } }
  const day = planeDay(100, customers, { depot })
  const { plan } = await solved(day, { search: { iterations: 20 } })
  const { page, tree } = await openPlanView(await openApp(), plannedOf(day, plan))
  const remedy = (name) => tree.getByText(name, { exact: true })

  await expect(remedy('Change its hours')).toHaveCount(1)
  await remedy('Change the depot’s hours…').click()
  await expect(page.getByRole('dialog', { name: 'Set-up' })).toBeVisible()
})
