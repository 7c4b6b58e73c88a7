import fc from 'fast-check'
import { expect, test } from 'vitest'
import { decode, encode, frame, unframe } from '../../src/wire/codec'

const { value } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    fc.oneof(
      fc.string({ unit: 'grapheme' }),
      fc.integer(),
      fc.boolean(),
      fc.constant(null),
      fc.uint8Array(),
      fc.float64Array(),
    ),
    fc.array(tie('value')),
    fc.dictionary(fc.string(), tie('value')),
  ),
}))

test('any value comes back as it was sent, and the original is left alone', () => {
  fc.assert(
    fc.property(value, (sent) => {
      const before = structuredClone(sent)
      expect(decode(encode(sent))).toEqual(before)
      expect(sent).toEqual(before)
    }),
    { seed: 1 },
  )
})

test('keeps undefined, infinite distances, and only the viewed part of a buffer', () => {
  expect(decode(encode(undefined))).toBeUndefined()
  const table = new Float64Array([1, Infinity, 3]).subarray(1)
  expect(decode(encode({ odd: Buffer.from('abc'), table }))).toEqual({
    odd: new Uint8Array([97, 98, 99]),
    table: new Float64Array([Infinity, 3]),
  })
})

test('refuses a message that is cut short', () => {
  const message = encode({ bytes: new Uint8Array(10) })
  for (let length = 0; length < message.length; length++) expect(() => decode(message.subarray(0, length))).toThrow()
})

test('refuses an array that is addressed to a prototype', () => {
  const header = { value: {}, arrays: [{ path: ['__proto__', 'toString'], type: 'Uint8Array', size: 0 }] }
  expect(() => decode(Buffer.concat(frame(new TextEncoder().encode(JSON.stringify(header)))))).toThrow('damaged')
})

test('messages survive however a stream cuts them', () => {
  fc.assert(
    fc.property(fc.array(fc.uint8Array()), fc.infiniteStream(fc.integer({ min: 1, max: 40 })), (messages, sizes) => {
      const received = []
      const take = unframe((message) => received.push(new Uint8Array(message)))
      const stream = new Uint8Array(Buffer.concat(messages.flatMap(frame)))
      for (let offset = 0; offset < stream.length;) take(stream.subarray(offset, (offset += sizes.next().value)))
      expect(received).toEqual(messages)
    }),
    { seed: 1 },
  )
})
