import { existsSync, readdirSync, rmSync, utimesSync, writeFileSync } from 'node:fs'
import { open, statfs } from 'node:fs/promises'
import { join } from 'node:path'
import { afterEach, describe, expect, it, vi } from 'vitest'
import { degreesAround, mapServer, regionFeature } from '../support/map-server'
import { deadServerUrl } from '../support/osrm-server'
import { townExtract, townPoint } from '../support/road-town'
import { townFile } from '../support/roads'
import { testService } from '../support/service'

vi.mock('node:fs/promises', async (original) => {
  const real = await original()
  return { ...real, open: vi.fn(real.open), statfs: vi.fn(real.statfs) }
})
afterEach(() => void vi.unstubAllEnvs())

const DEPOT = townPoint(0, 0)
const REGIONS = ['town', 'other'].map((id) => regionFeature(id, {}, degreesAround(DEPOT, 5)))
const NEWER = townExtract([{ path: '0,0 0,1 1,1 1,0', highway: 'primary' }])
const LONG_ROAD = townExtract([{ path: '0,0 1,0 0,60 0,140 0,150 0,280 0,290 0,500', highway: 'primary' }])

function serviceWith(options = {}) {
  const service = testService(options)
  const { call, context } = service
  return {
    ...service,
    download: (more = {}) => call('maps.download', { jobId: 'job', region: 'town', ...more }),
    offer: (more = {}) => call('maps.offer', { jobId: 'job', region: 'town', ...more }),
    unfinished: async () => (await call('maps.downloadStatus')).unfinished,
    folders: () => (existsSync(context.maps.root) ? readdirSync(context.maps.root).toSorted() : []),
  }
}

async function start(options = {}, extract = townExtract()) {
  const server = await mapServer(REGIONS, extract)
  vi.stubEnv('SPLITLOAD_MAP_INDEX', server.url)
  return { server, ...serviceWith(options) }
}

/** A download that has lost its connection after 100 bytes. */
async function interrupted() {
  const started = await start({ onEvent: ({ payload }) => payload?.fraction > 0 && drop() })
  const drop = vi.fn().mockImplementationOnce(() => started.server.drop())
  started.server.cutAt = 100
  await expect(started.download()).rejects.toThrow(/The connection to 127.0.0.1:\d+ was lost/)
  return started
}

it('tells the size first, downloads, and updates only when there is something newer', async () => {
  const { server, call, download, offer, unfinished, folders } = await start()
  expect([await unfinished(), server.requests]).toEqual([undefined, []])
  expect(await offer({ around: [DEPOT, { latitude: 0, longitude: 0 }] })).toEqual({
    bytes: townExtract().length,
    date: '2026-12-21T03:00:00.000Z',
    isStored: false,
    isVeryLarge: false,
    outside: 1,
  })
  expect(server.transfers()).toEqual([])
  const first = await download()
  expect(first).toMatchObject({ title: 'Town', name: 'town-latest.osm.pbf', region: 'town', hasRoads: true })
  expect((await offer()).isStored).toBe(true)
  server.publish(NEWER)
  expect((await offer()).isStored).toBe(false)
  const second = await download()
  expect(await call('maps.list')).toMatchObject([{ id: second.id, replaces: [first.id] }])
  expect(folders()).toEqual([second.id])
})

describe('an interrupted download', () => {
  it('is not retried by itself, and resumes its dated file after a restart, though "latest" has moved on', async () => {
    const { server, dataDir, context } = await interrupted()
    expect(server.transfers()).toHaveLength(1)
    context.close()
    server.publish(NEWER)
    const { download, unfinished } = serviceWith({ dataDir })
    expect(await unfinished()).toEqual({
      region: { id: 'town', name: 'Town' },
      received: 100,
      bytes: townExtract().length,
    })
    await download()
    expect(server.transfers()).toEqual(['/town-261201.osm.pbf bytes=0-', '/town-261201.osm.pbf bytes=100-'])
    expect(await unfinished()).toBeUndefined()
  })

  it.each([
    ['its dated file is gone', (server) => (server.publish(NEWER), server.files.delete('261201')), '261202'],
    ['its file has been replaced', (server) => server.files.set('261201', Buffer.from(NEWER)), '261201'],
    ['the server knows no ranges', (server) => (server.ignoresRanges = true), '261201'],
  ])('starts again when %s', async (_, change, date) => {
    const { server, download } = await interrupted()
    change(server)
    expect((await download()).hasRoads).toBe(true)
    expect(server.transfers().slice(2)).toEqual([`/town-${date}.osm.pbf bytes=0-`])
  })

  it('outlasts a server that is busy', async () => {
    const { server, download, unfinished } = await interrupted()
    server.intercept = (_, response) => response.writeHead(503).end()
    await expect(download()).rejects.toThrow('HTTP 503')
    expect((await unfinished()).received).toBe(100)
  })

  it('goes after a week', async () => {
    const { context, unfinished, folders } = await interrupted()
    const then = new Date(Date.now() - 8 * 24 * 3600 * 1000)
    utimesSync(join(context.maps.root, 'download', 'extract.part'), then, then)
    expect([await unfinished(), folders()]).toEqual([undefined, []])
  })

  it('gives way to that of another region', async () => {
    const { download, folders } = await interrupted()
    const { id, title } = await download({ region: 'other' })
    expect([title, folders()]).toEqual(['Other', [id]])
  })

  it('can be cancelled, and then discarded', async () => {
    const onEvent = ({ payload }) => payload?.fraction > 0 && call('roads.cancel', { jobId: payload.jobId })
    const { server, call, download, unfinished, folders } = await start({ onEvent })
    server.cutAt = 100
    await expect(download()).rejects.toMatchObject({ kind: 'cancelled' })
    expect((await unfinished()).received).toBe(100)
    await call('maps.discardDownload')
    expect(folders()).toEqual([])
  })

  it('is taken over by a page that was reloaded', async () => {
    const { server, download, unfinished } = await start()
    server.cutAt = 100
    const first = download({ jobId: 'first' }).catch((error) => error)
    await vi.waitUntil(async () => (await unfinished())?.received === 100, { timeout: 30_000 })
    expect((await download()).hasRoads).toBe(true)
    expect((await first).kind).toBe('cancelled')
  })
})

