export function chunks<Item>(items: Item[], size: number): Item[][] {
  return Array.from({ length: Math.ceil(items.length / size) }, (_, at) => items.slice(at * size, (at + 1) * size))
}

/** Runs `concurrency` items at a time. The first failure cancels the rest and is the one reported. */
export async function forEachConcurrently<Item>(
  items: Item[],
  concurrency: number,
  signal: AbortSignal,
  work: (item: Item, signal: AbortSignal) => Promise<void>,
): Promise<void> {
  const failure = new AbortController()
  const ended = AbortSignal.any([signal, failure.signal])
  const waiting = items.values()
  const worker = async () => {
    for (const item of waiting) if (!ended.aborted) await work(item, ended)
  }
  await Promise.all(Array.from({ length: concurrency }, () => worker().catch((error) => failure.abort(error))))
  ended.throwIfAborted()
}
