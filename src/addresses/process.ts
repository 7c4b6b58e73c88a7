// The process that builds an address index. It never waits, so its parent cancels it by killing it.
import { InputError } from '../domain/input-error'
import { codeOf, messageOf } from '../wire/failure'
import { parentPort } from '../wire/parent-port'
import { buildIndex, type BuildRequest } from './build/build-index'
import type { FromBuilder } from './build/protocol'

const port = parentPort<BuildRequest, FromBuilder>()
let percentSent = -1

function report(message: string, fraction: number): void {
  const percent = Math.floor(fraction * 100)
  if (percent > percentSent) port.send({ type: 'progress', message, fraction })
  percentSent = percent
}

function explain(error: unknown): string {
  if (error instanceof InputError) return error.problems[0].message
  if (codeOf(error) === 'SQLITE_FULL')
    return 'The disk filled up while the addresses were being indexed. Free some space, or use a smaller extract.'
  return `The addresses could not be indexed (${messageOf(error)}).`
}

port.onMessage((request) =>
  buildIndex(request, report).then(
    (path) => port.send({ type: 'built', path }),
    (error) => port.send({ type: 'failed', message: explain(error) }),
  ),
)
port.send({ type: 'ready' })
