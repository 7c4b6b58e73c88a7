/**
 * JSON that can also hold byte and number arrays, without spelling them out as text.
 * A message is the length of a JSON header, the header, and the arrays' bytes.
 */

const ARRAY_TYPES = { Uint8Array, Float64Array }
const LENGTH_BYTES = 4

type Path = (string | number)[]
type Container = Record<string | number, unknown>

interface Header {
  value?: unknown
  arrays: { path: Path; type: keyof typeof ARRAY_TYPES; size: number }[]
}

export function encode(value: unknown): Uint8Array<ArrayBuffer> {
  const arrays: Header['arrays'] = []
  const blocks: Uint8Array[] = []
  const path: Path = []

  /** Replaces each typed array by null, copying only the containers on the way to it. */
  function detach(item: unknown): unknown {
    if (typeof item !== 'object' || item === null) return item
    if (item instanceof Uint8Array || item instanceof Float64Array) {
      const type = item instanceof Float64Array ? 'Float64Array' : 'Uint8Array'
      arrays.push({ path: [...path], type, size: item.byteLength })
      blocks.push(new Uint8Array(item.buffer, item.byteOffset, item.byteLength))
      return null
    }
    let copy: Container | undefined
    for (const key of Array.isArray(item) ? item.keys() : Object.keys(item)) {
      const child = (item as Container)[key]
      if (typeof child !== 'object') continue
      path.push(key)
      const detached = detach(child)
      path.pop()
      if (detached === child) continue
      copy ??= (Array.isArray(item) ? [...item] : { ...item }) as Container
      copy[key] = detached
    }
    return copy ?? item
  }

  const header = new TextEncoder().encode(JSON.stringify({ value: detach(value), arrays } satisfies Header))
  return concatenate([lengthPrefix(header), header, ...blocks])
}

export function decode(message: Uint8Array): unknown {
  let offset = LENGTH_BYTES + readLength(message)
  const header: Header = JSON.parse(new TextDecoder().decode(message.subarray(LENGTH_BYTES, offset)))
  for (const { path, type, size } of header.arrays) {
    if (!Object.hasOwn(ARRAY_TYPES, type) || !(size >= 0 && offset + size <= message.length))
      throw new Error('The message is damaged')
    const copy = new Uint8Array(message.subarray(offset, (offset += size)))
    attach(header, ['value', ...path], type === 'Uint8Array' ? copy : new Float64Array(copy.buffer))
  }
  return header.value
}

/** Follows own properties only, so that a forged path cannot reach a prototype. */
function attach(container: object, [key, ...rest]: Path, array: unknown): void {
  if (!Object.hasOwn(container, key)) throw new Error('The message is damaged')
  if (rest.length > 0) attach((container as Container)[key] as object, rest, array)
  else (container as Container)[key] = array
}

/** What to send down a stream for a message: its length, and itself. */
export const frame = (message: Uint8Array): Uint8Array[] => [lengthPrefix(message), message]

/** Returns a function that takes a stream's chunks and hands on each whole message. */
export function unframe(onMessage: (message: Uint8Array) => void): (chunk: Uint8Array) => void {
  let chunks: Uint8Array[] = []
  let held = 0
  let wanted = LENGTH_BYTES
  return (chunk) => {
    chunks.push(chunk)
    held += chunk.length
    while (held >= wanted) {
      const bytes = chunks.length === 1 ? chunks[0] : concatenate(chunks)
      const end = LENGTH_BYTES + readLength(bytes)
      const whole = end <= held
      chunks = [whole ? bytes.subarray(end) : bytes]
      held = chunks[0].length
      wanted = whole ? LENGTH_BYTES : end
      if (whole) onMessage(bytes.subarray(LENGTH_BYTES, end))
    }
  }
}

function lengthPrefix({ length }: Uint8Array): Uint8Array {
  const prefix = new Uint8Array(LENGTH_BYTES)
  new DataView(prefix.buffer).setUint32(0, length)
  return prefix
}

const readLength = (bytes: Uint8Array) => new DataView(bytes.buffer, bytes.byteOffset, bytes.length).getUint32(0)

function concatenate(blocks: Uint8Array[]): Uint8Array<ArrayBuffer> {
  const joined = new Uint8Array(blocks.reduce((total, block) => total + block.length, 0))
  let offset = 0
  for (const block of blocks) {
    joined.set(block, offset)
    offset += block.length
  }
  return joined
}
