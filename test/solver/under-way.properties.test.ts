import { expect, test } from 'vitest'
import { expectedProgress, withProgress } from '../../src/domain/editing/progress'
import { evaluate } from '../../src/domain/evaluation/evaluate'
import { integrityFault } from '../../src/domain/evaluation/plan-integrity'
import { travelOf, tripsOf } from '../../src/domain/model'
import { Random } from '../../src/domain/random'
import { planSchema } from '../../src/wire/schemas'
import { engineOn } from '../support/router'
import { randomMap } from '../roads/random-map'
import { solved } from '../support/solving'
import { Dispatcher } from './dispatcher'
import { randomDay } from './random-day'

const DAYS = Number(process.env.SPLITLOAD_TEST_DAYS ?? 36)
const seeds = Array.from({ length: DAYS }, (_, seed) => seed + 1)
const STEPS = 16
const stepsOf = ({ routes }, kind) =>
  routes.flatMap(({ activities }) => activities.filter((step) => step.kind === kind))
const sitesIn = (day) => [day.depot, ...(day.otherDepots ?? []), ...day.customers]

/** A plan for a random day, and a time at which part of it has been driven. */
async function morningOf(seed) {
  const { day, table } = randomDay(seed)
  const random = new Random(seed)
  const first = await solved(day, { table, search: { iterations: 100 } })
  const times = [480, ...stepsOf(first, 'serve').map(({ start }) => start)]
  return { day, table, first, random, now: Math.round(random.pick(times)) + random.between(-20, 20) }
}

test.each(seeds)('marking random day %i as on time changes no time and breaks no rule', async (seed) => {
  const { day, table, first, now } = await morningOf(seed)
  const travel = travelOf(day, table)
  const plan = withProgress(day, travel, first.plan, expectedProgress(first.routes, now))
  const marked = evaluate(day, travel, plan)
  expect(integrityFault(day, planSchema.parse(plan))).toBeUndefined()
  expect(marked.violations).toEqual([])
  expect(marked.summary.distance).toBeCloseTo(first.summary.distance)
  const [before, after] = [first, marked].map((evaluation) => stepsOf(evaluation, 'serve'))
  for (const [place, stop] of after.entries()) {
    expect(Boolean(stop.done)).toBe(before[place].start < now)
    if (stop.done || !day.fleet.some((type) => type.break)) expect(stop.start).toBeCloseTo(before[place].start)
  }
  for (const [place, { back }] of marked.routes.entries()) expect(back).toBeCloseTo(first.routes[place].back)

  const fitted = await solved(day, { table, start: { plan, mode: 'fit' }, search: { iterations: 100 } })
  expect(fitted.violations.filter(({ rule }) => rule !== 'keep-together')).toEqual([])
})

test.each(seeds)('random day %i can be re-planned after any ticks, also when the time is put back', async (seed) => {
  const { day, table, first, random, now } = await morningOf(seed)
  let state = first
  for (const time of [now, now + random.between(-60, 90), now + 100]) {
    const progress = expectedProgress(state.routes, time)
    for (const stop of tripsOf(state.plan).flatMap((trip) => trip.stops))
      if (random.chance(0.15) && !progress.done.delete(stop)) progress.done.add(stop)
    const plan = withProgress(day, travelOf(day, table), state.plan, progress)
    expect(integrityFault(day, planSchema.parse(plan))).toBeUndefined()
    const start = { plan, mode: random.pick(['fit', 'replan']) }
    state = await solved(day, { table, start, search: { iterations: 150, seed, threads: 1 + (seed % 2) } })
    expect(state.plan.facts).toEqual(plan.facts)
    for (const { start, done } of stepsOf(state, 'serve')) if (!done) expect(start).toBeGreaterThanOrEqual(time - 1e-6)
  }
})

async function workThrough(day, table, minutes, seed) {
  const dispatcher = new Dispatcher(day, table, minutes, new Random(seed))
  await dispatcher.work(STEPS).catch((error) => {
    error.message += ` (after ${dispatcher.log.join(', ')})`
    throw error
  })
}

const cellOf =
  ({ sites }, values) =>
  (from, to) =>
    values[sites.indexOf(from) * sites.length + sites.indexOf(to)]

test.each(seeds)('whatever happens on random day %i, every plan can be driven', async (seed) => {
  const { day, table } = randomDay(seed)
  const positions = new Map(sitesIn(day).map(({ id, position }) => [id, position]))
  const straight = (a, b) =>
    Math.hypot(positions.get(a).x - positions.get(b).x, positions.get(a).y - positions.get(b).y)
  const km = table ? cellOf(table, table.distances) : straight
  await workThrough(day, table, (from, to) => (km(from, to) * 60) / day.rules.speed, seed)
})

/** The made-up town is two kilometres across, so its drives are stretched to those of a working day. */
const STRETCH = 12

test.each(seeds.slice(0, DAYS / 3))(
  'whatever happens on the roads of map %i, every plan can be driven',
  async (seed) => {
    const { bytes, places } = randomMap(seed)
    const { day: plane } = randomDay(seed + 5000)
    const ids = sitesIn(plane).map(({ id }) => id)
    const positions = ids.map((_, place) => places[place % places.length])
    const placed = (site) => ({ ...site, position: positions[ids.indexOf(site.id)] })
    const day = {
      ...plane,
      source: { kind: 'roads', name: 'Town', networkId: 'town', profile: 'van' },
      depot: placed(plane.depot),
      otherDepots: plane.otherDepots?.map(placed),
      customers: plane.customers.map(placed),
    }
    const { router } = (await engineOn(bytes)).forVehicle({ profile: 'van' })
    const { metres, tenths } = router.table(positions, positions.slice(0, 1), () => {})
    const scaled = (values, unit) =>
      Float64Array.from(values, (value) => (value < 0 ? Infinity : (value * STRETCH) / unit))
    const table = { sites: ids, distances: scaled(metres, 1000), minutes: scaled(tenths, 600) }
    await workThrough(day, table, cellOf(table, table.minutes), seed)
  },
)
