import { PbfReader, PbfWriter } from 'pbf'
import type { NodeColumns } from './data-block'
import { MISSING } from './elements'

/** A lookup decodes one page. Larger pages would save little more memory. */
const NODES_PER_PAGE = 16

/** The index of the last of the ascending `values` that is at most `value`, or -1. */
function lastAtMost(values: Float64Array, value: number): number {
  let low = 0
  let high = values.length
  while (low < high) {
    const middle = (low + high) >>> 1
    if (values[middle] <= value) low = middle + 1
    else high = middle
  }
  return low - 1
}

/** A decoded page. The nodes of a way were often drawn together, so the next one wanted is likely to be here too. */
class Page {
  size = 0
  readonly ids = new Float64Array(NODES_PER_PAGE)
  readonly points = new Int32Array(2 * NODES_PER_PAGE)

  copyPosition(id: number, points: Int32Array, at: number): boolean {
    if (id < this.ids[0]) return false
    for (let node = 0; node < this.size; node++) {
      if (this.ids[node] !== id) continue
      points[at] = this.points[2 * node]
      points[at + 1] = this.points[2 * node + 1]
      return true
    }
    return false
  }
}

/** Some thousands of nodes in order of id, each stored as its difference from the one before. */
class Batch {
  readonly firstId: number
  readonly lastId: number
  private readonly pageIds: Float64Array
  private readonly pageStarts: Uint32Array
  private readonly pbf: PbfReader

  constructor({ ids, xs, ys }: NodeColumns, order: number[], scratch: Uint8Array) {
    this.firstId = ids[order[0]]
    this.lastId = ids[order[order.length - 1]]
    const pages = Math.ceil(order.length / NODES_PER_PAGE)
    this.pageIds = new Float64Array(pages)
    this.pageStarts = new Uint32Array(pages + 1)
    const writer = new PbfWriter(scratch)
    for (let page = 0; page < pages; page++) {
      const first = page * NODES_PER_PAGE
      let id = (this.pageIds[page] = ids[order[first]])
      let x = 0
      let y = 0
      for (let at = first; at < first + NODES_PER_PAGE && at < order.length; at++) {
        const node = order[at]
        writer.writeVarint(ids[node] - id)
        writer.writeSVarint(xs[node] - x)
        writer.writeSVarint(ys[node] - y)
        id = ids[node]
        x = xs[node]
        y = ys[node]
      }
      this.pageStarts[page + 1] = writer.pos
    }
    this.pbf = new PbfReader(writer.finish().slice())
  }

  /** Decodes the page where the id would be. */
  decode(wanted: number, into: Page): void {
    const { pbf } = this
    const page = lastAtMost(this.pageIds, wanted)
    const end = this.pageStarts[page + 1]
    let id = this.pageIds[page]
    let x = 0
    let y = 0
    let size = 0
    for (pbf.pos = this.pageStarts[page]; pbf.pos < end; size++) {
      into.ids[size] = id += pbf.readVarint()
      into.points[2 * size] = x += pbf.readSVarint()
      into.points[2 * size + 1] = y += pbf.readSVarint()
    }
    into.size = size
  }
}

/** The position of every node, in about seven bytes each: a country has a hundred million. */
export class NodePositions {
  private readonly batches: Batch[] = []
  private readonly scratch = new Uint8Array(1 << 18)
  private readonly page = new Page()
  private firstIds = new Float64Array()
  /** The highest id in each batch and all before it. Batches overlap when the file is not sorted. */
  private highestIds = new Float64Array()

  add(nodes: NodeColumns, keep: (x: number, y: number) => boolean): void {
    const { ids, xs, ys } = nodes
    const order: number[] = []
    let ascending = true
    for (let node = 0; node < ids.length; node++) {
      if (keep(xs[node], ys[node])) order.push(node)
      if (node > 0 && ids[node] < ids[node - 1]) ascending = false
    }
    if (!ascending) order.sort((a, b) => ids[a] - ids[b])
    if (order.length > 0) this.batches.push(new Batch(nodes, order, this.scratch))
  }

  pointsOf(ids: number[]): Int32Array {
    if (this.firstIds.length !== this.batches.length) this.index()
    const { page, batches } = this
    const points = new Int32Array(2 * ids.length).fill(MISSING)
    for (let node = 0; node < ids.length; node++) {
      const id = ids[node]
      if (page.copyPosition(id, points, 2 * node)) continue
      for (let at = lastAtMost(this.firstIds, id); at >= 0 && this.highestIds[at] >= id; at--) {
        if (batches[at].lastId < id) continue
        batches[at].decode(id, page)
        if (page.copyPosition(id, points, 2 * node)) break
      }
    }
    return points
  }

  private index(): void {
    this.batches.sort((a, b) => a.firstId - b.firstId)
    this.firstIds = Float64Array.from(this.batches, ({ firstId }) => firstId)
    let highest = -Infinity
    this.highestIds = Float64Array.from(this.batches, ({ lastId }) => (highest = Math.max(highest, lastId)))
  }
}
