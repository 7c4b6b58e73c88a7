// Earlier releases stored roads as Valhalla's tiles. They are read back as if they were an extract with roads only.
import { readFileSync } from 'node:fs'
import { groupBy } from '../../domain/collections'
import { tagsOf, type Collector, type Member, type OsmNode, type OsmRelation, type OsmWay } from '../extract/elements'
import { MODES, nodeTags, wayTags, type LimitedEdge } from './tags'
import { indexOf, Tile, tileIdOf } from './tile'

/** Tiles have ids below this. The points between junctions have none, and get negative ones. */
const ID_RANGE = 2 ** 46
/** It carries the way's traffic light, as a tile does not say where that stands. */
const secondNodeOf = (way: number) => -1 - way

export function readValhallaTiles(paths: string[], collectors: Collector[], onProgress: (fraction: number) => void) {
  const graph = new TileGraph(paths.map((path) => new Tile(readFileSync(path))))
  for (const relation of graph.restrictions()) for (const collector of collectors) collector.relation?.(relation)
  onProgress(0.25)
  for (const node of graph.taggedNodes()) for (const collector of collectors) collector.node?.(node)
  onProgress(0.5)
  for (const way of graph.ways()) for (const collector of collectors) collector.way?.(way)
}

/** Each pair of opposite edges is a way, with the id of the one that follows their shape. */
class TileGraph {
  private readonly tiles: Map<number, Tile>
  private readonly limits: Map<number, LimitedEdge['limits']>

  constructor(tiles: Tile[]) {
    this.tiles = new Map(tiles.map((tile) => [tile.id, tile]))
    const limits = tiles.flatMap((tile) => tile.limits().map((limit) => ({ ...limit, edge: tile.idOf(limit.edge) })))
    this.limits = groupBy(limits, ({ edge }) => edge)
  }

  *restrictions(): Generator<OsmRelation> {
    const way = (role: string, edge: number): Member => ({ type: 'way', role, id: this.wayOf(edge) })
    const ban = (from: number, via: number[], to: number, key: string): OsmRelation => {
      const node: Member = { type: 'node', role: 'via', id: this.junctionOf(this.edge(from).endNode) }
      const between = via.length > 0 ? via.map((edge) => way('via', edge)) : [node]
      const kind = this.wayOf(from) === this.wayOf(to) ? 'no_u_turn' : 'no_entry'
      const members = [way('from', from), ...between, way('to', to)]
      return { id: 0, tags: tagsOf({ type: 'restriction', [key]: kind }), members }
    }
    for (const { id, edge } of this.edges())
      for (const next of edge.bannedTurns ? this.exitsOf(edge.endNode) : [])
        if (edge.bannedTurns & (1 << this.edge(next).turnNumber)) yield ban(id, [], next, 'restriction')
    for (const tile of this.tiles.values())
      for (const { from, via, to, modes } of tile.bannedPaths())
        for (const [mode, bit] of MODES) if (modes & bit) yield ban(from, via, to, `restriction:${mode}`)
  }

  *taggedNodes(): Generator<OsmNode> {
    const signal = tagsOf({ highway: 'traffic_signals' })
    for (const { id, edge, start } of this.edges()) {
      const tags = nodeTags(this.node(start))
      const hasSignal = edge.followsShape && (edge.endsAtSignal || this.edge(this.reverseOf(id)).endsAtSignal)
      if (Object.keys(tags).length === 0 && !hasSignal) continue
      const { points } = this.tileOf(id).detailsOf(edge)
      const [x, y] = edge.followsShape ? points : points.slice(-2)
      if (Object.keys(tags).length > 0) yield { id: this.junctionOf(start), tags: tagsOf(tags), x, y }
      if (hasSignal) yield { id: secondNodeOf(id), tags: signal, x, y }
    }
  }

  *ways(): Generator<OsmWay> {
    let unusedId = -ID_RANGE
    for (const { id, edge, start } of this.edges()) {
      if (!edge.followsShape) continue
      const { name, speedLimit, points } = this.tileOf(id).detailsOf(edge)
      const between = Array.from({ length: points.length / 2 - 2 }, (_, at) => (at ? unusedId-- : secondNodeOf(id)))
      yield {
        id,
        tags: tagsOf(wayTags(edge, this.edge(this.reverseOf(id)), name, speedLimit)),
        nodeIds: [this.junctionOf(start), ...between, this.junctionOf(edge.endNode)],
        points: () => Int32Array.from(points),
      }
    }
  }

  private *edges(): Generator<{ id: number; edge: LimitedEdge; start: number }> {
    for (const tile of this.tiles.values())
      for (let node = 0; node < tile.nodeCount; node++)
        for (const index of tile.node(node).edges) {
          const edge = this.edge(tile.idOf(index))
          if (!edge.isShortcut) yield { id: tile.idOf(index), edge, start: tile.idOf(node) }
        }
  }

  private exitsOf(node: number): number[] {
    return [node, ...this.node(node).twins]
      .flatMap((twin) => this.node(twin).edges.map((index) => this.tileOf(twin).idOf(index)))
      .filter((id) => !this.edge(id).isShortcut)
  }

  private junctionOf(node: number): number {
    return Math.min(node, ...this.node(node).twins)
  }

  private wayOf(edge: number): number {
    return this.edge(edge).followsShape ? edge : this.reverseOf(edge)
  }

  private reverseOf(edge: number): number {
    const { endNode, reversePlace } = this.edge(edge)
    return this.tileOf(endNode).idOf(this.node(endNode).edges[reversePlace])
  }

  private node(id: number) {
    return this.tileOf(id).node(indexOf(id))
  }

  private edge(id: number): LimitedEdge {
    return Object.assign(this.tileOf(id).edge(indexOf(id)), { limits: this.limits.get(id) ?? [] })
  }

  private tileOf(id: number): Tile {
    const tile = this.tiles.get(tileIdOf(id))
    if (!tile) throw new Error('a tile is missing')
    return tile
  }
}
