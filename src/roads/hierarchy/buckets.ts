import { groupIndexes, NumberList } from '../graph/number-list'
import type { Labels } from './search'

/** Targets that lie together are passed over together, when a vertex is out of the way for all of them. */
const CLUSTER_SIZE = 16

/** The labels of many targets, filed by vertex, so that one search finds the ways to them all (Knopp et al., 2007). */
export class Buckets {
  /** The targets, cluster by cluster. */
  private readonly clustered: number[]
  /** By target, its weight from the top. Without it, one target in a private yard would stand for its whole cluster. */
  private readonly handicaps: Float64Array
  private readonly bucketOfVertex = new Map<number, number>()
  /** A run is the labels that one cluster has in one bucket. Each bucket's runs, and each run's labels, as `Groups`. */
  private readonly runStarts: Int32Array
  private readonly labelStarts: Int32Array
  /** By run. */
  private readonly clusters: Int32Array
  private readonly leastWeights: Float64Array
  /** By label. */
  private readonly targets: Int32Array
  private readonly weights: Float64Array
  private readonly ticks: Int32Array

  constructor(labelsOfTargets: Labels[]) {
    // Nested dissection gives neighbours similar ranks, but for the lowest, which go to dead ends all over the map.
    const locality = labelsOfTargets.map(({ vertices }) => vertices[vertices.length >> 3])
    this.clustered = [...locality.keys()].filter((target) => locality[target] !== undefined)
    this.clustered.sort((a, b) => locality[a] - locality[b])

    this.handicaps = new Float64Array(labelsOfTargets.map(({ weights }) => weights.at(-1) ?? 0))

    const [buckets, places, labels] = [0, 1, 2].map(() => new NumberList(Int32Array))
    this.clustered.forEach((target, place) =>
      labelsOfTargets[target].vertices.forEach((vertex, label) => {
        if (!this.bucketOfVertex.has(vertex)) this.bucketOfVertex.set(vertex, this.bucketOfVertex.size)
        buckets.push(this.bucketOfVertex.get(vertex)!)
        places.push(place)
        labels.push(label)
      }),
    )
    const { starts, items } = groupIndexes(buckets.toArray(), this.bucketOfVertex.size)
    this.targets = items.map((item) => this.clustered[places.values[item]])
    this.ticks = items.map((item, at) => labelsOfTargets[this.targets[at]].ticks[labels.values[item]])
    this.weights = new Float64Array(items.length).map(
      (_, at) => labelsOfTargets[this.targets[at]].weights[labels.values[items[at]]],
    )

    const [labelStarts, clusters, leastWeights]: number[][] = [[], [], []]
    this.runStarts = new Int32Array(starts.length)
    for (let bucket = 0; bucket + 1 < starts.length; this.runStarts[++bucket] = clusters.length)
      for (let at = starts[bucket]; at < starts[bucket + 1]; at++) {
        const cluster = Math.floor(places.values[items[at]] / CLUSTER_SIZE)
        if (at === starts[bucket] || cluster !== clusters[clusters.length - 1]) {
          labelStarts.push(at)
          clusters.push(cluster)
          leastWeights.push(Infinity)
        }
        const run = clusters.length - 1
        leastWeights[run] = Math.min(leastWeights[run], this.weights[at] - this.handicaps[this.targets[at]])
      }
    labelStarts.push(items.length)
    this.labelStarts = Int32Array.from(labelStarts)
    this.clusters = Int32Array.from(clusters)
    this.leastWeights = Float64Array.from(leastWeights)
  }

  /** Lowers each target's weight and time to those of the best way from `source`. Of equals, the lowest top wins. */
  improve(source: Labels, rowWeights: Float64Array, rowTicks: Int32Array): void {
    const { runStarts, labelStarts, clusters, leastWeights, targets, weights, ticks } = this
    const worstInCluster = new Float64Array(Math.ceil(this.clustered.length / CLUSTER_SIZE)).fill(Infinity)
    for (let label = 0; label < source.vertices.length; label++) {
      const bucket = this.bucketOfVertex.get(source.vertices[label])
      if (bucket === undefined) continue
      const weight = source.weights[label]
      const time = source.ticks[label]
      for (let run = runStarts[bucket], last = runStarts[bucket + 1]; run < last; run++) {
        if (weight + leastWeights[run] >= worstInCluster[clusters[run]]) continue
        let isImproved = false
        for (let at = labelStarts[run], end = labelStarts[run + 1]; at < end; at++) {
          const target = targets[at]
          if (weight + weights[at] >= rowWeights[target]) continue
          rowWeights[target] = weight + weights[at]
          rowTicks[target] = time + ticks[at]
          isImproved = true
        }
        if (isImproved) worstInCluster[clusters[run]] = this.worstIn(clusters[run], rowWeights)
      }
    }
  }

  private worstIn(cluster: number, rowWeights: Float64Array): number {
    const end = Math.min((cluster + 1) * CLUSTER_SIZE, this.clustered.length)
    let worst = -Infinity
    for (let place = cluster * CLUSTER_SIZE; place < end; place++) {
      const target = this.clustered[place]
      const weight = rowWeights[target] - this.handicaps[target]
      if (weight > worst) worst = weight
    }
    return worst
  }
}
