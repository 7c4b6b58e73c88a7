import * as z from 'zod'
import { InputError } from '../../domain/input-error'
import type { GeoPosition } from '../../domain/model'
import { MAX_METRES_TO_ROAD } from '../../domain/roads/roads'
import { messageOf } from '../../wire/failure'
import { chunks } from './batches'
import { routeAnswerSchema } from './route-answer'
import { OsrmRefusal, OsrmServer, type RetryPolicy } from './server'

/** OSRM's default `--max-table-size`. */
export const TABLE_SIDE = 100
export const REQUESTS_AT_ONCE = 2

/** In rows of "from". Null means that there is no route. */
export interface Costs {
  metres: (number | null)[][]
  seconds: (number | null)[][]
}

function tableSchema(rows: number, columns: number) {
  const grid = z.array(z.array(z.number().nullable()).length(columns)).length(rows)
  return z.object({
    distances: grid,
    durations: grid,
    sources: z.array(z.object({ distance: z.number() })).length(rows),
  })
}

const coordinates = (points: GeoPosition[]) =>
  points.map(({ latitude, longitude }) => `${longitude.toFixed(6)},${latitude.toFixed(6)}`).join(';')

const refusedAs = (error: unknown, ...codes: string[]) => error instanceof OsrmRefusal && codes.includes(error.code)

const halves = <Item>(items: Item[]) => chunks(items, Math.ceil(items.length / 2))

/** The questions that Splitload asks a routing server. */
export class OsrmClient {
  /** Two clients with one key get the same answers. */
  readonly key: string
  readonly name: string
  private readonly server: OsrmServer
  /** The end of each request's query. */
  private readonly exclusion: string
  /** The smallest table that the server has called too big, in pairs. */
  private refusedPairs = Infinity

  constructor({ url, avoidFerries }: { url: string; avoidFerries?: boolean }, retry?: RetryPolicy) {
    this.server = new OsrmServer(url, retry)
    this.exclusion = avoidFerries ? '&exclude=ferry' : ''
    this.key = `osrm ${this.server.address}${this.exclusion}`
    this.name = `the map of ${this.server.address}`
  }

  /** OSRM moves a point to the nearest road however far away that is, and tells how far it went. */
  async nearRoad(points: GeoPosition[], signal: AbortSignal): Promise<boolean[]> {
    const inTurn = async (groups: GeoPosition[][]) => {
      const near: boolean[] = []
      for (const group of groups) near.push(...(await this.nearRoad(group, signal)))
      return near
    }
    if (points.length > TABLE_SIDE) return inTurn(chunks(points, TABLE_SIDE))
    try {
      const { sources } = await this.table(points, [points[0]], signal)
      return sources.map(({ distance }) => distance <= MAX_METRES_TO_ROAD)
    } catch (error) {
      // A server with a snapping radius of its own refuses the whole request for one stray point.
      if (points.length > 1 && refusedAs(error, 'TooBig', 'NoSegment', 'NoTable')) return inTurn(halves(points))
      if (refusedAs(error, 'NoSegment')) return [false]
      throw error
    }
  }

  async costs(from: GeoPosition[], to: GeoPosition[], signal: AbortSignal): Promise<Costs> {
    const pairs = from.length * to.length
    if (pairs >= this.refusedPairs) return this.costsInHalves(from, to, signal)
    try {
      const { distances, durations } = await this.table(from, to, signal)
      return { metres: distances, seconds: durations }
    } catch (error) {
      if (refusedAs(error, 'NoTable')) {
        const none = from.map(() => to.map(() => null))
        return { metres: none, seconds: none }
      }
      if (pairs === 1 || !refusedAs(error, 'TooBig')) throw error
      this.refusedPairs = Math.min(this.refusedPairs, pairs)
      return this.costsInHalves(from, to, signal)
    }
  }

  async way(from: GeoPosition, to: GeoPosition, signal: AbortSignal) {
    const request = `/route/v1/driving/${coordinates([from, to])}?overview=full&geometries=geojson&steps=true`
    try {
      return await this.get(request, routeAnswerSchema, signal)
    } catch (error) {
      if (refusedAs(error, 'NoRoute', 'NoSegment')) return undefined
      throw error
    }
  }

  private async costsInHalves(from: GeoPosition[], to: GeoPosition[], signal: AbortSignal): Promise<Costs> {
    const byRows = from.length >= to.length
    const parts: Costs[] = []
    for (const half of halves(byRows ? from : to))
      parts.push(await (byRows ? this.costs(half, to, signal) : this.costs(from, half, signal)))
    const join = (kind: keyof Costs) =>
      byRows ? parts.flatMap((part) => part[kind]) : from.map((_, row) => parts.flatMap((part) => part[kind][row]))
    return { metres: join('metres'), seconds: join('seconds') }
  }

  private table(from: GeoPosition[], to: GeoPosition[], signal: AbortSignal) {
    const sources = from.map((_, at) => at).join(';')
    const destinations = to.map((_, at) => from.length + at).join(';')
    const query = `sources=${sources}&destinations=${destinations}&annotations=duration,distance`
    const request = `/table/v1/driving/${coordinates([...from, ...to])}?${query}`
    return this.get(request, tableSchema(from.length, to.length), signal)
  }

  private async get<Answer>(request: string, schema: z.ZodType<Answer>, signal: AbortSignal): Promise<Answer> {
    try {
      return await this.server.get(request + this.exclusion, schema, signal)
    } catch (error) {
      if (!this.exclusion || !refusedAs(error, 'InvalidValue')) throw error
      throw new InputError(
        `${messageOf(error)} Its profile may have no way to avoid ferries: allow them and try again.`,
      )
    }
  }
}
