import { describe, it } from 'vitest'
import { expect, expectAccessible, openApp } from '../support/browser'
import { planViewPlan, openPlanView, outlineOf } from '../support/plan-view'

/** Picks a row up and holds it over a target, without dropping it. */
async function hold(page, source, target, position = undefined) {
  await source.hover()
  await page.mouse.down()
  await source.hover({ position: { x: 80, y: 8 } })
  await target.hover({ position })
}

describe('adjusting a plan', () => {
  it('previews a drag, marks the rule it breaks, undoes it, and keeps edits through a restart', async () => {
    const app = await openApp()
    const { page, row, summary, stored } = await openPlanView(app, planViewPlan())
    const card = page.getByRole('status', { name: 'Move', exact: true })
    const outline = async () => outlineOf(await stored())
    await row('Vehicle 1').click()
    await row('Vehicle 2').click()

    await hold(page, row('Florist'), row('Dairy'), { x: 100, y: 5 })
    await expect(card).toContainText('−10 units')
    await expect(card).toContainText('Overloaded by 5 kg')
    await expect(summary).toContainText('210')
    await page.mouse.up()
    await expect(summary).toContainText('200')
    await expect(summary).toContainText('1 broken rule')
    await expect(summary).not.toContainText('fewest possible')
    await expect(row('Overloaded by 5 kg')).toBeVisible()
    await expect(page.getByRole('list', { name: 'Legend', exact: true })).toContainText('Broken rule')
    await expect.poll(outline).toEqual(['1: Bakery Mill', '2: Mill Florist Dairy'])
    await expectAccessible(page)

    await page.keyboard.press('ControlOrMeta+z')
    await expect(summary).toContainText('210')
    await page.getByRole('button', { name: 'Redo' }).click()
    await expect(summary).toContainText('200')

    await hold(page, row('Dairy'), page.getByText('New vehicle', { exact: true }))
    await page.keyboard.press('Escape')
    await page.mouse.up()
    await expect(page.getByRole('button', { name: 'Undo' })).toHaveAttribute('title', /Moved Florist/)

    await row('Bakery').click()
    await hold(page, row('Bakery-D2'), page.getByText('New vehicle', { exact: true }))
    await expect(card).toContainText('+60 units, +1 vehicle')
    await page.mouse.up()
    await page.getByRole('button', { name: 'Show everything' }).click()
    await hold(page, row('Florist'), page.getByRole('application'))
    await expect(card).toContainText('to vehicle 1')
    await page.mouse.up()
    await expect.poll(outline).toEqual(['1: Bakery Florist Mill', '2: Mill Dairy', '3: Bakery'])

    await app.restart()
    await expect(summary).toContainText('3 vehicles')
    await expect(summary).toContainText('270')

    // Several stops at once: the mill is in the middle of the map, and the florist and the dairy are above it.
    const selected = page.getByRole('region', { name: 'Selected stops' })
    const map = await page.getByRole('application').boundingBox()
    await page.getByRole('button', { name: 'lasso' }).click()
    await page.mouse.move(map.x + 100, map.y + 150)
    await page.mouse.down()
    for (const [x, y] of [
      [100, 5],
      [map.width - 100, 5],
      [map.width - 100, 150],
    ])
      await page.mouse.move(map.x + x, map.y + y)
    await page.mouse.up()
    await expect(selected).toContainText('2 stops selected')
    await expect(selected).toContainText('If swapped')
    await expectAccessible(page)
    await selected.getByRole('button', { name: 'Swap' }).click()
    await expect.poll(outline).toEqual(['1: Bakery Mill Dairy', '2: Mill Florist', '3: Bakery'])
    await page.keyboard.press('ControlOrMeta+z')

    await row('Vehicle 3').click({ modifiers: ['ControlOrMeta'] })
    await page.getByRole('application').click({ modifiers: ['Shift'] })
    await expect(selected).toContainText('3 stops selected')
    await selected.getByRole('button', { name: 'Unassign' }).click()
    await expect.poll(outline).toEqual(['1: Bakery Florist', '2: Dairy'])
    await expect(summary).toContainText('1 customer partly served · 1 not served')
  })

  it('does the same from the keyboard and the menus', async () => {
    const fleet = ['Van', 'Truck'].map((id, place) => ({
      id,
      capacity: 100_000 * (place + 1),
      fixedCost: 0,
      costPerKm: 1,
    }))
    const { page, tree, row, stored, fromMenu } = await openPlanView(await openApp(), planViewPlan({}, { fleet }))
    const outline = async () => outlineOf(await stored())
    const press = async (...keys) => {
      await expect(tree).toBeFocused()
      for (const key of keys) await page.keyboard.press(key)
    }
    await tree.focus()

    await press('ArrowDown', 'ArrowRight', 'ArrowDown', 'ArrowDown', 'Alt+ArrowDown', 'Alt+ArrowDown')
    await expect.poll(outline).toEqual(['1: Florist Mill Bakery', '2: Mill Dairy'])

    await press('m')
    const dialog = page.getByRole('dialog', { name: 'Move Bakery' })
    await dialog.getByRole('radio', { name: 'Vehicle 2' }).check()
    await dialog.getByLabel('Place on the route').selectOption({ label: 'After 2. Dairy' })
    await expect(dialog.getByRole('status')).toContainText('Overloaded by 25 kg')
    await expectAccessible(page)
    await dialog.getByRole('radio', { name: 'Vehicle 2' }).press('Enter')
    await expect.poll(outline).toEqual(['1: Florist Mill', '2: Mill Dairy Bakery'])

    await press('F2')
    await page.getByLabel('Vehicle or driver').fill('Early run')
    await page.keyboard.press('Enter')
    await expect(row('Early run')).toBeVisible()

    await press('Shift+F10')
    await page.getByRole('menuitem', { name: 'Move to Unassigned' }).press('Enter')
    await expect(row('Taken off its route by hand')).toBeVisible()

    await fromMenu('Bakery', 'Move to a new vehicle', 'Truck')
    await expect.poll(async () => (await stored()).trips[2]).toMatchObject({ vehicle: 3, vehicleType: 'Truck' })

    await press('l', 'Delete')
    await expect(page.getByText('Route 3 is locked').first()).toBeVisible()
    await expect
      .poll(async () => (await stored()).trips[2])
      .toMatchObject({ locked: true, stops: [{ customer: 'Bakery' }] })
  })
})
