// Stores an object of typed arrays: its outline as JSON, and then the bytes of each array in turn.
import { closeSync, fsyncSync, openSync, writeFileSync } from 'node:fs'
import { open } from 'node:fs/promises'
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

/** The arrays are read side by side, on the thread pool. */
export async function readArrayFile<Content>(path: string): Promise<Content> {
  const file = await open(path)
  let next = 0
  async function fill<View extends ArrayBufferView>(view: View, checksum?: number): Promise<View> {
    const [bytes, start] = [bytesOf(view), next]
    next += bytes.length
    for (let filled = 0; filled < bytes.length;) {
      const { bytesRead } = await file.read(bytes, filled, Math.min(bytes.length - filled, 2 ** 30), start + filled)
      if (bytesRead === 0) throw new DamagedFile(`${path} ends too early`)
      filled += bytesRead
    }
    if (checksum !== undefined && crc32(bytes) !== checksum) throw new DamagedFile(`${path} fails its checksum`)
    return view
  }

  const fillings: Promise<unknown>[] = []
  try {
    const [size, checksum] = await fill(new Uint32Array(PREFIX_BYTES / 4))
    const content = JSON.parse((await fill(Buffer.alloc(size), checksum)).toString(), (_, value) => {
      if (!isPlaceholder(value)) return value
      const array = new KINDS[value.$array](value.length)
      fillings.push(fill(array, value.checksum))
      return array
    })
    await Promise.all(fillings)
    return content
  } finally {
    await Promise.allSettled(fillings)
    await file.close()
  }
}
