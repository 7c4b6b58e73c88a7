import { expect, test } from 'vitest'
import { greatCircleKm } from '../../../../src/domain/model/position'
import { sheetsOf } from '../../../../src/domain/sheets/sheets'
import { legKey } from '../../../../src/domain/model/travel'
import { boxAround, project } from '../../../../src/renderer/map/scene/projection'
import { MARK_RADIUS, sketchOf } from '../../../../src/renderer/export/print/sketch'
import { panelsOf } from '../../../../src/renderer/export/print/sketch-panels'
import { planeDay, planOf } from '../../../support/days'
import { fleetDayPlan, onGlobe, plannedOf } from '../../../support/planned'

const SIZE = { width: 400, height: 200 }

function routeThrough(...points) {
  const day = planeDay(100, Object.fromEntries(points.map((at, place) => [`C${place}`, { at, deliveries: [1] }])))
  return plannedOf(
    day,
    planOf(
      day,
      day.orders.map(({ id }) => id),
    ),
  )
}

const sketch = (planned, shapes?, atlas?) => sketchOf(sheetsOf(planned).vehicles, SIZE, { shapes, atlas })
const apart = (a, b) => Math.hypot(a.x - b.x, a.y - b.y)

test('fits the route to the paper, north up, with arrows along the way', () => {
  const {
    depots: [depot],
    routes,
  } = sketch(routeThrough([0, 10], [10, 10]))
  expect(depot).toEqual({ x: 120, y: 180 })
  expect(routes[0].stops.map(({ at }) => at)).toEqual([
    { x: 120, y: 20 },
    { x: 280, y: 20 },
  ])
  expect(routes[0].arrows.map(({ degrees }) => degrees)).toEqual([-90, 0, 135])
})

test('the scale bar measures the ground', () => {
  const planned = onGlobe(routeThrough([40, 0]))
  const {
    depots: [depot],
    routes,
    scaleBar,
  } = sketch(planned)
  const measured = (apart(depot, routes[0].stops[0].at) / scaleBar.width) * scaleBar.distance
  expect(measured).toBeCloseTo(greatCircleKm(planned.day.depot.position, planned.day.customers[0].position), 1)
  expect(scaleBar.unit).toBe('km')
})

test('numbers at one point stand clear of each other and of the depot', () => {
  const {
    depots: [depot],
    routes,
  } = sketch(routeThrough([0, 0], [0, 0], [0, 0]))
  const marks = [depot, ...routes[0].stops.map(({ label }) => label)]
  for (const [place, mark] of marks.entries())
    for (const other of marks.slice(place + 1)) expect(apart(mark, other)).toBeGreaterThan(1.8 * MARK_RADIUS)
})

test('a road that swings wide stays on the paper', () => {
  const { routes } = sketch(onGlobe(routeThrough([10, 0])), { [legKey('Depot', 'C0')]: [50.5, 4.05] })
  expect(routes[0].path).toMatch(/^M[\d.]+ 180\.0L200\.0 20\.0L/)
})

test('draws only the coast in view, and none on the scale of one town', () => {
  const island = (longitude, latitude, radius) => {
    const points = Array.from({ length: 2000 }, (_, step) =>
      project({
        latitude: latitude + radius * Math.sin(step / 318.3),
        longitude: longitude + radius * Math.cos(step / 318.3),
      }),
    )
    return { line: Float64Array.from(points.flatMap(({ x, y }) => [x, y])), ...boxAround(points) }
  }
  const atlas = { land: [island(4, 50, 20), island(100, 0, 5)], borders: [] }
  const { land } = sketch(onGlobe(routeThrough([100, 0])), undefined, atlas).ground
  expect(land.match(/M/g)).toHaveLength(1)
  expect(land.match(/L/g).length).toBeLessThan(12)
  expect(sketch(onGlobe(routeThrough([5, 0])), undefined, atlas).ground).toBeUndefined()
})

test('a day with only a matrix has no sketch', () => {
  const planned = routeThrough([1, 1])
  const day = { ...planned.day, depot: { id: 'Depot' }, customers: [{ id: 'C0' }] }
  expect(
    sketch({ ...planned, day, table: { sites: ['Depot', 'C0'], distances: Float64Array.of(0, 1, 1, 0) } }),
  ).toBeUndefined()
})

test('draws the depots that the route uses, with names when there are several', () => {
  const depotsOn = (vehicle) => sketchOf(sheetsOf(fleetDayPlan(), vehicle).vehicles, { width: 400, height: 200 }).depots
  expect(depotsOn(1)).toEqual([
    { x: 200, y: 180, name: 'Depot' },
    { x: 200, y: 20, name: 'North' },
  ])
  expect(depotsOn(2)).toEqual([{ x: 200, y: 180 }])
})

test('clustered stops get a close-up, and every stop is numbered once, wholly on the paper', () => {
  const cluster = (x, y) => Array.from({ length: 12 }, (_, step) => [x + (step % 4) / 3, y + Math.floor(step / 4) / 3])
  const panels = panelsOf(sheetsOf(routeThrough(...cluster(60, 0), [30, 40], ...cluster(0, 60))).vehicles[0])
  expect(panels.map(({ letter }) => letter)).toEqual([undefined, 'A', 'B'])
  const numbered = panels.flatMap(({ sketch, size }) =>
    sketch.routes[0].stops.filter(({ label }) => label).map((stop) => ({ ...stop, size })),
  )
  expect(numbered.map(({ number }) => number).sort((a, b) => a - b)).toEqual(
    Array.from({ length: 25 }, (_, at) => at + 1),
  )
  for (const { label, size } of numbered)
    expect(Math.min(label.x, label.y, size.width - label.x, size.height - label.y)).toBeGreaterThan(MARK_RADIUS)
})
