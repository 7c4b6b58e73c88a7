import { constants, crc32, deflateSync, inflateSync } from 'node:zlib'
import type { LegShapes } from '../domain/model'
import { Failure } from '../wire/failure'

/** JSON, as text or compressed. */
export type Stored = string | Uint8Array

/** SQLite checks its own structure but not what we put in it, so damage there shows only on reading. */
export class DamagedValue extends Failure {
  /** How many this thread has met. Some are passed over, and this is how the service hears of those. */
  static count = 0

  constructor(cause?: unknown) {
    super('storage', 'This entry is damaged in the database. A backup may hold an undamaged copy.', { cause })
    DamagedValue.count++
  }
}

function unlessDamaged<Value>(read: () => Value): Value {
  try {
    return read()
  } catch (error) {
    throw new DamagedValue(error)
  }
}

/** For one of many values, whose damage must not hide the others. */
export function skipIfDamaged<Value>(read: () => Value): Value | undefined {
  try {
    return read()
  } catch (error) {
    if (!(error instanceof DamagedValue)) throw error
    return undefined
  }
}

/** Compressed JSON, which has a checksum of its own. */
export const pack = (value: unknown): Uint8Array => deflateSync(JSON.stringify(value), { level: 3 })

const sealOf = (json: string) => `/*${crc32(json).toString(16).padStart(8, '0')}*/`
const SEAL_LENGTH = sealOf('').length

/** JSON text with its checksum in a closing comment, which SQLite's JSON functions accept. */
export function seal(value: unknown): string {
  const json = JSON.stringify(value)
  return json + sealOf(json)
}

/** Text from earlier releases has no checksum. */
function unsealed(text: string): string {
  if (!text.endsWith('*/')) return text
  const json = text.slice(0, -SEAL_LENGTH)
  if (!text.endsWith(sealOf(json))) throw new Error('The checksum does not match')
  return json
}

export const parseStored = <Value>(json: Stored): Value =>
  unlessDamaged(() => JSON.parse(typeof json === 'string' ? unsealed(json) : inflateSync(json).toString()))

/** Throws as `parseStored` would, in a fraction of its time. */
export function checkStored(stored: Stored): void {
  if (typeof stored === 'string') parseStored(stored)
  else unlessDamaged(() => inflateSync(stored))
}

/** Groups the first bytes of all the words, then the second, and so on, since the high bytes are much alike. */
export function packWords(words: Uint32Array): Uint8Array {
  const { length } = words
  const planes = new Uint8Array(4 * length)
  for (let byte = 0; byte < 4; byte++)
    for (let at = 0; at < length; at++) planes[byte * length + at] = words[at] >>> (8 * byte)
  return deflateSync(planes, { strategy: constants.Z_RLE })
}

export function unpackWords(packed: Uint8Array, length: number): Uint32Array {
  const planes = unlessDamaged(() => inflateSync(packed, { chunkSize: 4 * length + 64 }))
  if (planes.length !== 4 * length) throw new DamagedValue()
  const words = new Uint32Array(length)
  for (let at = 0; at < length; at++)
    words[at] =
      planes[at] | (planes[length + at] << 8) | (planes[2 * length + at] << 16) | (planes[3 * length + at] << 24)
  return words
}

/** Roads are drawn to five decimals of a degree. */
const STEPS_PER_DEGREE = 1e5

/** A leg as whole steps from point to point, or as it came if that would round it. */
type PackedLeg = [key: string, numbers: number[], inSteps: boolean]

export function packShapes(shapes: LegShapes): Uint8Array {
  const legs = Object.entries(shapes).map(([key, degrees]): PackedLeg => {
    const whole = degrees.map((value) => Math.round(value * STEPS_PER_DEGREE))
    const isExact = whole.every((value, at) => Math.abs(value) < 2 ** 31 && value / STEPS_PER_DEGREE === degrees[at])
    return [key, isExact ? whole.map((value, at) => value - (at < 2 ? 0 : whole[at - 2])) : degrees, isExact]
  })
  return pack(legs)
}

export function parseShapes(stored: Stored): LegShapes {
  if (typeof stored === 'string') return parseStored(stored)
  const legs = parseStored<PackedLeg[]>(stored).map(([key, numbers, inSteps]) => {
    const reached = [0, 0]
    return [key, inSteps ? numbers.map((step, at) => (reached[at % 2] += step) / STEPS_PER_DEGREE) : numbers]
  })
  return Object.fromEntries(legs)
}
