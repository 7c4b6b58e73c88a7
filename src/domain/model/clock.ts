/** Minutes after the midnight that starts the day. A night shift passes 24 hours. */
export type Minutes = number

/** A missing end is open. */
export interface TimeWindow {
  start?: Minutes
  end?: Minutes
}

export const DEFAULT_DAY_START: Minutes = 8 * 60

/** Forgives rounding in sums of times. */
export const TIME_SLACK: Minutes = 0.005

export function formatClock(time: Minutes): string {
  const minutes = Math.round(time)
  const twoDigits = (value: number) => String(value).padStart(2, '0')
  return `${twoDigits(Math.floor(minutes / 60))}:${twoDigits(minutes % 60)}`
}

export function formatDuration(duration: Minutes): string {
  const minutes = Math.round(duration)
  if (minutes < 60) return `${minutes} min`
  return `${Math.floor(minutes / 60)} h${minutes % 60 ? ` ${minutes % 60} min` : ''}`
}

/** Why a window is impossible, or undefined when it is fine. */
export function windowFault({ start, end }: TimeWindow): string | undefined {
  if (start === undefined || end === undefined || start <= end) return undefined
  const [from, until, nextDay] = [start, end, end + 24 * 60].map((time) => formatClock(time))
  return start <= 12 * 60
    ? `ends at ${until}, before it starts at ${from}. For the afternoon, write ${formatClock(end + 12 * 60)}`
    : `ends at ${until}, before it starts at ${from}. For a night shift, let the hours pass 24: write ${nextDay}`
}

/** Why a second window is impossible after this first one, or undefined when it is fine. It reads on as above. */
export function secondWindowFault(first: TimeWindow | undefined, second: TimeWindow): string | undefined {
  if (first?.end === undefined) return 'needs a first window that ends before it'
  if (second.start === undefined) return 'needs a start'
  if (second.start >= first.end) return windowFault(second)
  return `starts at ${formatClock(second.start)} and overlaps the first, which ends at ${formatClock(first.end)}`
}
