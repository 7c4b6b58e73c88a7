import type { LossTable } from '../../problem/problem'
import { piecesOf, type ItemCounts } from '../../problem/solution'
import { IntSet } from '../state/int-lists'

/** Below every priority: the level at which orders that change vehicle are counted. */
export const MOVED_LEVEL = 0
const ROUNDING = 1e-9

/** What a change loses in service, by level. Any loss at a higher level outweighs all those below it. */
export class ServiceLoss {
  private readonly losses: Float64Array
  private readonly levels = new IntSet()
  /** By group: the pieces that were left out at the last commit, and how many more are now. */
  private readonly missing: Float64Array
  private readonly added: Float64Array
  private readonly groups = new IntSet()

  constructor(
    private readonly lossTable: LossTable,
    leftOut: ItemCounts,
  ) {
    this.losses = new Float64Array(lossTable.levelCount)
    this.missing = new Float64Array(lossTable.groupCount)
    this.added = new Float64Array(lossTable.groupCount)
    for (const [item, count] of piecesOf(leftOut)) this.leaveOut(item, count)
    this.commit()
  }

  add(level: number, loss: number): void {
    if (this.levels.add(level)) this.losses[level] = 0
    this.losses[level] += loss
  }

  /** A negative count is a gain. */
  leaveOut(item: number, count: number): void {
    const { first, level, weight, group, groupCount } = this.lossTable
    for (let entry = first[item]; entry < first[item + 1]; entry++) {
      this.add(level[entry], weight[entry] * count)
      if (groupCount === 0) continue
      if (this.groups.add(group[entry])) this.added[group[entry]] = 0
      const before = this.missing[group[entry]] + this.added[group[entry]]
      this.added[group[entry]] += count
      this.add(level[entry] + 1, Math.sign(before + count) - Math.sign(before))
    }
  }

  /** Negative for a gain, positive for a loss, 0 for neither. */
  get verdict(): number {
    let deciding = -1
    for (let place = 0; place < this.levels.length; place++) {
      const level = this.levels.values[place]
      if (level > deciding && Math.abs(this.losses[level]) > ROUNDING) deciding = level
    }
    return deciding < 0 ? 0 : this.losses[deciding]
  }

  commit(): void {
    const { values, length } = this.groups
    for (let place = 0; place < length; place++) this.missing[values[place]] += this.added[values[place]]
    this.rollback()
  }

  rollback(): void {
    this.levels.clear()
    this.groups.clear()
  }
}
