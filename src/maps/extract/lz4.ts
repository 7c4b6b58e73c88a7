const SHORTEST_MATCH = 4

/** Unpacks one block in the LZ4 block format, which Node's zlib does not read. */
export function unpackLz4(packed: Uint8Array, size: number): Buffer {
  const unpacked = Buffer.alloc(size)
  let read = 0
  let written = 0
  const lengthFrom = (nibble: number) => {
    let length = nibble
    if (nibble === 15)
      do length += packed[read]
      while (packed[read++] === 255)
    return length
  }

  while (read < packed.length) {
    const token = packed[read++]
    const literals = lengthFrom(token >> 4)
    unpacked.set(packed.subarray(read, read + literals), written)
    read += literals
    written += literals
    if (read >= packed.length) break

    const back = packed[read++] | (packed[read++] << 8)
    const end = written + lengthFrom(token & 15) + SHORTEST_MATCH
    if (back === 0 || back > written || end > size) throw new Error('bad LZ4 data')
    for (; written < end; written++) unpacked[written] = unpacked[written - back]
  }
  if (written !== size) throw new Error('bad LZ4 data')
  return unpacked
}
