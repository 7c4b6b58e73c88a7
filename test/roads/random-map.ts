import { Random } from '../../src/domain/random'
import { osmPbf } from '../support/osm-pbf'
import { townPoint } from '../support/road-town'

const KINDS = ['primary', 'secondary', 'tertiary', 'residential', 'residential', 'service']
const SIGNS = [{ oneway: 'yes' }, { oneway: '-1' }, { maxheight: '3' }, { hgv: 'no' }, { access: 'destination' }]
const OBSTACLES = [{ barrier: 'bollard' }, { barrier: 'gate' }, { highway: 'traffic_signals' }, { maxweight: '5' }]
const BINDINGS = [
  { tags: (kind) => ({ restriction: kind }), profiles: ['van', 'truck'] },
  { tags: (kind) => ({ restriction: kind, except: 'psv;hgv' }), profiles: ['van'] },
  { tags: (kind) => ({ 'restriction:hgv': kind }), profiles: ['truck'] },
]
const BLOCK_KM = 0.2

/**
 * A grid with gaps and diagonals, whose every way is one segment. On a `regular` one, many routes tie. A restriction
 * has the `steps` that it is about, each of which is a way's number and whether it is driven backwards.
 */
export function randomMap(seed) {
  const random = new Random(seed)
  const [side, regular] = [random.between(3, 11), random.next() < 0.3]
  const wobble = () => (regular ? 0 : 0.4 * random.next())
  const corners = Array.from({ length: side * side }, (_, at) =>
    townPoint(BLOCK_KM * ((at % side) + wobble()), BLOCK_KM * (Math.floor(at / side) + wobble())),
  )
  const ways = corners.flatMap((_, from) =>
    [
      [1, 0.85],
      [side, 0.85],
      [side + 1, 0.1],
    ]
      .filter(
        ([step, chance]) => corners[from + step] && (step === side || (from + 1) % side) && random.next() < chance,
      )
      .map(([step]) => ({
        ends: [from, from + step],
        points: [corners[from], corners[from + step]],
        tags: { highway: regular ? 'residential' : random.pick(KINDS), ...(random.next() < 0.3 && random.pick(SIGNS)) },
      })),
  )
  const steps = ways.flatMap(({ ends, tags }, way) =>
    [
      { way, backwards: false, from: ends[0], to: ends[1], isOpen: tags.oneway !== '-1' },
      { way, backwards: true, from: ends[1], to: ends[0], isOpen: tags.oneway !== 'yes' },
    ].filter(({ isOpen }) => isOpen),
  )
  const stepsAfter = (step) => steps.filter(({ from }) => from === step.to)

  function randomRestriction() {
    const path = [random.pick(steps)]
    for (let length = random.pick([2, 2, 3, 3, 4]); path.length < length;) {
      const onward = stepsAfter(path.at(-1)).filter(({ to }) => path.every(({ from }) => from !== to))
      if (onward.length === 0) return []
      path.push(random.pick(onward))
    }
    const [isOnly, { tags, profiles }] = [random.next() < 0.25, random.pick(BINDINGS)]
    const via = path.length === 2 ? [corners[path[0].to]] : path.slice(1, -1).map(({ way }) => ways[way])
    const members = [
      ['from', ways[path[0].way]],
      ...via.map((member) => ['via', member]),
      ['to', ways[path.at(-1).way]],
    ]
    // Mappers give no direction, so a path that could be entered from either end of its first way is left out.
    const isAmbiguous = path.slice(1).some(({ to }) => to === path[0].from)
    const kind = isOnly ? 'only_straight_on' : 'no_left_turn'
    return isAmbiguous ? [] : [{ steps: path, isOnly, profiles, members, tags: { type: 'restriction', ...tags(kind) } }]
  }

  const restrictions = Array.from({ length: side * 2 }, randomRestriction).flat()
  const tagged = corners.filter(() => random.next() < 0.1).map((point) => ({ point, tags: random.pick(OBSTACLES) }))
  const anywhere = () => townPoint(BLOCK_KM * side * random.next(), BLOCK_KM * side * random.next())
  const places = Array.from({ length: 14 }, () => (random.next() < 0.25 ? random.pick(corners) : anywhere()))
  return { random, steps, stepsAfter, restrictions, places, bytes: osmPbf(ways, { tagged, relations: restrictions }) }
}
