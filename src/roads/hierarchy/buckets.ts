import { groupBy } from '../../domain/collections'
import type { Labels } from './search'

interface Bucket {
  start: number
  end: number
}

/** The labels of many targets, filed by vertex, so that one search finds the ways to them all (Knopp et al., 2007). */
export class Buckets {
  private readonly buckets = new Map<number, Bucket>()
  private readonly targets: Int32Array
  private readonly weights: Float64Array
  private readonly ticks: Int32Array

  constructor(labelsOfTargets: Labels[]) {
    const entries = labelsOfTargets.flatMap(({ vertices }, target) =>
      vertices.map((vertex, at) => ({ vertex, target, at })),
    )
    this.targets = new Int32Array(entries.length)
    this.weights = new Float64Array(entries.length)
    this.ticks = new Int32Array(entries.length)
    let filled = 0
    for (const [vertex, group] of groupBy(entries, (entry) => entry.vertex)) {
      this.buckets.set(vertex, { start: filled, end: filled + group.length })
      for (const { target, at } of group) {
        this.targets[filled] = target
        this.weights[filled] = labelsOfTargets[target].weights[at]
        this.ticks[filled++] = labelsOfTargets[target].ticks[at]
      }
    }
  }

  /** Lowers each target's weight and time to those of the best way from `source`. Of equals, the lowest top wins. */
  improve(source: Labels, rowWeights: Float64Array, rowTicks: Int32Array): void {
    const { targets, weights, ticks } = this
    for (let label = 0; label < source.vertices.length; label++) {
      const bucket = this.buckets.get(source.vertices[label])
      if (!bucket) continue
      const weight = source.weights[label]
      const time = source.ticks[label]
      for (let at = bucket.start, end = bucket.end; at < end; at++) {
        const target = targets[at]
        if (weight + weights[at] >= rowWeights[target]) continue
        rowWeights[target] = weight + weights[at]
        rowTicks[target] = time + ticks[at]
      }
    }
  }
}
