import Sqlite from 'better-sqlite3'
import { groupBy } from '../../domain/collections'
import { AREA_KINDS, FIRST_ZOOM, TILE_ZOOMS, tileZoomFor, type Look, type Shape } from '../../domain/street-map'
import { readShapes } from '../../wire/street-tile'
import type { Collector, OsmNode, OsmRelation, OsmWay } from '../extract/elements'
import { runsOf } from '../extract/runs'
import { Areas } from './areas'
import { cutIntoTiles, tileWidth } from './clipping'
import { landAndSea } from './coast'
import { areaOf, joined, projected, projectX, projectY, simplified, type Bounds, type Line } from './geometry'
import { kindOf, lineLookOf, placeLookOf } from './kinds'
import { DRAWING_VERSION, readTile, TileTable } from './tile-table'

/** Lines are joined within squares of about 25 km, so that only one square's are in memory at a time. */
const JOINING_ZOOM = 10
const JOINING_WIDTH = tileWidth(JOINING_ZOOM)
/** Wider views name no streets, and show no slip roads. */
const FIRST_DETAILED_ZOOM = 11

/** The closest first. Sizes are in the street map's units, and come to a pixel or less when a tile is drawn. */
const LEVELS = TILE_ZOOMS.toReversed().map((zoom, place) => {
  const width = tileWidth(zoom)
  return {
    zoom,
    /** Tiles overlap, or seams would show in their areas. */
    margin: width / 256,
    ...(place === 0
      ? { coarseness: 0, tolerance: 2, smallestArea: 0 }
      : { coarseness: Math.log2(width / 4096), tolerance: width / 2560, smallestArea: (width / 256) ** 2 }),
  }
})
type Level = (typeof LEVELS)[number]

const isDrawnAt = ({ zoom }: Level, { kind }: Look) => zoom >= (tileZoomFor(FIRST_ZOOM[kind]) ?? 0)

const linesOf = (way: OsmWay) =>
  runsOf(way.points())
    .filter(({ length }) => length >= 4)
    .map(projected)

/** One shape for each look, with its lines joined, so that a street is long enough for its name. */
function merged(shapes: Shape[]): Shape[] {
  const groups = groupBy(shapes, ({ kind, name, isTunnel, isLink }) => `${kind} ${isTunnel} ${isLink} ${name}`)
  return [...groups.values()].map((group) => ({ ...group[0], parts: joined(group.flatMap(({ parts }) => parts)) }))
}

/** Writes the street map of an extract to a new file. Call `finish` after the last element, and `close` in any case. */
export class DrawingCollector implements Collector {
  private readonly tiles: TileTable
  /** In a temporary database. */
  private readonly unjoined: TileTable
  private readonly areas = new Areas((area) => this.addArea(area))
  private readonly coastlines: Line[] = []
  /** Of the nodes that have tags, in the extract's units. Unlike ways, they seldom reach beyond its edge. */
  private readonly extent = { west: Infinity, south: Infinity, east: -Infinity, north: -Infinity }

  constructor(path: string) {
    this.tiles = new TileTable(new Sqlite(path))
    this.unjoined = new TileTable(new Sqlite(''))
  }

  relation(relation: OsmRelation): void {
    const kind = relation.tags.get('type') === 'multipolygon' && kindOf(relation.tags)
    if (kind && AREA_KINDS.includes(kind)) this.areas.expect(kind, relation)
  }

  node({ tags, x, y }: OsmNode): void {
    const { extent } = this
    extent.west = Math.min(extent.west, x)
    extent.east = Math.max(extent.east, x)
    extent.south = Math.min(extent.south, y)
    extent.north = Math.max(extent.north, y)
    const look = placeLookOf(tags)
    if (!look) return
    const parts = [[projectX(x), projectY(y)]]
    for (const level of LEVELS) if (isDrawnAt(level, look)) this.addToTiles(level, look, parts)
  }

  way(way: OsmWay): void {
    this.areas.offer(way)
    if (way.tags.get('natural') === 'coastline')
      this.coastlines.push(...linesOf(way).map((line) => simplified(line, 2)))
    const kind = kindOf(way.tags)
    if (!kind) return
    if (AREA_KINDS.includes(kind)) return this.areas.addClosedWay(kind, way)
    const look = lineLookOf(kind, way.tags)
    if (!look) return
    for (const line of linesOf(way)) {
      const square = { z: JOINING_ZOOM, x: Math.floor(line[0] / JOINING_WIDTH), y: Math.floor(line[1] / JOINING_WIDTH) }
      this.unjoined.add(square, look, [line])
    }
  }

  /** Completes and closes the file. */
  finish(onProgress: (fraction: number) => void = () => {}): void {
    this.areas.finish()
    if (this.coastlines.length > 0) {
      const { west, north, east, south } = this.extent
      const extent: Bounds =
        west < east ? [projectX(west), projectY(north), projectX(east), projectY(south)] : [0, 0, 0, 0]
      for (const area of landAndSea(this.coastlines, extent)) this.addArea(area)
    }
    this.unjoined.flush()
    this.unjoined.keys().forEach((key, done, { length }) => {
      onProgress(done / length)
      this.addLines(readShapes(readTile(this.unjoined.db, key)))
    })
    this.tiles.flush()
    this.tiles.db.exec(`PRAGMA user_version = ${DRAWING_VERSION}; COMMIT`)
    this.close()
  }

  close(): void {
    this.unjoined.db.close()
    this.tiles.db.close()
  }

  private addArea(area: Shape): void {
    let rings = area.parts
    for (const level of LEVELS) {
      if (!isDrawnAt(level, area)) return
      rings = rings
        .filter((ring) => Math.abs(areaOf(ring)) > level.smallestArea)
        .map((ring) => simplified(ring, level.tolerance))
        .filter(({ length }) => length >= 8)
      this.addToTiles(level, area, rings)
    }
  }

  /** Each level starts from the one before, which has fewer points to go through. */
  private addLines(shapes: Shape[]): void {
    for (const level of LEVELS) {
      shapes = shapes.filter((shape) => isDrawnAt(level, shape))
      if (level.zoom < FIRST_DETAILED_ZOOM)
        shapes = shapes.flatMap(({ kind, parts, isLink }) => (isLink ? [] : { kind, name: '', parts }))
      if (level === LEVELS[0] || level.zoom < FIRST_DETAILED_ZOOM) shapes = merged(shapes)
      for (const shape of shapes) {
        shape.parts = shape.parts.map((line) => simplified(line, level.tolerance))
        this.addToTiles(level, shape, shape.parts)
      }
    }
  }

  private addToTiles({ zoom, margin, coarseness }: Level, look: Look, parts: Line[]): void {
    cutIntoTiles(parts, { areRings: AREA_KINDS.includes(look.kind), zoom, margin }, (x, y, share) =>
      this.tiles.add({ z: zoom, x, y }, look, share, coarseness),
    )
  }
}

export const drawingCollector = (path: string): DrawingCollector => new DrawingCollector(path)
