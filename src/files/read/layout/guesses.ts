import type { Field } from '../../../domain/parsing/import'
import { parseAngle } from '../../../domain/parsing/typed-position'
import { prioritiesOfColumn } from '../cells/priorities'
import { checkedByCells } from './contents'
import { lacks, warn, type Draft } from './draft'
import { timeUnitIn } from './header'
import { GUESSED, guessOrderHeader, type OrderHeader } from './order-headers'
import {
  headerOf,
  isDate,
  isDay,
  isNumber,
  isPlainlyTime,
  isTime,
  isWindow,
  mostly,
  sampleOf,
  unknownColumns,
} from './samples'

/*
 * A header with an unknown word still has its known ones. They count where the cells agree, and only for a field
 * that no header has named in full.
 */

/** A wrong guess at these shows at once, and changes no plan. */
const ONLY_PRINTED: Field[] = ['address', 'postcode', 'city', 'phone', 'first_name', 'last_name']
const OTHER_POSITIONS: Field[] = ['coordinates', 'x', 'y']
const WINDOWS: Field[] = ['window', 'window_start', 'window_end']

/** Other fields that already give what this one would. */
const RIVALS: Partial<Record<Field, Field[]>> = {
  latitude: OTHER_POSITIONS,
  longitude: OTHER_POSITIONS,
  window: WINDOWS,
  window_start: ['window'],
  window_end: ['window'],
  window2_start: ['window2'],
  window2_end: ['window2'],
}

const isDegrees = (text: string) => /[.,°]/.test(text) && Math.abs(parseAngle(text, 'E')?.degrees ?? 999) <= 180

function cellsAgree({ field, concepts }: OrderHeader, header: string, sample: string[]): boolean {
  const says = (...any: OrderHeader['concepts']) => any.some((concept) => concepts.includes(concept))
  const isTimed = says('time', 'duration') || timeUnitIn(header) !== undefined
  switch (field) {
    case 'latitude':
    case 'longitude':
      return mostly(sample, isDegrees)
    case 'window':
    case 'window2':
      return mostly(sample, (text) => isWindow(text) && (says('window', 'time') || isPlainlyTime(text)))
    case 'window_start':
    case 'window_end':
    case 'window2_start':
    case 'window2_end':
      return mostly(sample, says('window') || timeUnitIn(header) ? isTime : isPlainlyTime)
    case 'goods_ready':
      return mostly(sample, isPlainlyTime)
    case 'service_minutes':
      return (
        says('service', 'unloading', 'place') && isTimed && mostly(sample, (text) => isNumber(text) || isTime(text))
      )
    case 'date':
      return mostly(sample, (text) => isDay(text) && !isNumber(text)) || mostly(sample, isDate)
    case 'priority': {
      const words = prioritiesOfColumn(sample)
      return mostly(sample, (text) => isNumber(text) || words.get(text) !== undefined)
    }
    case 'phone':
      return mostly(sample, (text) => /^\+?[\d ()./-]{6,20}$/.test(text))
    case 'first_name':
    case 'last_name':
    case 'address':
      return mostly(sample, (text) => /\p{L}/u.test(text) && !text.includes('@'))
    case 'postcode':
    case 'city':
      return sample.length > 0
    default:
      return false
  }
}

/** The guess for each column that no header names in full, in the order of the rules. */
export const guessesOf = (draft: Draft): (OrderHeader & { column: number })[] =>
  unknownColumns(draft)
    .flatMap((column) => {
      const guess = checkedByCells(draft, guessOrderHeader(headerOf(draft, column)), column)
      return guess ? { ...guess, rank: guess.rank + GUESSED, column } : []
    })
    .sort((a, b) => a.rank - b.rank)

export function takeGuess(draft: Draft, guess: OrderHeader, column: number): void {
  draft.columns[guess.field] = column
  draft.matches[column] = guess
  if (ONLY_PRINTED.includes(guess.field)) return
  const message = `This header is not known in full. By its cells, the column is read as ${guess.field}.`
  warn(draft, column, message)
}

export function applyGuesses(draft: Draft): void {
  for (const { column, ...guess } of guessesOf(draft)) {
    const isOpen = lacks(draft, guess.field, ...(RIVALS[guess.field] ?? []))
    if (isOpen && cellsAgree(guess, draft.layout.headers[column], sampleOf(draft, column)))
      takeGuess(draft, guess, column)
  }
}
