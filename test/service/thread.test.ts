import { once } from 'node:events'
import { createServer } from 'node:http'
import { dirname } from 'node:path'
import { pathToFileURL } from 'node:url'
import { MessageChannel } from 'node:worker_threads'
import { describe, expect, onTestFinished, test } from 'vitest'
import { relayedFetch, relayFetch } from '../../src/service/thread/relayed-fetch'
import { ServiceThread } from '../../src/service/thread/service-thread'
import { forkWithNode } from '../../src/wire/child-process'
import { decode, encode } from '../../src/wire/codec'
import { ENTRIES_DIR } from '../support/built'
import { tempDir, tempFile } from '../support/temp'

test('a call to a thread that dies fails, and the next call gets a new thread', async () => {
  const diesOnce = `
    import { existsSync, writeFileSync } from 'node:fs'
    const mark = new URL('died', import.meta.url)
    if (existsSync(mark)) await import(${JSON.stringify(new URL('service-worker.js', ENTRIES_DIR))})
    else process.exit(writeFileSync(mark, ''))`
  const entriesDir = pathToFileURL(`${dirname(tempFile('service-worker.js', diesOnce))}/`)
  const host = { dataDir: tempDir(), entriesDir, fork: forkWithNode, fetch, onEvent() {} }
  const service = new ServiceThread({ kind: 'browser', ...host })
  const list = async () => decode(await service.answer('scenarios.list', encode(undefined)))
  expect(await list()).toMatchObject({ failure: { kind: 'fault' } })
  await expect.poll(list, { timeout: 30_000 }).toEqual({ result: [] })
  await service.close()
  expect(await list()).toMatchObject({ failure: { kind: 'cancelled' } })
})

describe('a request through the host', () => {
  async function askServer(answer, signal = undefined) {
    const server = createServer(answer)
    await once(server.listen(0, '127.0.0.1'), 'listening')
    onTestFinished(() => void server.close().closeAllConnections())
    const { port1, port2 } = new MessageChannel()
    void relayFetch(fetch, `http://127.0.0.1:${Object(server.address()).port}`, [['accept', 'text/plain']], port1)
    return relayedFetch(port2, signal)
  }

  test('keeps its headers and a long body, and follows no redirect', async () => {
    const response = await askServer(({ headers }, out) =>
      out.writeHead(302, { location: '/elsewhere' }).end(headers.accept.repeat(50_000)),
    )
    expect([response.status, response.headers.get('location')]).toEqual([302, '/elsewhere'])
    expect(await response.text()).toBe('text/plain'.repeat(50_000))
  })

  test('names a connection that is dropped halfway by its code', async () => {
    const response = await askServer((_, out) => out.write('half', () => out.destroy()))
    await expect(response.text()).rejects.toMatchObject({ cause: { code: 'UND_ERR_SOCKET' } })
  })

  test('hangs up when it is aborted', async () => {
    const [abort, hungUp] = [new AbortController(), Promise.withResolvers()]
    const neverAnswer = (_, out) => (out.on('close', () => hungUp.resolve(true)), abort.abort())
    await expect(askServer(neverAnswer, abort.signal)).rejects.toThrow('aborted')
    expect(await hungUp.promise).toBe(true)
  })
})
