import { PbfReader } from 'pbf'
import type { Tags } from './elements'

/** A block's strings. Most are never asked for, so each is decoded on first use. */
export class StringTable {
  private readonly bounds: number[] = []
  private readonly decoded: (string | undefined)[]

  constructor(
    private readonly bytes: Buffer,
    start: number,
    end: number,
  ) {
    const pbf = new PbfReader(bytes)
    for (pbf.pos = start; pbf.nextField(end);) {
      const length = pbf.readVarint()
      this.bounds.push(pbf.pos, (pbf.pos += length))
    }
    this.decoded = new Array(this.bounds.length / 2)
  }

  at(index: number): string {
    return (this.decoded[index] ??= this.bytes.toString('utf8', this.bounds[2 * index], this.bounds[2 * index + 1]))
  }

  /** Returns the indexes, once it is sure that each names a string. */
  checked(indexes: number[]): number[] {
    for (const index of indexes) if (index >= this.decoded.length) throw new Error('a tag has no text')
    return indexes
  }
}

export class BlockTags implements Tags {
  readonly size: number

  constructor(
    private readonly strings: StringTable,
    private readonly keys: number[],
    private readonly values: number[],
  ) {
    if (keys.length !== values.length) throw new Error('a tag has no value')
    this.size = strings.checked(keys).length
    strings.checked(values)
  }

  get(key: string): string | undefined {
    for (let index = 0; index < this.size; index++) if (this.keyAt(index) === key) return this.valueAt(index)
    return undefined
  }

  keyAt(index: number): string {
    return this.strings.at(this.keys[index])
  }

  valueAt(index: number): string {
    return this.strings.at(this.values[index])
  }
}
