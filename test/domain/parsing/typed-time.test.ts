import { expect, test } from 'vitest'
import { formatClock } from '../../../src/domain/model/clock'
import { parseClock, parseWindow } from '../../../src/domain/parsing/typed-time'

test.each([
  ['08:00', '8:00|8|08|8am|8 A.M.|0800|800|8h|8 Uhr|8点|08:00:00|0.333333333|8.00|上午8:00|８：００'],
  [
    '08:30',
    '08.30|8,30|0830|8h30|8.30am|8点半|8点30分|0,354166667|2026-12-21 08:30|2026-12-21T08:30:00|21.12.2026 08:30|46377.354166667',
  ],
  ['14:30', '2:30 PM|2.30pm|14:30|下午2:30|12/30/1899 2:30:00 PM'],
  ['00:15', '12:15 am|00.15|0:15'],
  ['12:00', '12pm|noon|0.5|12'],
  ['26:30', '26:30|1.104166667|1900-01-01 02:30:00'],
])('%s as people type it', (time, spellings) => {
  expect(spellings.split('|').filter((text) => formatClock(parseClock(text)) !== time)).toEqual([])
})

test.each(['', 'soon', '8.5', '8:60', '13am', '45', '480', '-8', '8-12', '2026-12-21', '8.333'])(
  '%j is no time',
  (text) => {
    expect(parseClock(text)).toBeUndefined()
  },
)

test.each([
  [
    { start: 480, end: 720 },
    '8-12|08:00 – 12:00|0800-1200|8am to noon|8-12pm|8h-12h|von 8 bis 12 Uhr|de 8h à 12h|de 8 a 12|das 8h às 12h|8点至12点|between 8 and 12',
  ],
  [{ start: 840, end: 960 }, '2-4pm|2pm-4|14.00-16.00|下午2点到4点'],
  [{ start: 540, end: 1020 }, '9-5pm|9am-5pm'],
  [{ start: 480 }, 'from 8|ab 08:00|8-|8点以后|à partir de 8h'],
  [{ end: 720 }, 'before 12|bis 12 Uhr|-12|12点前|avant 12h|até 12h'],
])('the window %j in one cell', (window, spellings) => {
  expect(spellings.split('|').map((text) => [text, parseWindow(text)])).toEqual(
    spellings.split('|').map((text) => [text, window]),
  )
})

test.each(['8', '08:00', '8-12, 14-18', '8-12/14-18', '-', 'soon', '8-soon'])('%j is not one window', (text) => {
  expect(parseWindow(text)).toBeUndefined()
})
