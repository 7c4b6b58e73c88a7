import { formatClock } from '../../../domain/model'
import type { Cell } from '../table/table'
import { elementsOf } from './xml'

/** Turns a stored number into what the user sees, where the two differ in meaning. */
export type NumberFormat = (value: number) => Cell

const DAY_MINUTES = 24 * 60
const DAYS_FROM_1900_TO_1970 = 25569
const DAYS_FROM_1900_TO_1904 = 1462
const DAY_ONE = '1900-01-01'
const LAST_DATE = 2958465

function builtInCode(id: number): string {
  const within = (low: number, high: number) => id >= low && id <= high
  if (id === 46) return '[h]:mm:ss'
  if (within(18, 21) || within(32, 35) || within(45, 47) || within(55, 56)) return 'h:mm'
  return within(14, 22) || within(27, 36) || within(50, 58) ? 'yyyy-mm-dd' : 'General'
}

function dateOrTime(value: number, epoch: number, isElapsed: boolean): Cell {
  if (value < 0 || value > LAST_DATE) return value
  const minutes = Math.round(value * DAY_MINUTES)
  // This may be the next day, or just a time that its writer put on the calendar's first day.
  if (!isElapsed && Math.floor(value) === 1) return `${DAY_ONE} ${formatClock(minutes - DAY_MINUTES)}`
  if (value < 7) return formatClock(minutes)
  const stamp = new Date((minutes + (epoch - DAYS_FROM_1900_TO_1970) * DAY_MINUTES) * 60_000).toISOString()
  return minutes % DAY_MINUTES ? `${stamp.slice(0, 10)} ${stamp.slice(11, 16)}` : stamp.slice(0, 10)
}

function formatOf(code: string, epoch: number): NumberFormat | undefined {
  // 7 shown as 007 is an id or a postcode.
  if (/^0{2,20}$/.test(code))
    return (value) => (/^\d+$/.test(`${value}`) ? `${value}`.padStart(code.length, '0') : value)
  const symbols = code.slice(0, 255).replace(/"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]|General/gi, '')
  return /[ymdhs]/i.test(symbols) && !/[#?]/.test(symbols)
    ? (value) => dateOrTime(value, epoch, symbols.includes('['))
    : undefined
}

/** By the style number of a cell. */
export function readNumberFormats(styles: Uint8Array | undefined, from1904: boolean): (NumberFormat | undefined)[] {
  const codes = new Map(elementsOf(styles, 'numFmt', 'numFmts').map((format) => [format.numFmtId, format.formatCode]))
  return elementsOf(styles, 'xf', 'cellXfs').map(({ numFmtId }) =>
    formatOf(codes.get(numFmtId) ?? builtInCode(Number(numFmtId)), from1904 ? DAYS_FROM_1900_TO_1904 : 0),
  )
}
