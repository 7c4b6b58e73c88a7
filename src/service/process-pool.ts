import type { Task } from '../roads/source'
import type { Child } from '../wire/child-process'
import { Questioner, type Answer, type Questions } from '../wire/questions'

const IDLE_MS = 60_000

/** Keeps one process up between questions, with what it has loaded, and then gives its memory back. */
export class ProcessPool<Known extends Questions> {
  private spare?: { process: Questioner<Known>; timer: NodeJS.Timeout }

  constructor(
    private readonly start: () => Child,
    private readonly stopped: (how: string) => Error,
  ) {}

  async ask<Name extends keyof Known>(
    name: Name,
    request: Parameters<Known[Name]>[0],
    task: Task,
  ): Promise<Answer<Known, Name>> {
    task.signal.throwIfAborted()
    const spare = this.takeSpare()
    const process = spare?.isAlive ? spare : new Questioner<Known>(this.start(), this.stopped)
    try {
      return await process.ask(name, request, task)
    } finally {
      this.keep(process)
    }
  }

  /** For when a question is sure to come. */
  startEarly(): void {
    if (!this.spare) this.keep(new Questioner<Known>(this.start(), this.stopped))
  }

  private keep(process: Questioner<Known>): void {
    this.endSpare()
    this.spare = { process, timer: setTimeout(() => this.endSpare(), IDLE_MS).unref() }
  }

  private endSpare(): void {
    void this.takeSpare()?.end()
  }

  private takeSpare(): Questioner<Known> | undefined {
    const { spare } = this
    clearTimeout(spare?.timer)
    this.spare = undefined
    return spare?.process
  }
}
