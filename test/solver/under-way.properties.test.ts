import { expect, test } from 'vitest'
import { breakDown } from '../../src/domain/editing/breakdowns'
import { expectedProgress, withProgress } from '../../src/domain/editing/progress'
import { evaluate } from '../../src/domain/evaluation/evaluate'
import { integrityFault } from '../../src/domain/evaluation/plan-integrity'
import { travelOf } from '../../src/domain/model'
import { Random } from '../../src/domain/random'
import { planSchema } from '../../src/wire/schemas'
import { solved } from '../support/solving'
import { checkIndependently } from './independent-check'
import { randomDay } from './random-day'

const DAYS = Number(process.env.SPLITLOAD_TEST_DAYS ?? 60)
const seeds = Array.from({ length: DAYS }, (_, seed) => seed + 1)
const total = (parts) => parts.reduce((all, part) => all + part.quantity, 0)
const stepsOf = ({ routes }, kind) =>
  routes.flatMap(({ activities }) => activities.filter((step) => step.kind === kind))

/** A plan for most of a random day's orders, and a time at which part of it has been driven. */
async function morningOf(seed) {
  const { day, table } = randomDay(seed)
  const random = new Random(seed)
  const morning = { ...day, orders: day.orders.filter((_, place) => place === 0 || random.chance(0.8)) }
  const first = await solved(morning, { table, search: { iterations: 100 } })
  const times = [480, ...stepsOf(first, 'serve').map(({ start }) => start)]
  return { day, table, morning, first, random, now: Math.round(random.pick(times)) + random.between(-20, 20) }
}

test.each(seeds)('marking random day %i as on time changes no time and breaks no rule', async (seed) => {
  const { table, morning, first, now } = await morningOf(seed)
  const travel = travelOf(morning, table)
  const plan = withProgress(morning, travel, first.plan, expectedProgress(first.routes, now))
  const marked = evaluate(morning, travel, plan)
  expect(integrityFault(morning, planSchema.parse(plan))).toBeUndefined()
  expect(marked.violations).toEqual([])
  expect(checkIndependently(morning, table, plan)).toBeCloseTo(first.summary.distance)
  expect(marked.summary.distance).toBeCloseTo(first.summary.distance)
  const [before, after] = [first, marked].map((evaluation) => stepsOf(evaluation, 'serve'))
  for (const [place, stop] of after.entries()) {
    expect(Boolean(stop.done)).toBe(before[place].start < now)
    if (stop.done || !morning.fleet.some((type) => type.break)) expect(stop.start).toBeCloseTo(before[place].start)
  }
  for (const [place, { back }] of marked.routes.entries()) expect(back).toBeCloseTo(first.routes[place].back)
})

test.each(seeds)('re-planning random day %i twice never alters what is done or on board', async (seed) => {
  const { day, table, morning, first, random, now } = await morningOf(seed)
  const onTime = seed % 2 === 0
  let state = { ...first, day: morning }
  for (const time of [now, now + random.between(0, 90)]) {
    const travel = travelOf(state.day, table)
    const progress = expectedProgress(state.routes, time)
    for (const stop of onTime ? [] : state.plan.trips.flatMap((trip) => trip.stops))
      if (random.chance(0.15) && !progress.done.delete(stop)) progress.done.add(stop)
    let plan = withProgress(state.day, travel, state.plan, progress)
    if (time === now && plan.trips.length > 0 && random.chance(0.5))
      plan = breakDown(state.day, plan, random.pick(plan.trips))
    expect(integrityFault(state.day, planSchema.parse(plan))).toBeUndefined()

    const start = { plan, mode: random.pick(['fit', 'replan']) }
    const after = await solved(day, { table, start, search: { iterations: 300, seed, threads: 1 + (seed % 2) } })
    expectPastUnchanged(day, plan, after.plan)
    const distance = checkIndependently(day, table, after.plan, { offSchedule: !onTime })
    if (onTime) expect(after.summary.distance).toBeCloseTo(distance)
    for (const { start, done, trip } of stepsOf(after, 'serve'))
      if (!done) expect(start, `trip ${trip}`).toBeGreaterThanOrEqual(time - 1e-6)
    for (const { route, trips } of after.routes)
      for (const [number, { departure }] of trips.entries())
        if (!route.trips[number].left) expect(departure).toBeGreaterThanOrEqual(time - 1e-6)
    // A late order may need a second stop at a customer that has had its one.
    if (onTime) expect(after.violations.filter(({ rule }) => rule !== 'keep-together')).toEqual([])
    state = { ...after, day }
  }
})

function expectPastUnchanged(day, before, after) {
  const [was, is] = [before, after].map(({ trips }) => trips.filter((trip) => trip.left))
  expect(is.map(({ vehicle, vehicleType, left }) => [vehicle, vehicleType, left])).toEqual(
    was.map(({ vehicle, vehicleType, left }) => [vehicle, vehicleType, left]),
  )
  const deliveries = day.orders.filter((order) => order.type === 'delivery')
  const onBoard = ({ stops }) =>
    deliveries.map(({ id }) => total(stops.flatMap(({ parts }) => parts.filter(({ order }) => order === id))))
  for (const [place, trip] of was.entries()) {
    const done = trip.stops.filter((stop) => stop.done)
    expect(is[place].stops.slice(0, done.length)).toEqual(done)
    expect(is[place].stops.slice(done.length).filter((stop) => stop.done)).toEqual([])
    expect(onBoard(is[place])).toEqual(onBoard(trip))
  }
  for (const { vehicle } of before.brokenDown ?? []) {
    const [earlier, now] = [before, after].map(({ trips }) => trips.filter((trip) => trip.vehicle === vehicle))
    expect(now).toEqual(earlier)
  }
}
