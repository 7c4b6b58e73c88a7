import type { GeoPosition } from '../../domain/model'
import { placeKey, type LegShape, type RoadCache } from '../../domain/roads/road-cache'
import { MEASURING, shapeOf, TRACING, type Leg, type PlaceTable, type RoadSource, type Task } from '../source'
import { forEachConcurrently } from './batches'
import { REQUESTS_AT_ONCE, type OsrmClient } from './client'
import { PairTable } from './pair-table'

/** A routing server. It is asked only for what the cache does not hold. */
export class OsrmSource implements RoadSource {
  readonly name: string

  constructor(
    private readonly client: OsrmClient,
    private readonly cache: RoadCache,
  ) {
    this.name = client.name
  }

  async table(places: GeoPosition[], depots: GeoPosition[], task: Task): Promise<PlaceTable> {
    const near = await this.keysNearRoads(places, task)
    const nearRoad = places.map((place) => near.has(placeKey(place)))
    const pairs = new PairTable(places, this.client, this.cache)
    const wanted = [...places.keys()].filter((place) => nearRoad[place])
    // A depot off the map is an error, which should not wait for a whole table.
    if (depots.every((depot) => near.has(placeKey(depot))))
      await pairs.fill({ rows: wanted, columns: wanted }, task.signal, (done) => task.onProgress(MEASURING, done))
    return { nearRoad, metres: pairs.metres, tenths: pairs.tenths }
  }

  async shapes(legs: Leg[], _depots: GeoPosition[], task: Task): Promise<(LegShape | undefined)[]> {
    const shapes: (LegShape | undefined)[] = []
    let done = 0
    await forEachConcurrently([...legs.entries()], REQUESTS_AT_ONCE, task.signal, async ([at, leg], signal) => {
      shapes[at] = await this.shape(leg, signal)
      task.onProgress(TRACING, ++done / legs.length)
    })
    return shapes
  }

  private async shape([from, to]: Leg, signal: AbortSignal): Promise<LegShape | undefined> {
    const [start, end] = [placeKey(from), placeKey(to)]
    const known = start === end ? { line: [], ferries: [] } : this.cache.shape(start, end)
    if (known) return known
    const way = await this.client.way(from, to, signal)
    const shape = way && shapeOf(way)
    if (shape) this.cache.addShape(start, end, shape)
    return shape
  }

  private async keysNearRoads(places: GeoPosition[], task: Task): Promise<Set<string>> {
    const known = this.cache.knownPlaces(places.map(placeKey))
    const fresh = places.filter((place) => !known.has(placeKey(place)))
    if (fresh.length === 0) return known
    task.onProgress('Finding the customers on the map')
    const near = await this.client.nearRoad(fresh, task.signal)
    // Places off the map are not remembered: the usual fix is to give the server a larger map.
    const found = fresh.filter((_, at) => near[at]).map(placeKey)
    this.cache.addPlaces(found)
    return new Set([...known, ...found])
  }
}
