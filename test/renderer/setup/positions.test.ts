import { afterEach, expect, test } from 'vitest'
import { usersDatum } from '../../../src/renderer/ui/datum'
import { readPosition, writePosition } from '../../../src/renderer/ui/forms/read-position'

afterEach(() => void (usersDatum.value = 'wgs84'))

test('a pair with the longitude first points to the setting', () => {
  expect(readPosition('112.98,28.19')).toEqual({ error: expect.stringContaining('Amap or Baidu') })
})

test.each([
  ['gcj02', 112.9745],
  ['bd09', 112.968],
] as const)('%s is read in either order, and written as it was pasted', (datum, longitude) => {
  usersDatum.value = datum
  const reading = readPosition('112.98,28.19')
  expect(reading).toMatchObject({ value: { longitude: expect.closeTo(longitude, 3) } })
  expect(readPosition('28.19, 112.98')).toEqual(reading)
  const written = writePosition('value' in reading ? reading.value : undefined)
    .split(',')
    .map(Number)
  expect(written).toEqual([expect.closeTo(112.98, 4), expect.closeTo(28.19, 4)])
})

test('a position outside China survives being shown and typed again', () => {
  usersDatum.value = 'gcj02'
  const london = { latitude: 51.5, longitude: -0.1 }
  expect(readPosition(writePosition(london))).toEqual({ value: london })
})
