import { describe, expect, it } from 'vitest'
import { tagsOf } from '../../src/maps/extract/elements'
import { passageOf } from '../../src/roads/profile/barriers'
import { DrivingSides } from '../../src/roads/profile/driving-side'
import { bansOf } from '../../src/roads/profile/restrictions'
import { metresOf, secondsOf, tonnesOf } from '../../src/roads/profile/units'
import { mattersToRoad, roadOf } from '../../src/roads/profile/ways'
import { osmPbf } from '../support/osm-pbf'
import { engineOn, vehicleOf } from '../support/router'

const [VAN, TRUCK] = [vehicleOf({ profile: 'van' }), vehicleOf({ profile: 'truck' })]

/** Through the same filter as a stored map, so that a tag which is read but not kept shows up. */
function verdict(tags, vehicle, direction = 'forward') {
  const all = { ...(!tags.route && { highway: 'residential' }), ...tags }
  const kept = Object.entries(all).filter(([key, value]) => mattersToRoad(key, value, tagsOf(all)))
  const road = roadOf(Object.fromEntries(kept), vehicle, direction)
  return road ? (road.entryPenalty > 0 ? 'only to stop' : 'open') : 'closed'
}

describe('a way', () => {
  it.each([
    [{}, 'open', 'open'],
    [{ access: 'no' }, 'closed', 'closed'],
    [{ access: 'no', motor_vehicle: 'yes' }, 'open', 'open'],
    [{ access: 'private' }, 'only to stop', 'only to stop'],
    [{ motor_vehicle: 'no', goods: 'yes' }, 'open', 'closed'],
    [{ goods: 'no' }, 'closed', 'open'],
    [{ hgv: 'destination' }, 'open', 'only to stop'],
    [{ motor_vehicle: 'agricultural; delivery' }, 'only to stop', 'only to stop'],
    [{ 'hgv:backward': 'no' }, 'open', 'open'],
    [{ 'hgv:forward': 'no' }, 'open', 'closed'],
    [{ 'motor_vehicle:conditional': 'no @ (22:00-06:00)' }, 'open', 'open'],
    [{ 'motor_vehicle:conditional': 'no @ (weight>7.5)' }, 'open', 'closed'],
    [{ 'hgv:conditional': 'destination @ (length > 12 m AND weight >= 3.5)' }, 'open', 'only to stop'],
    [{ highway: 'pedestrian' }, 'closed', 'closed'],
    [{ highway: 'pedestrian', access: 'yes' }, 'closed', 'closed'],
    [
      { highway: 'pedestrian', 'vehicle:conditional': 'yes @ (Mo-Fr 06:00-11:00; Sa 06:00-09:00)' },
      'only to stop',
      'only to stop',
    ],
    [
      { highway: 'pedestrian', motor_vehicle: 'no', 'goods:conditional': 'delivery @ 6:00-10:00' },
      'only to stop',
      'closed',
    ],
    [
      { highway: 'pedestrian', motor_vehicle: 'no', 'access:conditional': 'delivery @ 6:00-10:00' },
      'only to stop',
      'only to stop',
    ],
    [{ highway: 'footway' }, 'closed', 'closed'],
    [{ highway: 'construction' }, 'closed', 'closed'],
    [{ highway: 'track' }, 'only to stop', 'only to stop'],
    [{ highway: 'track', tracktype: 'grade5' }, 'closed', 'closed'],
    [{ highway: 'service', service: 'emergency_access' }, 'closed', 'closed'],
    [{ maxheight: `13'` }, 'open', 'closed'],
    [{ maxheight: 'default', 'maxheight:physical': '2.4' }, 'closed', 'closed'],
    [{ maxheight: 'none' }, 'open', 'open'],
    [{ maxwidth: '2.2' }, 'open', 'closed'],
    [{ 'maxlength:hgv': '5' }, 'open', 'closed'],
    [{ maxweight: '3.5' }, 'open', 'closed'],
    [{ maxweightrating: '2.8' }, 'closed', 'closed'],
    [{ maxweight: '2', 'maxweight:hgv': '40' }, 'closed', 'open'],
    [{ 'maxweightrating:hgv': '7.5', 'maxweightrating:hgv:conditional': 'none @ destination' }, 'open', 'only to stop'],
    [{ route: 'ferry' }, 'open', 'open'],
    [{ route: 'ferry', foot: 'yes' }, 'closed', 'closed'],
    [{ route: 'ferry', foot: 'yes', motorcar: 'yes', hgv: 'no' }, 'open', 'closed'],
  ])('with %j is %s for a van and %s for a truck', (tags, van, truck) => {
    expect([verdict(tags, VAN), verdict(tags, TRUCK)]).toEqual([van, truck])
  })

  it.each([
    [{ oneway: 'yes' }, 'open', 'closed'],
    [{ oneway: '-1' }, 'closed', 'open'],
    [{ oneway: 'reversible' }, 'closed', 'closed'],
    [{ oneway: 'yes', 'oneway:bicycle': 'no' }, 'open', 'closed'],
    [{ 'oneway:hgv': 'yes' }, 'open', 'closed'],
    [{ junction: 'roundabout' }, 'open', 'closed'],
    [{ junction: 'circular', oneway: 'no' }, 'open', 'open'],
    [{ highway: 'motorway' }, 'open', 'closed'],
  ])('with %j is %s forwards and %s backwards', (tags, forward, backward) => {
    expect([verdict(tags, TRUCK), verdict(tags, TRUCK, 'backward')]).toEqual([forward, backward])
  })
})

