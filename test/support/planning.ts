import { DEFAULT_SEARCH } from '../../src/domain/model/search'
import { expect, openApp } from './browser'

/** Ends at once, with the same routes however fast the machine is. */
export const BRIEF_SEARCH = { ...DEFAULT_SEARCH, iterations: 5000, threads: 1 }

/** The app with a stored scenario of this day open, and short names for the usual steps. */
export async function openScenario(day, { search = BRIEF_SEARCH, ...options } = {}) {
  const app = await openApp(options)
  const { id } = await app.call('scenarios.create', { name: 'Monday', date: '2026-03-02', day, search })
  await app.call('scenarios.open', { id })
  await app.page.reload()
  const steps = stepsOn(app.page)
  await expect(steps.switcher).toContainText('Monday')
  return { app, id, page: app.page, stored: () => app.call('scenarios.get', { id }), ...steps }
}

export function stepsOn(page) {
  const button = (name) => page.getByRole('button', { name, exact: true })
  const picker = page.getByRole('button', { name: 'Open plan:' })
  const field = (label) => page.getByLabel(label, { exact: true })
  return {
    button,
    field,
    picker,
    switcher: page.getByRole('button', { name: 'Scenario:' }),
    statusBar: page.getByRole('contentinfo'),
    async choose(menuButton, name) {
      await menuButton.click()
      await page.getByRole('menu').getByText(name, { exact: true }).click()
    },
    async type(label, text) {
      await field(label).fill(text)
      await field(label).press('Tab')
    },
    async openSetup(section) {
      if (await button('Done').isVisible()) await button('Done').click()
      if (section === 'Fleet') return button('Fleet').click()
      await button('Set-up').click()
      await page.getByRole('tab', { name: section }).click()
    },
    async planRoutes() {
      const answered = page.waitForResponse('**/solve.run')
      await button('Plan routes').click()
      await answered
      await expect(button('Stop')).toBeHidden()
    },
    async savePlan(name) {
      await button('Save plan').click()
      await field('Name').fill(name)
      await field('Name').press('Enter')
      await expect(picker).toContainText(name)
    },
  }
}
