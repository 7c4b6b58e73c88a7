import { InputError } from '../domain/input-error'
import { DamagedValue } from '../store/packing'
import { needsReopening } from '../store/storage-errors'
import { decode, encode } from '../wire/codec'
import { replyTo } from '../wire/reply'
import { createCalls } from './api'
import type { Call } from './call'
import { createContext, type Context, type Host } from './context'
import { asReleased } from './released'
import { releasedEvent } from './released/events'
import { storageFailure } from './storage-failure'
import { validate } from './validate'

export interface Service {
  context: Context
  /** Validates and runs one call. With `released`, its input and result have the shapes of the releases. */
  call(name: string, input: unknown, released?: boolean): Promise<unknown>
  /** The same for a host: an encoded input gives an encoded `Reply`, and it never rejects. */
  answer(name: string, input: Uint8Array, released?: boolean): Promise<Uint8Array>
}

/** Gets each event as an encoded `{ name, payload }`, for every page, and as the releases had it if that differs. */
export type OnEvent = (event: Uint8Array, released?: Uint8Array) => void

export function createService(host: Host, onEvent: OnEvent): Service {
  const context = createContext(host, (name, payload, day) => {
    const released = host.kind === 'browser' ? releasedEvent(payload, day) : undefined
    onEvent(encode({ name, payload }), released && encode({ name, payload: released }))
  })
  const calls = new Map<string, Call>(Object.entries(createCalls(context)))

  async function call(name: string, input: unknown, released = false): Promise<unknown> {
    const found = calls.get(name)
    if (!found) throw new InputError(`There is no call "${name}".`)
    const run = async (given: unknown) => found.run(validate(found.schema, given))
    const damageBefore = DamagedValue.count
    try {
      return await (released ? asReleased(context, name, run) : run)(input)
    } catch (error) {
      if (needsReopening(error)) context.emit('storage.changed', context.storage.reopen())
      throw storageFailure(error) ?? error
    } finally {
      if (DamagedValue.count > damageBefore) context.storage.noticeDamage()
    }
  }

  return {
    context,
    call,
    answer: async (name, input, released) => encode(await replyTo(() => call(name, decodeInput(input), released))),
  }
}

function decodeInput(input: Uint8Array): unknown {
  try {
    return decode(input)
  } catch {
    throw new InputError('The request is damaged.')
  }
}
