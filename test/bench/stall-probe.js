// Loaded into a server. On SIGUSR2 it reports the longest stall of the main thread since the last, and the peak memory.
import { monitorEventLoopDelay } from 'node:perf_hooks'
import { isMainThread } from 'node:worker_threads'

if (isMainThread) {
  const delays = monitorEventLoopDelay({ resolution: 1 })
  delays.enable()
  // The system's own figure for the peak starts from the size of the parent process.
  let peak = 0
  setInterval(() => (peak = Math.max(peak, process.memoryUsage.rss())), 10).unref()
  process.on('SIGUSR2', () => {
    console.error(JSON.stringify({ stallMs: delays.max / 1e6, peakMb: peak / 2 ** 20 }))
    delays.reset()
  })
}
