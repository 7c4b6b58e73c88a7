import { expect, it } from 'vitest'
import { sum } from '../../src/domain/collections'
import { greatCircleKm } from '../../src/domain/model/position'
import { SegmentIndex } from '../../src/roads/engine/segment-index'
import { StopFinder } from '../../src/roads/engine/stops'
import { arcOfState } from '../../src/roads/graph/graph'
import { metresIn } from '../../src/roads/hierarchy/weight'
import { TRAITS } from '../../src/roads/profile/vehicle'
import { engineOn } from '../support/router'
import { randomMap } from './random-map'

const SEEDS = Array.from({ length: Number(process.env.SPLITLOAD_TEST_DAYS ?? 40) }, (_, seed) => seed + 1)
const PROFILES = ['van', 'truck']

const turnsOf = (graph, state) =>
  Array.from({ length: graph.turnStarts[state + 1] - graph.turnStarts[state] }, (_, at) => graph.turnStarts[state] + at)

/** The least weight from one stop to each of the others, with no hierarchy. */
function dijkstra(graph, costs, from, stops) {
  const best = stops.map(() => Infinity)
  const passStops = (arc, start, weight, passage) =>
    stops.forEach((stop, place) => {
      for (const { along } of stop.filter((stand) => stand.arc === arc && stand.along >= start))
        best[place] = Math.min(best[place], weight + costs.drive(arc, along - start, passage).weight)
    })
  const queue = from.map(({ arc, along }) => {
    passStops(arc, along, 0)
    return { state: arc, weight: costs.drive(arc, 1 - along).weight }
  })
  const settled = new Set()
  while (queue.length > 0) {
    const { state, weight } = queue.sort((a, b) => b.weight - a.weight).pop()
    if (settled.has(state)) continue
    settled.add(state)
    for (const turn of turnsOf(graph, state)) {
      const [passage, next] = [costs.turn(state, turn), graph.turnTargets[turn]]
      if (!passage) continue
      passStops(arcOfState(graph, next), 0, weight, passage)
      queue.push({ state: next, weight: weight + costs.drive(arcOfState(graph, next), 1, passage).weight })
    }
  }
  return best
}

it.each(SEEDS)('gives the table of plain Dijkstra, and lines of those lengths, on map %d', async (seed) => {
  const { bytes, places } = randomMap(seed)
  const { graph, forVehicle } = await engineOn(bytes)
  const depots = places.slice(0, 1)
  for (const profile of PROFILES) {
    const { costs, prepared, router } = forVehicle({ profile })
    const finder = new StopFinder(graph, new SegmentIndex(graph, graph.segmentIndex), costs, prepared.networks, depots)
    const stops = places.map((place) => finder.stopFor(place) ?? [])
    const expected = stops.flatMap((from, row) =>
      dijkstra(graph, costs, from, stops).map((weight, column) => {
        if (row === column) return 0
        return weight === Infinity ? -1 : Math.round(metresIn(weight))
      }),
    )
    const { metres, tenths } = router.table(places, depots, () => {})
    expect([...metres]).toEqual(expected)
    expect(metres.filter((length, cell) => length > 0 && !(tenths[cell] >= length / 4))).toHaveLength(0)

    const legs = places.flatMap((from) => places.map((to) => [from, to]))
    router.ways(legs, depots).forEach((way, cell) => {
      if (cell % (places.length + 1) === 0) return
      const drawn = way ? 1000 * sum(way.line.slice(1).entries(), ([at, to]) => greatCircleKm(way.line[at], to)) : -1
      expect(Math.abs(drawn - metres[cell])).toBeLessThan(1.5)
    })
  }
})

it('allows exactly the drives that break no restriction', async () => {
  const outcomes = { allowed: 0, bannedAtNode: 0, bannedAlongWays: 0 }
  for (const seed of SEEDS) {
    const { random, bytes, steps, stepsAfter, restrictions } = randomMap(seed)
    const { graph } = await engineOn(bytes)
    const arcOf = ({ way, backwards }) => 2 * way + Number(backwards)
    const endsWith = (drive, part) => part.every((step, at) => drive.at(at - part.length) === step)
    const breaks = (drive, next, { steps: path, isOnly }) =>
      isOnly
        ? path.some((step, at) => at > 0 && step !== next && endsWith(drive, path.slice(0, at)))
        : endsWith([...drive, next], path)

    for (let tries = 0; tries < 60; tries++) {
      const profile = random.pick(PROFILES)
      const drive = [random.pick(steps)]
      for (let state = arcOf(drive[0]); drive.length < 30;) {
        const options = stepsAfter(drive.at(-1)).flatMap((next) => {
          const broken = restrictions.find((rule) => rule.profiles.includes(profile) && breaks(drive, next, rule))
          const turn = turnsOf(graph, state).find((turn) => arcOfState(graph, graph.turnTargets[turn]) === arcOf(next))
          if (Boolean(broken) === (turn !== undefined && !(graph.turnBans[turn] & TRAITS[profile].bit)))
            expect.fail(`Map ${seed}, ${profile}: ${[...drive, next].map(arcOf)} is judged wrongly`)
          outcomes[broken ? (broken.steps.length > 2 ? 'bannedAlongWays' : 'bannedAtNode') : 'allowed']++
          return broken ? [] : [{ next, target: graph.turnTargets[turn] }]
        })
        if (options.length === 0) break
        const { next, target } = random.pick(options)
        drive.push(next)
        state = target
      }
    }
  }
  expect(Math.min(...Object.values(outcomes))).toBeGreaterThan(SEEDS.length)
})
