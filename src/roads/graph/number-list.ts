type Numbers = Int32Array | Float32Array | Float64Array | Uint8Array

/** A typed array that grows. Plain arrays take twice the memory, and count against the heap's limit. */
export class NumberList<Kind extends Numbers> {
  length = 0
  /** Valid up to `length`, and until the next push. */
  values: Kind

  constructor(private readonly kind: new (length: number) => Kind) {
    this.values = new kind(1024)
  }

  push(value: number): void {
    if (this.length === this.values.length) {
      const larger = new this.kind(Math.ceil(1.5 * this.length))
      larger.set(this.values)
      this.values = larger
    }
    this.values[this.length++] = value
  }

  toArray(): Kind {
    return this.values.subarray(0, this.length) as Kind
  }
}

/** The items of group `g` are `items[starts[g]]` up to `items[starts[g + 1]]`. */
export interface Groups {
  starts: Int32Array
  items: Int32Array
}

/** Sorts the indexes of `groupOf` by their group, and leaves out those whose group is negative. */
export function groupIndexes(groupOf: Int32Array, groupCount: number): Groups {
  const starts = new Int32Array(groupCount + 1)
  for (let item = 0; item < groupOf.length; item++) if (groupOf[item] >= 0) starts[groupOf[item]]++
  for (let group = 0; group < groupCount; group++) starts[group + 1] += starts[group]
  const items = new Int32Array(starts[groupCount])
  for (let item = groupOf.length - 1; item >= 0; item--) if (groupOf[item] >= 0) items[--starts[groupOf[item]]] = item
  return { starts, items }
}

/** Where `value` stands among the ascending `values` from `low` up to `high`, or -1. */
export function findSorted(values: Int32Array | Float64Array, value: number, low = 0, high = values.length): number {
  const end = high
  while (low < high) {
    const middle = (low + high) >>> 1
    if (values[middle] < value) low = middle + 1
    else high = middle
  }
  return low < end && values[low] === value ? low : -1
}
