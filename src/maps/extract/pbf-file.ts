import { open, type FileHandle } from 'node:fs/promises'
import { promisify } from 'node:util'
import zlib from 'node:zlib'
import { PbfReader } from 'pbf'
import { InputError } from '../../domain/input-error'
import { messageOf } from '../../wire/failure'
import { damaged, extractError, notAnExtract, unreadable, type Extract } from './faults'
import { unpackLz4 } from './lz4'

/** Where a block's compressed bytes lie in the file. */
export interface BlockPlace {
  type: string
  start: number
  size: number
}

/** The format's own limits. */
const MAX_HEADER_BYTES = 1 << 16
const MAX_BLOCK_BYTES = 1 << 25

const BLOB = { raw: 1, size: 2, zlib: 3, lzma: 4, bzip2: 5, lz4: 6, zstd: 7 }

/** An .osm.pbf file as a list of blocks, which can be unpacked in any order. */
export class PbfFile {
  private constructor(
    readonly extract: Extract,
    private readonly handle: FileHandle,
  ) {}

  static async open(extract: Extract): Promise<PbfFile> {
    const start = Buffer.alloc(512)
    let handle: FileHandle | undefined
    try {
      handle = await open(extract.path)
      await handle.read(start, 0, start.length, 0)
    } catch (error) {
      await handle?.close()
      throw unreadable(extract, error)
    }
    if (start.subarray(0, 64).includes('OSMHeader')) return new PbfFile(extract, handle)
    await handle.close()
    throw notAnExtract(extract, start)
  }

  close(): Promise<void> {
    return this.handle.close()
  }

  async *blocks(): AsyncGenerator<BlockPlace> {
    const { size } = await this.handle.stat()
    for (let at = 0; at < size;) {
      const headerSize = (await this.read(at, 4)).readUInt32BE()
      if (headerSize > MAX_HEADER_BYTES) throw damaged(this.extract, 'a block has no header')
      const header = await this.read(at + 4, headerSize)
      const block = this.decoding(() => readBlockHeader(header, at + 4 + headerSize))
      at = block.start + block.size
      if (at > size) throw damaged(this.extract, 'it ends too early')
      yield block
    }
  }

  async unpack({ start, size }: BlockPlace): Promise<Buffer> {
    const blob = new PbfReader(await this.read(start, size))
    try {
      let [method, unpackedSize] = [0, 0]
      let data: Uint8Array = new Uint8Array()
      for (let field; (field = blob.nextField());)
        if (field === BLOB.size) unpackedSize = blob.readVarint()
        else [method, data] = [field, blob.readBytes()]
      if (unpackedSize > MAX_BLOCK_BYTES) throw new Error('a block is too large')
      return await this.decompress(method, data, unpackedSize)
    } catch (error) {
      throw error instanceof InputError ? error : damaged(this.extract, messageOf(error))
    }
  }

  /** Whatever goes wrong in decoding the file's bytes is the file's fault. */
  decoding<Result>(decode: () => Result): Result {
    try {
      return decode()
    } catch (error) {
      throw damaged(this.extract, messageOf(error))
    }
  }

  private async decompress(method: number, data: Uint8Array, size: number): Promise<Buffer> {
    // One chunk for the whole block saves many trips to the thread pool.
    const options = { chunkSize: Math.max(size + 1, 1 << 14), maxOutputLength: MAX_BLOCK_BYTES }
    switch (method) {
      case BLOB.raw:
        return Buffer.from(data.buffer, data.byteOffset, data.length)
      case BLOB.zlib:
        return promisify(zlib.inflate)(data, options)
      case BLOB.zstd:
        return promisify(zlib.zstdDecompress)(data, options)
      case BLOB.lz4:
        return unpackLz4(data, size)
      case BLOB.lzma:
      case BLOB.bzip2:
        throw extractError(
          this.extract,
          `This extract is compressed with ${method === BLOB.lzma ? 'LZMA' : 'bzip2'}, which Splitload cannot read. Use one with the usual compression.`,
        )
      default:
        throw new Error('a block has no content')
    }
  }

  private async read(start: number, size: number): Promise<Buffer> {
    const { buffer, bytesRead } = await this.handle.read(Buffer.allocUnsafe(size), 0, size, start).catch((error) => {
      throw unreadable(this.extract, error)
    })
    if (bytesRead < size) throw damaged(this.extract, 'it ends too early')
    return buffer
  }
}

function readBlockHeader(bytes: Buffer, start: number): BlockPlace {
  const pbf = new PbfReader(bytes)
  const block = { type: '', start, size: 0 }
  for (let field; (field = pbf.nextField());)
    if (field === 1) block.type = pbf.readString()
    else if (field === 3) block.size = pbf.readVarint()
  if (block.type !== 'OSMHeader' && block.type !== 'OSMData') throw new Error('a block is of no known kind')
  if (block.size > MAX_BLOCK_BYTES) throw new Error('a block is too large')
  return block
}
