// How a parent has a child process do long work. The child never waits, so it is cancelled by ending it.
import { InputError, type InputProblem } from '../domain/input-error'
import type { Child } from './child-process'
import { codeOf, messageOf } from './failure'
import { parentPort } from './parent-port'

export type Report = (message: string, fraction?: number) => void

export type Questions = Record<string, (request: never, report: Report) => unknown>
export type Answer<Known extends Questions, Name extends keyof Known> = Awaited<ReturnType<Known[Name]>>

interface Asked {
  name: PropertyKey
  request: unknown
}

type Reply =
  | { type: 'ready' }
  | { type: 'progress'; message: string; fraction?: number }
  | { type: 'answer'; answer: unknown }
  | { type: 'refused'; problems: InputProblem[] }
  | { type: 'failed'; message: string; code: string }

/** The child's side. */
export function answerQuestions(questions: Questions): void {
  const port = parentPort<Asked, Reply>()
  port.onMessage(async ({ name, request }) => {
    let last = ''
    const report: Report = (message, fraction) => {
      const shown = `${message} ${Math.floor(100 * (fraction ?? 0))}`
      if (shown !== last) port.send({ type: 'progress', message, fraction })
      last = shown
    }
    try {
      port.send({ type: 'answer', answer: await questions[String(name)](request as never, report) })
    } catch (error) {
      if (error instanceof InputError) port.send({ type: 'refused', problems: error.problems })
      else port.send({ type: 'failed', message: messageOf(error), code: codeOf(error) })
    }
  })
  port.send({ type: 'ready' })
}

/** The parent's side. It takes one question at a time. */
export class Questioner<Known extends Questions> {
  isAlive = true
  private readonly child: Child<Asked, Reply>
  private readonly ready = Promise.withResolvers<void>()
  private readonly exit: Promise<string>
  private onReply: (reply: Reply) => void = () => {}

  /** `stopped` gives the error for a process that ends by itself. */
  constructor(
    child: Child,
    private readonly stopped: (how: string) => Error,
  ) {
    this.child = child as Child<Asked, Reply>
    this.child.onMessage((reply) => (reply.type === 'ready' ? this.ready.resolve() : this.onReply(reply)))
    this.exit = new Promise((resolve) => child.onExit(resolve))
    void this.exit.then(() => (this.isAlive = false))
  }

  async ask<Name extends keyof Known>(
    name: Name,
    request: Parameters<Known[Name]>[0],
    { signal, onProgress }: { signal: AbortSignal; onProgress: Report },
  ): Promise<Answer<Known, Name>> {
    signal.throwIfAborted()
    const { promise, resolve, reject } = Promise.withResolvers<unknown>()
    const cancel = () => void this.end()
    this.onReply = (reply) => {
      if (signal.aborted) return
      if (reply.type === 'progress') onProgress(reply.message, reply.fraction)
      else if (reply.type === 'answer') resolve(reply.answer)
      else if (reply.type === 'refused') reject(new InputError(reply.problems))
      else if (reply.type === 'failed') reject(Object.assign(new Error(reply.message), { code: reply.code }))
    }
    signal.addEventListener('abort', cancel)
    void this.exit.then((how) => reject(signal.aborted ? signal.reason : this.stopped(how)))
    void this.ready.promise.then(() => this.child.send({ name, request }))
    try {
      return (await promise) as Answer<Known, Name>
    } finally {
      signal.removeEventListener('abort', cancel)
    }
  }

  /** Resolves once the process has ended. Until then, Windows keeps its files locked. */
  async end(): Promise<void> {
    this.isAlive = false
    this.child.kill()
    await this.exit
  }
}
