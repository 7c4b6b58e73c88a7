import { onTestFinished } from 'vitest'
import { createService } from '../../src/service/service'
import { forkWithNode } from '../../src/wire/child-process'
import { decode, encode } from '../../src/wire/codec'
import { unwrap } from '../../src/wire/reply'
import { ENTRIES_DIR } from './built'
import { tempDir } from './temp'

/** The real service on a real database. Calls cross the wire's encoding, as the page's do. */
export function testService({ dataDir = tempDir(), fork = forkWithNode, onEvent = (event) => event, ...host } = {}) {
  const events = []
  const { context, answer } = createService(
    { kind: 'browser', dataDir, fork, entriesDir: ENTRIES_DIR, ...host },
    (encoded) => {
      events.push(decode(encoded))
      onEvent(events.at(-1))
    },
  )
  onTestFinished(context.close)
  const call = async (name, input = undefined) => unwrap(decode(await answer(name, encode(input))))
  const callReleased = async (name, input = undefined) => unwrap(decode(await answer(name, encode(input), true)))
  return { call, callReleased, context, events, dataDir }
}
