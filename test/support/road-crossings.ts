import { osmPbf } from './osm-pbf'
import { townPoint } from './road-town'

const way = (path, tags) => ({
  tags: { highway: 'residential', ...tags },
  points: path.split(' ').map((point) => townPoint(...point.split(',').map(Number))),
})

// A dual carriageway with two gaps, and side streets behind a banned turn, a bollard and a one-way street.
const eastbound = way('0,0 0.5,0 1,0', { highway: 'primary', oneway: 'yes', name: 'Große Straße' })
const gap = way('1,0 1,0.05', { highway: 'primary' })
const westbound = way('1,0.05 0.5,0.05 0,0.05 0,0', { highway: 'primary', oneway: 'yes' })
const farEnd = way('1,0 1.5,0 2,0 2,0.05 1,0.05', { highway: 'primary', oneway: 'yes' })
const banned = way('1,0 1,-1')
const WAYS = [
  eastbound,
  gap,
  westbound,
  farEnd,
  banned,
  way('1.5,0 1.5,-1 1,-1'),
  way('0.5,0 0.5,-0.5 0.5,-1 1,-1'),
  way('0.5,0.05 0.5,1', { highway: 'secondary', maxheight: '3' }),
  way('0,0.05 0,1 0.5,1', { highway: 'tertiary' }),
]
const restriction = (kind, from, via, to) => ({
  tags: { type: 'restriction', restriction: kind },
  members: Object.entries({ from, via, to }),
})

export const CROSSING_PLACES = {
  Depot: townPoint(0.7, 0),
  Opposite: townPoint(0.7, 0.05),
  South: townPoint(1, -0.2),
  Bollard: townPoint(0.5, -0.9),
  North: townPoint(0.5, 0.9),
}

export const crossingsExtract = () =>
  osmPbf(WAYS, {
    tagged: [
      { point: townPoint(0.5, -0.5), tags: { barrier: 'bollard' } },
      { point: townPoint(2, 0), tags: { highway: 'traffic_signals' } },
    ],
    relations: [
      restriction('no_u_turn', eastbound, gap, westbound),
      restriction('no_right_turn', eastbound, townPoint(1, 0), banned),
    ],
    blocks: ['nodes', 'ways', 'relations'],
  })
