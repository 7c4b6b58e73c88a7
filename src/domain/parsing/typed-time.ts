import type { Minutes, TimeWindow } from '../model'

const DAY: Minutes = 24 * 60
const LONGEST_TEXT = 60

const MORNING = /\s*a\.?\s?m\.?$|^(?:上午|早上|凌晨)\s*/
const AFTERNOON = /\s*p\.?\s?m\.?$|^(?:下午|晚上|傍晚)\s*/
const DATE_BEFORE_TIME = /^(\d{1,4})[-/.](\d{1,2})[-/.](\d{1,4})[ t,]+(?=\d{1,2}:\d\d)/
const HOUR_WORD = /\s*(?:uhr|hrs?|hs|h|horas?|heures?|o'clock|点|时)\.?$/
const HOURS_AND_MINUTES = /^(\d{1,3})\s?[:h点时]\s?(\d\d)(?::(\d\d)(?:\.\d+)?|分|min)?$/
const OTHER_CLOCKS = /^(\d{1,2})[.,]?(\d\d)$/

const tidy = (text: string) => text.normalize('NFKC').trim().toLowerCase()

/** A spreadsheet keeps a time as a share of a day, with the date in the whole part. */
function shareOfDay(text: string): Minutes | undefined {
  const [, whole, decimals] = /^(\d|\d{5})[.,](\d+)$/.exec(text) ?? []
  if (!decimals) return undefined
  const days = whole.length === 1 ? Number(whole) : 0
  const minutes = (days + Number(`0.${decimals}`)) * DAY
  // 0.25 is six o'clock, but 0.30 and 1.25 are typed hours and minutes.
  const isShare = decimals.length > 2 ? days < 3 : days === 0 && minutes % 30 === 0
  return isShare ? Math.round(minutes) : undefined
}

function plainClock(text: string): Minutes | undefined {
  if (/^\d{1,2}$/.test(text)) return Number(text) <= 24 ? Number(text) * 60 : undefined
  const [, hours, minutes, seconds = 0] = HOURS_AND_MINUTES.exec(text) ?? OTHER_CLOCKS.exec(text) ?? []
  if (!hours || Number(minutes) > 59 || Number(seconds) > 59) return undefined
  return Number(hours) * 60 + Number(minutes) + Number(seconds) / 60
}

/** Reads 8:00, 08.30, 8am, 2:30 PM, 0830, 8h30, 26:30 and a spreadsheet's times. 8.5 could be two things, so is none. */
export function parseClock(typed: string): Minutes | undefined {
  if (typed.length > LONGEST_TEXT) return undefined
  let text = tidy(typed)
  if (/^(?:noon|midday|midi|mittags?|mediod[ií]a|meio[- ]dia|中午)$/.test(text)) return DAY / 2
  const date = DATE_BEFORE_TIME.exec(text)
  // Spreadsheets show 26:30 as half past two on the first day of their calendar.
  const days = date && (date[1] === '1900' || date[3] === '1900') && Number(date[2]) === 1 ? 1 : 0
  if (date) text = text.slice(date[0].length)
  const half = MORNING.test(text) ? 0 : AFTERNOON.test(text) ? DAY / 2 : undefined
  text = text.replace(MORNING, '').replace(AFTERNOON, '').replace('点半', ':30').replace(HOUR_WORD, '')
  const time = (half === undefined ? shareOfDay(text) : undefined) ?? plainClock(text)
  if (time === undefined) return undefined
  if (half === undefined) return time + days * DAY
  if (time >= 13 * 60) return half > 0 && time < DAY ? time : undefined
  return (time % (DAY / 2)) + half + days * DAY
}

const FROM =
  /^(?:from|after|between|von|ab|nach|zwischen|de|d[èe]s|apr[èe]s|entre|desde|das|ap[óo]s|[àa] partir d(?:e|as)|>=?|从)\s*(?:las )?(?=\d|[上下早晚])/
const UNTIL =
  /^(?:until|till|before|by|bis|vor|avant|jusqu['’][àa]|hasta|antes d(?:e|as)|at[ée]|<=?)\s*(?:las |[àa]s )?/
const RANGE = /\s*(?:[-–—−~〜至到]|\.\.|\s(?:to|till|until|and|bis|und|[àa]s?|a las|et|y|e|hasta|at[ée])\s)\s*/

export const windowOf = (start?: Minutes, end?: Minutes): TimeWindow | undefined =>
  (start ?? end) === undefined
    ? undefined
    : { ...(start !== undefined && { start }), ...(end !== undefined && { end }) }

const MORNING_ALONE =
  /^(?:a\.?m\.?|mornings?|vormittags?|morgens|(?:le )?matin|(?:por la )?mañana|(?:de )?manhã|[上早]午|早上)$/
const AFTERNOON_ALONE =
  /^(?:p\.?m\.?|afternoons?|nachmittags?|(?:l['’])?apr[èe]s[- ]midi|(?:por la |[àa] )?tarde|下午)$/

/** Whether the hours could be those of a 12-hour clock, as in 9-5. Both ends with minutes, or a leading 0, are not. */
export const areCasualHours = (...ends: string[]): boolean =>
  ends.every((end) => /^(?:[1-9]|1[0-2])(?:[:.]\d\d|点半?)?$/.test(end)) && ends.some((end) => !/[:.]/.test(end))

/** The two ends of a span, as written. */
export const endsOf = (typed: string): string[] => tidy(typed).replace(FROM, '').split(RANGE)

/** The end of casual hours that would otherwise come before their start: 9-5 ends at 17:00. */
export const casualEnd = (start: Minutes, end: Minutes): Minutes => (end < start ? end + DAY / 2 : end)

/** Reads 8-12, 9 to 5, "morning", 8:00 to 12:30, 2-4pm, "from 8" and "before 12". A time alone does not say which end it is. */
export function parseWindow(typed: string): TimeWindow | undefined {
  if (typed.length > LONGEST_TEXT) return undefined
  const text = tidy(typed)
    .replace(UNTIL, '-')
    .replace(/^(.*?)[之以]?前$/, '-$1')
    .replace(/[之以]?后$/, '-')
  if (MORNING_ALONE.test(text)) return { end: DAY / 2 }
  if (AFTERNOON_ALONE.test(tidy(typed))) return { start: DAY / 2 }
  const ends = endsOf(text)
  if (ends.length === 1 && FROM.test(text)) ends.push('')
  if (ends.length !== 2 || !(ends[0] || ends[1])) return undefined
  let [start, end] = ends.map(parseClock)
  if ((ends[0] && start === undefined) || (ends[1] && end === undefined)) return undefined
  if (start !== undefined && end !== undefined) {
    const [startSays, endSays] = ends.map((time) => MORNING.test(time) || AFTERNOON.test(time))
    if (!startSays && AFTERNOON.test(ends[1]) && start + DAY / 2 <= end) start += DAY / 2
    if (!endSays && AFTERNOON.test(ends[0]) && end < DAY / 2) end += DAY / 2
    if (areCasualHours(...ends) || (startSays && !endSays && areCasualHours(ends[1]))) end = casualEnd(start, end)
  }
  return windowOf(start, end)
}

export const inAfternoon = ({ start = 0, end = 0 }: TimeWindow): TimeWindow => ({
  start: start + DAY / 2,
  end: end + DAY / 2,
})

const BETWEEN_WINDOWS = /\s*[,;/|&+、和及]\s*|\s+(?:and|or|und|oder|u\.|et|ou|y|o|e)\s+|\s+/g

/** Reads one window, or two as in "8-12, 14-18" and "9-12 / 15-18". */
export function parseWindows(typed: string): TimeWindow[] | undefined {
  const single = parseWindow(typed)
  if (single || typed.length > 2 * LONGEST_TEXT) return single && [single]
  const text = tidy(typed)
  for (const { index, 0: gap } of text.matchAll(BETWEEN_WINDOWS)) {
    const later = text.slice(index + gap.length)
    const [first, second] = [text.slice(0, index), later].map(parseWindow)
    if (first?.end === undefined || second?.start === undefined) continue
    // In "9-12, 2-6" the second span ends before the first one begins, so it is in the afternoon.
    const isAfternoon = areCasualHours(...endsOf(later)) && second.start < (first.start ?? 0)
    return [first, isAfternoon ? inAfternoon(second) : second]
  }
  return undefined
}
