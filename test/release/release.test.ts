/** Released commands and calls may gain names, but never lose one. test/store/formats.test.ts covers stored data. */
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, onTestFinished, test } from 'vitest'
import { createCalls } from '../../src/service/api'
import { ROOT } from '../support/built'
import { startServer } from '../support/server'
import { testService } from '../support/service'
import { fieldsOf, flagsOf, replayable, runWith } from './observe'
import { recordRelease } from './record'

const FOLDER = join(ROOT, 'test/fixtures/releases')

const missing = (recorded, found) => recorded.filter((name) => !found.includes(name))

if (process.env.RECORD_RELEASE) test('records a release', () => recordRelease(process.env.RECORD_RELEASE, FOLDER))

describe.each(readdirSync(FOLDER))('release %s', (record) => {
  const { files, flags, commands, callNames, calls } = JSON.parse(readFileSync(join(FOLDER, record), 'utf8'))

  test.each(Object.keys(flags))('%s keeps its flags', async (command) => {
    expect(missing(flags[command], await flagsOf(command))).toEqual([])
  })

  test.each(commands)('$line keeps its exit status and JSON', async ({ line, status, fields, values = {} }) => {
    const run = await runWith(files, line)
    expect(missing(fields, fieldsOf(run.output))).toEqual([])
    expect(run).toMatchObject({ status, output: values })
  })

  test('every call keeps its name', () => {
    expect(missing(callNames, Object.keys(createCalls(testService().context)))).toEqual([])
  })

  test('the main calls take the same inputs and give the same replies', async () => {
    const server = await startServer()
    onTestFinished(() => server.stop())
    const call = replayable(server, files)
    for (const { name, input, fields, reply } of calls) {
      const today = await call(name, input)
      // A CSV file may gain columns, but only at the end.
      if (Array.isArray(reply?.content)) today.content.splice(reply.content.length)
      if (fields) expect(missing(fields, fieldsOf(today)), name).toEqual([])
      else if (reply !== null) expect(today, name).toMatchObject(reply)
    }
  })
})
