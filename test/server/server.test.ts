import { once } from 'node:events'
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { request } from 'node:http'
import { join } from 'node:path'
import { buffer } from 'node:stream/consumers'
import { describe, expect, onTestFinished, test } from 'vitest'
import { serve } from '../../src/server/server'
import { receiveUpload } from '../../src/server/upload'
import { decode, encode, unframe } from '../../src/wire/codec'
import { ENTRIES_DIR } from '../support/built'
import { clientOf } from '../support/server'
import { tempDir } from '../support/temp'
import { Uploads } from '../../src/service/uploads'

const LIMITS = { call: 2 ** 20, upload: 2 * 2 ** 20 }

async function start() {
  const folder = tempDir()
  const pageDir = join(folder, 'page')
  mkdirSync(join(pageDir, 'assets'), { recursive: true })
  writeFileSync(join(pageDir, 'index.html'), 'the page')
  writeFileSync(join(pageDir, 'assets', 'app.js'), 'the script')
  writeFileSync(join(folder, 'outside.txt'), 'not for the page')
  const server = await serve({
    port: 0,
    dataDir: join(folder, 'data'),
    entriesDir: ENTRIES_DIR,
    pageDir,
    limits: LIMITS,
  })
  onTestFinished(server.close)
  const { port, origin, searchParams } = new URL(server.url)
  const token = searchParams.get('token')

  /** Sends the path and headers exactly as given, which fetch would not. */
  const open = (path, { method = 'GET', headers = {} } = {}) =>
    request({
      host: '127.0.0.1',
      port,
      path,
      method,
      agent: false,
      headers: { authorization: `Bearer ${token}`, ...headers },
    })

  async function send(path, { body = undefined, ...options } = {}) {
    const [response] = await once(open(path, { method: body ? 'POST' : 'GET', ...options }).end(body), 'response')
    const bytes = await buffer(response)
    return { status: response.statusCode, headers: response.headers, bytes, text: bytes.toString() }
  }
  return { url: server.url, port, origin, token, folder, open, send }
}

test('serves the page and the service at the printed address', async () => {
  const { url, token, send } = await start()
  expect(url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/\?token=[\w-]{32}$/)
  expect(await send(`/?token=${token}`)).toMatchObject({
    text: 'the page',
    headers: { 'content-security-policy': expect.stringContaining("default-src 'self'"), 'referrer-policy': 'origin' },
  })
  expect((await send('/assets/app.js')).headers['content-type']).toContain('text/javascript')
  expect(await clientOf(url)('scenarios.list')).toEqual([])
})

test('streams events to every page', async () => {
  const { url, open } = await start()
  const streams = await Promise.all([1, 2].map(() => once(open('/api/events').end(), 'response')))
  const events = streams.map(
    ([stream]) => new Promise((resolve) => stream.on('error', () => {}).on('data', unframe(resolve))),
  )
  await clientOf(url)('storage.retry')
  for (const event of events)
    expect(decode(await event)).toEqual({ name: 'storage.changed', payload: { state: 'ready' } })
})

test('says so when its port is taken', async () => {
  const { port } = await start()
  await expect(serve({ port: Number(port), dataDir: tempDir(), entriesDir: ENTRIES_DIR })).rejects.toThrow(
    `Port ${port} is in use`,
  )
})

describe('refuses', () => {
  const API = [
    ['/api/events'],
    ['/api/call/scenarios.list', encode(undefined)],
    ['/api/page/events'],
    ['/api/page/call/scenarios.list', encode(undefined)],
    ['/api/upload', 'bytes'],
  ]

  test('a missing or wrong token, and that of an earlier start', async () => {
    const { send, folder } = await start()
    for (const token of ['', 'wrong', 'é'.repeat(32), (await start()).token]) {
      expect((await send(`/?token=${encodeURIComponent(token)}`)).status).toBe(401)
      for (const [path, body] of API)
        expect((await send(path, { body, headers: { authorization: `Bearer ${token}` } })).status).toBe(401)
    }
    expect((await send('/')).status).toBe(401)
    expect(existsSync(join(folder, 'data'))).toBe(false)
  })

  test('a foreign Host or Origin, even with the token', async () => {
    const { send, port, origin, token } = await start()
    const foreign = [
      ...[`example.test:${port}`, `127.0.0.1.example.test:${port}`, '127.0.0.1:1'].map((host) => ({ host })),
      ...['https://example.test', 'null', 'http://127.0.0.1:1', `${origin}.example.test`].map((other) => ({
        origin: other,
      })),
    ]
    for (const headers of foreign)
      for (const [path, body] of [...API, [`/?token=${token}`], ['/assets/app.js']])
        expect((await send(path, { body, headers })).status).toBe(403)
    expect((await send('/assets/app.js', { headers: { origin } })).status).toBe(200)
  })

  test('paths outside the app', async () => {
    const { send, folder } = await start()
    const paths = [
      '/../outside.txt',
      '/assets/../../outside.txt',
      '/assets/..%2F..%2Foutside.txt',
      '/assets/%2e%2e/%2e%2e/outside.txt',
      '/assets/..\\..\\outside.txt',
      '/assets/app.js%00',
      '/assets/%',
      '/assets/',
      '/index.html',
      `/${encodeURI(folder)}/outside.txt`,
    ]
    for (const path of paths) expect((await send(path)).status, path).toBe(404)
  })

  test.each([
    ['/api/call/scenarios.create', LIMITS.call],
    ['/api/upload', LIMITS.upload],
  ])('an oversized body at %s, declared or not, and carries on', async (path, limit) => {
    const { url, open, send } = await start()
    const declared = open(path, { method: 'POST', headers: { 'content-length': limit + 1 } }).on('error', () => {})
    declared.flushHeaders()
    expect((await once(declared, 'response'))[0].statusCode).toBe(413)
    const chunked = { body: Buffer.alloc(limit + 1), headers: { 'transfer-encoding': 'chunked' } }
    expect(await send(path, chunked)).toMatchObject({ status: 413, text: expect.stringContaining('limit of') })
    expect(await clientOf(url)('scenarios.list')).toEqual([])
  })

  test('a body that is no message', async () => {
    const { bytes } = await (await start()).send('/api/call/scenarios.create', { body: '{"name":' })
    expect(decode(bytes)).toEqual({ problems: [{ severity: 'error', message: 'The request is damaged.' }] })
  })
})

describe('an upload', () => {
  test('may be larger than a call', async () => {
    const { text } = await (
      await start()
    ).send('/api/upload?name=region.osm.pbf', { body: Buffer.alloc(LIMITS.upload) })
    expect(JSON.parse(text)).toEqual({ uploadId: expect.any(String), name: 'region.osm.pbf', size: LIMITS.upload })
  })

  test('is kept under a name of ours until it is released', async () => {
    const uploads = new Uploads()
    const { uploadId } = uploads.add(
      await receiveUpload('../../region.osm.pbf', [Buffer.from('ro'), Buffer.from('ads')]),
    )
    const { path } = uploads.get(uploadId)
    expect(path).toMatch(/splitload-upload-\w+.upload\.osm\.pbf$/)
    expect(readFileSync(path, 'utf8')).toBe('roads')
    uploads.release(uploadId)
    expect(existsSync(path)).toBe(false)
    expect(() => uploads.get(uploadId)).toThrow('Choose it again')
  })
})