it.each([
  [{ barrier: 'bollard' }, false, false],
  [{ barrier: 'bollard', bollard: 'rising' }, true, true],
  [{ barrier: 'bollard', motor_vehicle: 'delivery' }, true, true],
  [{ barrier: 'bollard', access: 'private' }, false, false],
  [{ barrier: 'gate', access: 'private' }, true, true],
  [{ barrier: 'lift_gate', locked: 'yes' }, false, false],
  [{ barrier: 'height_restrictor', maxheight: '280 cm' }, true, false],
  [{ maxwidth: `6'6"` }, false, false],
  [{ barrier: 'cattle_grid' }, true, true],
])('a node with %j lets a van pass: %s, and a truck: %s', (tags, van, truck) => {
  expect([VAN, TRUCK].map((vehicle) => Boolean(passageOf(tags, vehicle)))).toEqual([van, truck])
})

it.each([
  [{ restriction: 'no_left_turn' }, [1, 2]],
  [{ restriction: 'no_left_turn', except: 'bicycle; goods' }, [2]],
  [{ restriction: 'no_left_turn', except: 'motorcar' }, [2]],
  [{ type: 'restriction:hgv', restriction: 'only_right_turn' }, [2]],
  [{ type: 'restriction:bus', restriction: 'no_u_turn' }, []],
  [{ 'restriction:bicycle': 'no_u_turn' }, []],
  [{ restriction: 'no_right_turn_on_red' }, []],
  [{ 'restriction:conditional': 'no_left_turn @ (07:00-09:00)' }, [1, 2]],
  [{ 'restriction:conditional': 'no_left_turn @ (length > 12)' }, [2]],
])('a restriction with %j binds the profiles %j', (tags, bits) => {
  expect(bansOf(tagsOf({ type: 'restriction', ...tags })).map(({ bit }) => bit)).toEqual(bits)
})

it('reads sizes and durations in their usual units', () => {
  const near = (...values) => values.map((value) => expect.closeTo(value, 2))
  expect(['3,5', '3.5 m', '350cm', `11'6"`, '11 ft 6 in', '11′ 6″'].map(metresOf)).toEqual(
    near(3.5, 3.5, 3.5, 3.505, 3.505, 3.505),
  )
  expect(['7,5', '7.5t', '7500 kg', '10,000 lbs', '10 st'].map(tonnesOf)).toEqual(near(7.5, 7.5, 7.5, 4.536, 9.072))
  expect(['20', '01:30', '0:10:30', 'PT1H5M', 'often'].map(secondsOf)).toEqual([1200, 5400, 630, 3900, undefined])
})

describe('left-hand traffic', () => {
  it('follows the country, also on the coast and on small islands', () => {
    const sides = new DrivingSides()
    const left = [[-0.12, 51.5], [1.33, 51.12], [139.77, 35.68], [151.28, -33.89], [103.85, 1.29], [14.51, 35.9], [114.17, 22.3], [31.13, -26.32]] // prettier-ignore
    const right = [[1.85, 50.96], [11.57, 48.14], [-76.6, 39.3], [113.26, 23.13], [30.06, -1.95], [-30, 0]] // prettier-ignore
    expect(left.filter(([x, y]) => !sides.keepsLeft(x, y))).toEqual([])
    expect(right.filter(([x, y]) => sides.keepsLeft(x, y))).toEqual([])
  })

  it.each([
    ['England', -1.5, 'right'],
    ['Germany', 10, 'left'],
  ])('in %s (%d° east) makes the %s turn the slower', async (_, longitude, slower) => {
    const at = (east, north) => ({ latitude: 52.5 + north / 1000, longitude: longitude + east / 1000 })
    const arms = [at(0, -2), at(-2, 0), at(2, 0)]
    const { forVehicle } = await engineOn(
      osmPbf(arms.map((end) => ({ tags: { highway: 'tertiary' }, points: [at(0, 0), end] }))),
    )
    const [, left, right] = forVehicle({}).router.table(arms, [arms[0]], () => {}).tenths
    expect(Math.abs(left - right)).toBe(30)
    expect(left > right ? 'left' : 'right').toBe(slower)
  })
})
