import { describe, expect, it } from 'vitest'
import { legKey } from '../../../../src/domain/model/travel'
import { marksWithin, selectionAt } from '../../../../src/renderer/map/scene/hit-test'
import { project, roundStep, unproject } from '../../../../src/renderer/map/scene/projection'
import { routeColour } from '../../../../src/renderer/map/scene/route-colours'
import { buildScene, chosenTracks } from '../../../../src/renderer/map/scene/scene'
import { planViewPlan } from '../../../support/plan-view'
import { onGlobe, workedPlan } from '../../../support/planned'

describe('projection', () => {
  it('is the web Mercator of map tiles, and can be undone', () => {
    const london = { latitude: 51.5, longitude: -0.12 }
    const { x, y } = project(london)
    expect([x, y].map((pixel) => Math.floor((pixel * 2 ** 10) / 256))).toEqual([511, 340])
    expect(unproject({ x: x + 256, y }, false)).toEqual({
      latitude: expect.closeTo(51.5, 9),
      longitude: expect.closeTo(-0.12, 9),
    })
  })

  it('rounds a scale down to 1, 2 or 5', () => {
    expect([0.3, 19, 20, 740].map(roundStep)).toEqual([0.2, 10, 20, 500])
  })
})

describe('route colours', () => {
  it('all carry white text', () => {
    for (let vehicle = 1; vehicle <= 30; vehicle++) {
      const [red, green, blue] = routeColour(vehicle)
        .match(/\w\w/g)
        .map((hex) => ((parseInt(hex, 16) / 255 + 0.055) / 1.055) ** 2.4)
      expect(1.05 / (0.2126 * red + 0.7152 * green + 0.0722 * blue + 0.05)).toBeGreaterThanOrEqual(4.5)
    }
  })
})

describe('buildScene', () => {
  it('marks kinds, split and unassigned customers, and broken legs', () => {
    const scene = buildScene({ ...workedPlan(), violations: [{ vehicle: 2, at: { trip: 0, leg: 1 } }] })
    expect([...scene.marks.values()].map(({ kind, tracks, unassigned }) => [kind, tracks.length, unassigned])).toEqual([
      ['both', 1, false],
      ['delivery', 2, false],
      ['pickup', 0, true],
    ])
    expect(scene.tracks.map((track) => [...track.brokenLegs])).toEqual([[], [1]])
    expect(chosenTracks(scene, { customer: 'Mill' })).toHaveLength(2)
  })

  it('follows the road where a leg has a shape, and only in that direction', () => {
    const shapes = { [legKey('Depot', 'Mill')]: [50.01, 4.05, 50.07, 4.05] }
    const [out, home] = buildScene({ ...onGlobe(workedPlan()), shapes }).tracks[1].legs
    expect(out.slice(2, 4)).toEqual(Object.values(project({ latitude: 50.01, longitude: 4.05 })))
    expect([out.length, home.length]).toEqual([8, 4])
  })

  it('leaves out a customer without a position, and the legs that touch it', () => {
    const scene = buildScene(planViewPlan({ Florist: { position: undefined } }))
    expect(scene.tracks[0].legs.map(Boolean)).toEqual([true, false, false, true])
  })
})

describe('selectionAt', () => {
  const clickOn = (planned, x, y, current = {}) => selectionAt(buildScene(planned), project({ x, y }), 10, current)

  it('chooses a customer, a route or nothing', () => {
    expect(clickOn(planViewPlan(), 30.5, 0)).toEqual({ vehicle: 1, customer: 'Bakery' })
    expect(clickOn(planViewPlan(), 0.4, 30)).toEqual({ vehicle: 2 })
    expect(clickOn(planViewPlan(), 15, 38)).toEqual({})
  })

  it('keeps the chosen vehicle at a split customer', () => {
    expect(clickOn(planViewPlan(), 15, 20).vehicle).toBeUndefined()
    expect(clickOn(planViewPlan(), 15, 20, { vehicle: 2 }).vehicle).toBe(2)
  })

  it('goes round the customers that share a position', () => {
    const stacked = planViewPlan({ Florist: { at: [30, 0] } })
    expect([undefined, 'Bakery', 'Florist'].map((customer) => clickOn(stacked, 30, 0, { customer }).customer)).toEqual([
      'Bakery',
      'Florist',
      'Bakery',
    ])
  })
})

it('finds the customers within a lasso that is not convex', () => {
  const marks = new Map(
    [
      [1, 1],
      [5, 5],
      [9, 5],
      [12, 5],
    ].map(([x, y]) => [`${x}`, { id: `${x}`, x, y }]),
  )
  const horseshoe = [
    [0, 0],
    [10, 0],
    [10, 10],
    [7, 10],
    [7, 3],
    [3, 3],
    [3, 10],
    [0, 10],
  ].map(([x, y]) => ({ x, y }))
  expect(marksWithin({ marks }, horseshoe).map(({ id }) => id)).toEqual(['1', '9'])
})
