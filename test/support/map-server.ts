import { createHash } from 'node:crypto'
import { once } from 'node:events'
import { createServer } from 'node:http'
import { onTestFinished } from 'vitest'

/** A region as the provider's list has it. `box` is [west, south, east, north]. */
export function regionFeature(id, properties = {}, box = undefined) {
  const [west, south, east, north] = box ?? []
  const ring = [[west, south], [east, south], [east, north], [west, north], [west, south]] // prettier-ignore
  return {
    type: 'Feature',
    properties: { id, name: id, urls: { pbf: `/${id}-latest.osm.pbf` }, ...properties },
    geometry: box ? { type: 'MultiPolygon', coordinates: [[ring]] } : null,
  }
}

export const degreesAround = ({ latitude, longitude }, degrees) => [
  longitude - degrees,
  latitude - degrees,
  longitude + degrees,
  latitude + degrees,
]

async function listen(answer) {
  const server = createServer(answer).listen(0, '127.0.0.1')
  await once(server, 'listening')
  onTestFinished(() => void server.close().closeAllConnections())
  return `http://127.0.0.1:${server.address().port}`
}

/**
 * Two loopback servers that behave as Geofabrik is described: "latest" redirects to a dated file on the second.
 * Every region has the same extract. Set these on the result:
 * - `cutAt`: the byte at which the next transfer hangs, until `drop()` ends its connection.
 * - `intercept(request, response)` may answer first, and returns true if it did.
 */
export async function mapServer(features, extract) {
  const files = new Map()
  let day = 0
  const mock = {
    url: '',
    /** As "PATH RANGE". */
    requests: [],
    files,
    cutAt: undefined,
    drop() {},
    ignoresRanges: false,
    intercept: undefined,
    publish: (bytes) => void files.set(String(261200 + ++day), Buffer.from(bytes)),
    /** The requests for more than an extract's first byte. */
    transfers: () => mock.requests.filter((request) => /\d\.osm\.pbf bytes=\d+-$/.test(request)),
  }
  mock.publish(extract)

  function sendFile(file, { headers }, response) {
    const [, from, to] = (!mock.ignoresRanges && /^bytes=(\d+)-(\d*)$/.exec(headers.range)) || []
    const [start, end] = [Number(from ?? 0), to ? Number(to) + 1 : file.length]
    response.writeHead(from ? 206 : 200, {
      'content-length': end - start,
      'last-modified': 'Mon, 21 Dec 2026 03:00:00 GMT',
      ...(from && { 'content-range': `bytes ${start}-${end - 1}/${file.length}` }),
    })
    const cutAt = headers.range?.endsWith('-') && mock.cutAt
    if (!cutAt) return response.end(file.subarray(start, end))
    mock.cutAt = undefined
    mock.drop = () => response.socket.end()
    response.write(file.subarray(start, cutAt))
  }

  function answer(request, response) {
    const { url, headers } = request
    mock.requests.push(`${url} ${headers.range ?? ''}`.trim())
    if (mock.intercept?.(request, response)) return
    if (url === '/index.json') return response.end(JSON.stringify({ type: 'FeatureCollection', features }))
    const [, date, isChecksum] = /-(latest|\d+)\.osm\.pbf(\.md5)?$/.exec(url) ?? []
    const latest = [...files.keys()].at(-1)
    const file = files.get(date === 'latest' ? latest : date)
    if (!file) return response.writeHead(404).end()
    if (isChecksum) return response.end(`${createHash('md5').update(file).digest('hex')}  ${url.slice(1, -4)}\n`)
    if (date !== 'latest') return sendFile(file, request, response)
    response.writeHead(302, { location: mirror + url.replace('latest', latest) }).end()
  }

  const mirror = await listen(answer)
  mock.url = `${await listen(answer)}/index.json`
  return mock
}
