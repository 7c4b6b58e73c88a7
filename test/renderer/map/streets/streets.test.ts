import { describe, expect, it } from 'vitest'
import { LabelSpace } from '../../../../src/renderer/map/painting/label-space'
import { streetColoursFor } from '../../../../src/renderer/map/streets/colours'
import { layersOf } from '../../../../src/renderer/map/streets/layers'
import { namesOf } from '../../../../src/renderer/map/streets/names'
import { tileOf, tilesUnder } from '../../../../src/renderer/map/streets/tiles'

const colours = streetColoursFor(false)
const viewAt = (zoom) => ({ origin: { x: 0, y: 0 }, scale: 2 ** zoom, width: 800, height: 600 })
const measure = (text) => 8 * text.length

/** Shapes are a kind, a name and a line in pixels, each in a tile of its own. */
const tilesAt = (zoom, shapes) =>
  shapes.map(([kind, name, line, more]) => tileOf([{ kind, name, parts: [line.map((at) => at / 2 ** zoom)], ...more }]))

const named = (zoom, shapes, space = new LabelSpace(800, 600)) =>
  namesOf(tilesAt(zoom, shapes), viewAt(zoom), { space, colours, measure })

describe('street names', () => {
  it('follow a straight part of the street, and are never upside down', () => {
    const [name, ...others] = named(16, [['residential', 'Mill Lane', [300, 300, 200, 200, 200, 170, 230, 170]]])
    expect(others).toEqual([])
    expect(name.angle).toBeCloseTo(Math.PI / 4, 1)
    expect(Math.abs(name.x - name.y)).toBeLessThan(3)
  })

  it('are left out where the street is too short, too bent or too far away', () => {
    const zigzag = [0, 1, 2, 3, 4, 5, 6].flatMap((step) => [100 + 30 * step, 100 + 30 * (step % 2)])
    expect(named(16, [['residential', 'Mill Lane', [100, 100, 160, 100]]])).toEqual([])
    expect(named(16, [['residential', 'Mill Lane', zigzag]])).toEqual([])
    expect(named(13, [['residential', 'Mill Lane', [100, 100, 400, 100]]])).toEqual([])
  })

  it('stand once where two tiles meet, and again further on', () => {
    const halves = (end) => [
      ['primary', 'High Street', [100, 100, 260, 100]],
      ['primary', 'High Street', [250, 100, end, 100]],
    ]
    expect([400, 790].map((end) => named(16, halves(end)).length)).toEqual([1, 2])
  })

  it('give way to a more important street', () => {
    const crossing = [
      ['residential', 'Mill Lane', [200, 158, 200, 242]],
      ['primary', 'High Street', [150, 200, 250, 200]],
    ]
    expect(named(16, crossing).map(({ text }) => text)).toEqual(['High Street'])
  })

  it('move aside for a route along the street', () => {
    const space = new LabelSpace(800, 600)
    space.takeSegment({ x: 0, y: 200 }, { x: 800, y: 200 })
    const [{ y }] = named(16, [['primary', 'High Street', [100, 200, 300, 200]]], space)
    expect(Math.abs(y - 200)).toBeCloseTo(11)
  })

  it('run downwards and upright in Chinese', () => {
    const names = named(16, [['primary', '建国路', [200, 400, 200, 200]]])
    expect(names.sort((a, b) => a.y - b.y).map(({ text, angle }) => [text, angle])).toEqual([
      ['建', 0],
      ['国', 0],
      ['路', 0],
    ])
  })
})

it('gives the best place for a name to the larger town', () => {
  const towns = [
    ['town', 'Otherby', [402, 300], { population: 900 }],
    ['town', 'Exampleton', [400, 300], { population: 9000 }],
  ]
  expect(named(10, towns)[0]).toMatchObject({ text: 'Exampleton', x: 400, y: 300 })
})

it('draws water beneath streets, and small streets only from nearby', () => {
  const shapes = [
    ['primary', '', [0, 0, 90, 90]],
    ['service', '', [0, 9, 90, 99]],
    ['water', '', [0, 0, 90, 0, 90, 90, 0, 0]],
  ]
  const coloursAt = (zoom) => layersOf(tilesAt(zoom, shapes), viewAt(zoom), colours).map(({ colour }) => colour)
  expect(coloursAt(12)).toEqual([colours.water, colours.middleEdge])
  expect(coloursAt(16)).toEqual([colours.water, colours.minorEdge, colours.majorEdge, colours.middle])
})

it('asks for the tiles under a view, and for none off the world or from far away', () => {
  expect(tilesUnder({ ...viewAt(14), origin: { x: -0.01, y: 0 } }).map(({ z, x, y }) => `${z}/${x}/${y}`)).toEqual([
    '13/0/0',
    '13/0/1',
    '13/1/0',
    '13/1/1',
  ])
  expect(tilesUnder(viewAt(5))).toEqual([])
})
