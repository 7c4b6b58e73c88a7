import type { PhoneSheet, PhoneStep } from './phone-sheet'

/** A line break or a change of direction in a cell must not pass for another stop, or turn a link around. */
const oneLine = (text: string) =>
  text
    .replace(/[\u202a-\u202e\u2066-\u2069]/g, '')
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .trim()

const joined = (parts: (string | undefined)[], separator: string) => parts.filter(Boolean).join(separator)

function linesOf({ stop, time, title, address, hours, phone, jobs, notes, warnings, link }: PhoneStep) {
  const marked = warnings.map((warning) => `! ${warning}`)
  if (stop === undefined) return [joined([`${time} ${title}`, address, ...notes], ' · '), ...marked, address && link]
  return [
    `${stop}) ${time} ${title}`,
    address,
    joined([hours, phone], ' · '),
    ...jobs.map(({ action, article, details }) => joined([action, article, details && `(${details})`], ' ')),
    ...notes,
    ...marked,
    link,
  ]
}

/** Plain text for a chat app, which makes the links and phone numbers tappable by itself. */
export function messageOf({ title, summary, trips }: PhoneSheet): string {
  const blocks = [
    [title, summary],
    ...trips.flatMap(({ title, remarks, steps }) => [[title, ...remarks], ...steps.map(linesOf)]),
  ]
  return joined(
    blocks.map((lines) =>
      joined(
        lines.map((line = '') => oneLine(line)),
        '\n',
      ),
    ),
    '\n\n',
  )
}
