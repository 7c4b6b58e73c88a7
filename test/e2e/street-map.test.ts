import { it } from 'vitest'
import { DEFAULT_SEARCH } from '../../src/domain/model/search'
import { expect, expectAccessible, openApp } from '../support/browser'
import { square, way } from '../support/drawn-map'
import { osmPbf } from '../support/osm-pbf'
import { stepsOn } from '../support/planning'
import { townDay, townPoint } from '../support/road-town'
import { uploadTo } from '../support/server'

const town = osmPbf(
  [
    way({ highway: 'primary', name: 'High Street' }, [0, 0], [1, 0], [2, 0]),
    way({ highway: 'primary', name: '建国路' }, [1, 0], [1, 0.6]),
    way({ natural: 'water' }, ...square(1.2, 0.1, 0.3)),
  ],
  { tagged: [{ tags: { place: 'village', name: '<b>Exampleton' }, point: townPoint(0.5, 0.2) }] },
)

function noteWrittenText() {
  const { fillText } = CanvasRenderingContext2D.prototype
  window.written = []
  CanvasRenderingContext2D.prototype.fillText = function (text, ...place) {
    window.written.push(text)
    fillText.call(this, text, ...place)
  }
}

it('shows and prints the streets of a map from when it is added until it is removed', async () => {
  const app = await openApp()
  const { page } = app
  const { button, picker } = stepsOn(page)
  const day = townDay(['Dairy'], { kind: 'straight' })
  const search = { ...DEFAULT_SEARCH, iterations: 10, threads: 1 }
  const { id } = await app.call('scenarios.create', { name: 'Monday', date: '2026-12-21', day, search })
  await app.call('scenarios.open', { id })
  await page.addInitScript(noteWrittenText)
  await page.reload()
  await button('Plan routes').click()
  await expect(picker).toContainText('Draft')
  await expect(button('Stop')).toBeHidden()
  const map = page.locator('.map-frame')
  await expect(map).toContainText('Natural Earth')

  const uploadId = await uploadTo(app.server.url, 'town.osm.pbf', town)
  const stored = await app.call('maps.build', { jobId: 'map', uploadId })
  await expect(map).toContainText('© OpenStreetMap contributors')
  await expect
    .poll(() => page.evaluate(() => window.written))
    .toEqual(expect.arrayContaining(['High Street', '建', '<b>Exampleton']))
  await expectAccessible(page)

  await page.evaluate(() => {
    window.print = () =>
      (window.printed = [...document.querySelectorAll('.print-copy .sketch')].map(({ textContent }) => textContent))
  })
  await page.keyboard.press('ControlOrMeta+p')
  await button('Print…').click()
  const withStreets = expect.stringMatching(/<b>Exampleton.*High Street.*OpenStreetMap/s)
  await expect.poll(() => page.evaluate(() => window.printed)).toEqual([withStreets, withStreets])
  await page.keyboard.press('Escape')

  await app.call('maps.remove', { id: stored.id })
  await expect(map).toContainText('Natural Earth')
})
