import { describe, it } from 'vitest'
import { tripsOf } from '../../src/domain/model'
import { expect, expectAccessible, openApp } from '../support/browser'
import { planViewPlan, openPlanView, outlineOf } from '../support/plan-view'
import { plannedOf } from '../support/planned'
import { at, lineDay, linePlan } from '../support/under-way'

const carrierOf = (plan, order) =>
  plan.trips.find((route) => route.stops.some((stop) => stop.parts.some((part) => part.order === order)))?.vehicle

describe('re-planning', () => {
  it('opens an out-of-date plan as it was made, fits the changes in, says what moved, and can go back', async () => {
    const planned = planViewPlan()
    const { day } = planViewPlan({ Grocer: { at: [0, 20], deliveries: [10] } })
    const changed = { ...day, orders: day.orders.filter((order) => order.id !== 'Bakery-P1') }
    const { page, summary, stored, plans } = await openPlanView(await openApp(), planned, changed)
    const outOfDate = page.getByText('Since this plan was made: 1 new order and 1 cancelled order.')
    await expect(outOfDate).toBeVisible()
    await expect(summary).toContainText('5 stops')

    await page.getByRole('button', { name: 'Fit the changes in' }).click()
    await expect(page.getByText('1 order placed and 1 order cancelled; 0 units.')).toBeVisible()
    expect(outlineOf(await stored())).toEqual(['1: Bakery Florist Mill', '2: Mill Dairy Grocer'])
    await page.getByRole('button', { name: 'What moved' }).click()
    await expect(page.getByRole('row')).toHaveText([
      /Order/,
      /Grocer-D1.*New.*Vehicle 2/,
      /Bakery-P1.*Vehicle 1.*Cancelled/,
    ])
    await expectAccessible(page)
    await page.keyboard.press('Escape')

    await page.getByRole('button', { name: 'Save the earlier plan' }).click()
    await expect.poll(async () => (await plans()).find((entry) => !entry.draft)?.summary.stops).toBe(5)
    await page.getByRole('button', { name: 'Undo re-planning' }).click()
    await expect(outOfDate).toBeVisible()
    await expect.poll(stored).toEqual(planned.plan)
  })

  it('keeps a locked route and a pinned order, and does without a vehicle that broke down', async () => {
    const { page, row, stored, fromMenu } = await openPlanView(await openApp(), planViewPlan())
    await row('Vehicle 1').click()
    await fromMenu('Florist', 'Move to a new vehicle')
    await fromMenu('Florist', 'Pin to this vehicle')
    await expect(row('Florist').getByRole('img', { name: 'Pinned' })).toBeVisible()
    await fromMenu('Vehicle 1', 'Lock the route')
    await fromMenu('Vehicle 2', 'Mark as broken down…')
    await page.getByRole('radio', { name: 'Nobody has left' }).check()
    await page.getByRole('button', { name: 'Mark as broken down' }).click()
    await expect(row('Vehicle 2')).toContainText('Broken down')
    await expect.poll(async () => (await stored()).unassigned).toHaveLength(2)
    const before = await stored()
    await expectAccessible(page)

    await page.getByRole('button', { name: 'Plan routes' }).click()
    await expect(page.getByText('Planned again, keeping 1 breakdown, 1 locked route and 1 pin.')).toBeVisible()
    await expect(page.getByText('2 orders placed')).toBeVisible()
    const after = await stored()
    expect(after.trips.find((route) => route.vehicle === 1)).toEqual({ ...before.trips[0], locked: true })
    expect(carrierOf(after, 'Florist-D1')).toBe(3)
    expect(after.trips.map((route) => route.vehicle)).not.toContain(2)
    expect(after.unassigned).toEqual([])

    await fromMenu('Broken down', 'Put back in service')
    await expect.poll(stored).not.toHaveProperty('facts.brokenDown')

    const kept = await stored()
    await page.getByRole('button', { name: 'Effort' }).click()
    await page.getByRole('menuitem', { name: 'Plan from scratch' }).click()
    await expect(page.getByText('The new plan will ignore 1 locked route and 1 pin.')).toBeVisible()
    await page.getByRole('button', { name: 'Plan from scratch' }).click()
    await expect.poll(stored).not.toHaveProperty('pinned')
    await page.getByRole('button', { name: 'Undo', exact: true }).click()
    await expect.poll(stored).toEqual(kept)
  })

  it('handles a breakdown at 10:30 without touching what is done or on board', async () => {
    const fleet = [
      { id: 'van', count: 2, capacity: 100_000, fixedCost: 0, costPerKm: 1, trips: 2, shift: { start: 570 } },
    ]
    const planned = planViewPlan({}, { fleet })
    const { day } = planViewPlan({ Grocer: { at: [0, 20], pickups: [10] } }, { fleet })
    const app = await openApp()
    const { page, row, plans, stored, fromMenu } = await openPlanView(app, planned, day)
    const morning = await app.call('plans.rename', { id: (await plans())[0].id, name: 'Morning' })
    await page.reload()
    await fromMenu('Vehicle 1', 'Mark as broken down…')
    await page.getByLabel('It is now').fill('10:29')
    await page.getByLabel('It is now').blur()
    await expect(page.getByRole('checkbox', { name: '1. Bakery' })).toBeChecked()
    await expect(page.getByRole('checkbox', { name: '2. Florist' })).not.toBeChecked()
    await page.getByRole('radio', { name: /Vehicle 2/ }).check()
    await page.getByRole('checkbox', { name: '2. Dairy' }).uncheck()
    await page.getByLabel('It is now').fill('10:30')
    await page.getByLabel('It is now').blur()
    await expect(page.getByRole('checkbox', { name: '2. Dairy' })).not.toBeChecked()
    await expectAccessible(page)
    await page.getByRole('button', { name: 'Mark as broken down' }).click()

    await page.getByRole('button', { name: 'Fit the changes in' }).click()
    await expect(page.getByText('3 orders placed')).toBeVisible()
    const plan = { trips: tripsOf(await stored()) }
    expect(outlineOf(plan).slice(0, 2)).toEqual(['1: Bakery', '2: Mill Dairy Grocer'])
    expect(plan.trips[2].stops.map((stop) => stop.customer).sort()).toEqual(['Florist', 'Mill'])
    expect(plan.trips.map((trip) => trip.stops.filter((stop) => stop.done).length)).toEqual([1, 1, 0])
    expect((await app.call('plans.get', { id: morning.id })).plan).toEqual(planned.plan)

    await page.getByRole('button', { name: 'Reprint…' }).click()
    await expect(page.getByRole('region', { name: 'Preview' }).getByRole('heading', { level: 3 })).toHaveText([
      'Vehicle 2',
    ])
    await expect(page.getByRole('region', { name: 'Preview' })).toContainText(/As of 10:30.*Done: 1.Mill/)
    await page.keyboard.press('Escape')

    await row('Vehicle 2').click()
    await expect(row('Mill').getByRole('img', { name: 'Done' })).toBeVisible()
    await expect(row('Vehicle 1')).toContainText('Broken down')
    await row('Dairy').click({ button: 'right' })
    await expect(page.getByRole('menu')).toContainText('Its goods are on board vehicle 2.')
    await page.keyboard.press('Escape')

    await fromMenu('Vehicle 1', 'Put back in service')
    await page.getByLabel('It is now').fill('12:00')
    await page.getByRole('button', { name: 'Put back in service' }).click()
    await expect.poll(stored).not.toHaveProperty('facts.brokenDown')
    expect((await stored()).facts.now).toBe(720)
  })

  it('brings a vehicle back from a customer that has cancelled, and keeps a call in vain at another', async () => {
    const day = lineDay()
    const planned = plannedOf(day, at(day, linePlan(day), '08:39'))
    const { page, row, fromMenu } = await openPlanView(
      await openApp(),
      planned,
      lineDay({ B: undefined, E: undefined }),
    )
    await row('Vehicle 1').click()
    await fromMenu('08:30–08:40', 'Refused')
    await page.getByRole('button', { name: 'Fit the changes in' }).click()
    await page.getByRole('dialog').getByRole('button', { name: 'Fit the changes in' }).click()
    await expect(page.getByText('2 orders cancelled')).toBeVisible()
    await row('Refused').click()
    await row('Vehicle 2').click()
    await expect(row('Back without a stop')).toContainText('at 09:18 with 90')
  })

  it('records a refusal and a late driver, and lets both be corrected', async () => {
    const { page, row, stored, fromMenu } = await openPlanView(await openApp(), planViewPlan())
    await fromMenu('Vehicle 1', 'Running late…')
    await page.getByLabel('It is now').fill('08:10')
    await expect(page.getByLabel('Minutes late')).toHaveValue('30')
    await expectAccessible(page)
    await page.getByRole('button', { name: 'Save' }).last().click()
    await expect(row('Vehicle 1')).toContainText('30 min late')
    await row('Vehicle 1').click()
    await expect(row('Bakery')).toContainText('09:00')

    await fromMenu('Florist', 'Mark as', 'Refused')
    await page.getByLabel('It is now').fill('09:45')
    await page.getByRole('button', { name: 'Mark as refused' }).click()
    await expect(row('Florist')).toContainText('Refused')
    await expect(row('Bakery').getByRole('img', { name: 'Done' })).toBeVisible()
    await expect(row('Back at')).toContainText('with 25 kg')
    await expectAccessible(page)

    await fromMenu('Florist', 'Nobody there')
    await expect.poll(async () => (await stored()).unassigned).toMatchObject([{ message: 'Nobody was there.' }])
    await page.getByRole('button', { name: 'Undo', exact: true }).click()
    await expect(row('Florist')).toContainText('Refused')
    await page.reload()
    await row('Vehicle 1').click()
    await fromMenu('Florist', 'Delivered')
    await expect(row('Back at')).toContainText('with 5 kg')
    await expect.poll(async () => (await stored()).unassigned).toEqual([])
  })
})