describe('a failed update leaves the map in use and nothing else', () => {
  const answering =
    (pattern, status, body = '', headers = {}) =>
    (server) =>
      (server.intercept = ({ url }, response) => pattern.test(url) && response.writeHead(status, headers).end(body))
  const fullDisk = Object.assign(new Error('no space left on device'), { code: 'ENOSPC' })

  it.each([
    ['a wrong checksum', answering(/md5$/, 200, '0'.repeat(32)), 'does not match its checksum'],
    ['no checksum', answering(/md5$/, 404), 'has no checksum'],
    ['a blocked address', answering(/pbf$/, 429), 'limits repeated downloads'],
    ['a missing file', answering(/pbf$/, 404), 'HTTP 404'],
    ['endless redirects', answering(/pbf$/, 302, '', { location: 'again.pbf' }), 'redirects to no usable address'],
    ['too little room', () => statfs.mockResolvedValueOnce({ bavail: 0, bsize: 4096 }), 'Free at least 1 MB'],
    [
      'a disk that fills up',
      () => open.mockResolvedValueOnce({ appendFile: () => Promise.reject(fullDisk), close() {} }),
      'The download cannot be stored: the disk is full.',
    ],
    ['a damaged extract', (server) => server.publish(NEWER.subarray(0, -40)), 'damaged or incomplete'],
  ])('with %s', async (_, prepare, message) => {
    const { server, download, folders } = await start()
    const { id } = await download()
    server.publish(NEWER)
    prepare(server)
    await expect(download()).rejects.toThrow(message)
    expect(folders()).toEqual([id])
  })
})

it('takes the checksum of "latest" when the mirror has none', async () => {
  const { server, download } = await start()
  server.intercept = ({ url }, response) => /\d\.osm\.pbf\.md5$/.test(url) && response.writeHead(404).end()
  expect((await download()).hasRoads).toBe(true)
})

it('says why there is no list of regions, and asks again the next time', async () => {
  const { server, call } = await start()
  const find = () => call('maps.findRegions', { query: 'town', locale: 'en' })
  vi.stubEnv('SPLITLOAD_MAP_INDEX', 'off')
  await expect(find()).rejects.toThrow('switched off')
  vi.stubEnv('SPLITLOAD_MAP_INDEX', await deadServerUrl())
  await expect(find()).rejects.toThrow('cannot be reached (ECONNREFUSED)')
  vi.stubEnv('SPLITLOAD_MAP_INDEX', server.url)
  server.intercept = (_, response) => response.end('<html>Sign in to the hotel network</html>')
  await expect(find()).rejects.toThrow('did not send a list of regions')
  server.intercept = undefined
  expect([await find(), await find()]).toMatchObject([[{ id: 'town' }], [{ id: 'town' }]])
  expect(server.requests).toHaveLength(2)
})

describe('a very large map', () => {
  const widen = (call, { id }, north) => call('maps.widen', { jobId: 'job', id, around: [DEPOT, townPoint(0, north)] })

  it('keeps its download, and is widened from it any number of times', async () => {
    const { server, call, context, download, offer } = await start({ largestWholeExtractBytes: 10 }, LONG_ROAD)
    expect((await offer()).isVeryLarge).toBe(true)
    const map = await download({ around: [DEPOT, { latitude: 0, longitude: 0 }] })
    expect(map.area.south).toBeGreaterThan(DEPOT.latitude - 1)
    for (const north of [145, 285]) {
      const wider = await widen(call, map, north)
      expect(wider).toMatchObject({ id: map.id, title: 'Town', region: 'town' })
      expect(wider.area.north).toBeGreaterThan(townPoint(0, north).latitude)
    }
    expect([server.transfers().length, (await offer()).isStored]).toEqual([1, true])
    const [{ bytes }] = await call('maps.list')
    rmSync(join(context.maps.folderOf(map.id), 'extract.osm.pbf'))
    expect((await call('maps.list'))[0].bytes).toBe(bytes - LONG_ROAD.length)
  })

  it('keeps its download while it waits for the depot', async () => {
    const { server, download } = await start({ largestWholeExtractBytes: 10 }, LONG_ROAD)
    await expect(download()).rejects.toThrow('Give the depot a position')
    await download({ around: [DEPOT] })
    expect(server.transfers()).toHaveLength(1)
  })

  it('is widened from a chosen file only while that is unchanged', async () => {
    const { call, context } = serviceWith({ largestWholeExtractBytes: 10 })
    const file = townFile(LONG_ROAD)
    const map = await call('maps.build', {
      jobId: 'job',
      uploadId: context.uploads.add(file).uploadId,
      around: [DEPOT],
    })
    expect((await widen(call, map, 145)).area.north).toBeGreaterThan(map.area.north)
    writeFileSync(file.path, NEWER)
    expect(await widen(call, map, 285)).toBeUndefined()
  })
})
