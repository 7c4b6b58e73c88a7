// Stores an object of typed arrays: its outline as JSON, and then the bytes of each array in turn.
import { closeSync, fsyncSync, openSync, readSync, writeFileSync } from 'node:fs'
import { crc32 } from 'node:zlib'

const KINDS = { Uint8Array, Int32Array, Float32Array, Float64Array }
/** The outline's size and checksum. */
const PREFIX_BYTES = 8

interface Placeholder {
  $array: keyof typeof KINDS
  length: number
  checksum: number
}

export class DamagedFile extends Error {}

const bytesOf = (array: ArrayBufferView) => new Uint8Array(array.buffer, array.byteOffset, array.byteLength)
const isPlaceholder = (value: unknown): value is Placeholder => value instanceof Object && '$array' in value

export function writeArrayFile(path: string, content: object): void {
  const arrays: Uint8Array[] = []
  const outline = Buffer.from(
    JSON.stringify(content, (_, value) => {
      if (!ArrayBuffer.isView(value)) return value
      const bytes = bytesOf(value)
      arrays.push(bytes)
      return { $array: value.constructor.name, length: (value as Uint8Array).length, checksum: crc32(bytes) }
    }),
  )
  const file = openSync(path, 'w')
  try {
    for (const bytes of [bytesOf(Uint32Array.of(outline.length, crc32(outline))), outline, ...arrays])
      writeFileSync(file, bytes)
    fsyncSync(file)
  } finally {
    closeSync(file)
  }
}

export function readArrayFile<Content>(path: string): Content {
  const file = openSync(path, 'r')
  function fill<View extends ArrayBufferView>(view: View, checksum?: number): View {
    const bytes = bytesOf(view)
    for (let filled = 0, read; filled < bytes.length; filled += read)
      if (!(read = readSync(file, bytes.subarray(filled)))) throw new DamagedFile(`${path} ends too early`)
    if (checksum !== undefined && crc32(bytes) !== checksum) throw new DamagedFile(`${path} fails its checksum`)
    return view
  }
  try {
    const [size, checksum] = fill(new Uint32Array(PREFIX_BYTES / 4))
    return JSON.parse(fill(Buffer.alloc(size), checksum).toString(), (_, value) =>
      isPlaceholder(value) ? fill(new KINDS[value.$array](value.length), value.checksum) : value,
    )
  } finally {
    closeSync(file)
  }
}
