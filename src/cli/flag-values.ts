import { InvalidArgumentError } from 'commander'
import { toQuantity, toUnits, windowFault, type Quantity, type TimeWindow, type TripLimit } from '../domain/model'
import { parseWindow } from '../domain/parsing/typed-time'

const PLAIN_NUMBER = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i

/** Keeps sums of thousandths exact. */
const LARGEST_QUANTITY = 1e12

function numberWhere(rule: string, holds: (value: number) => boolean): (text: string) => number {
  return (text) => {
    if (!PLAIN_NUMBER.test(text.trim()))
      throw new InvalidArgumentError(`It must be ${rule}, with a decimal point if any, and no unit or thousands mark.`)
    const value = Number(text)
    if (!Number.isFinite(value) || !holds(value)) throw new InvalidArgumentError(`It must be ${rule}.`)
    return value
  }
}

export const positive = numberWhere('a number above 0', (value) => value > 0)

export const notNegative = numberWhere('a number of 0 or more', (value) => value >= 0)

export const wholeNumber = (least: number, most = Number.MAX_SAFE_INTEGER) =>
  numberWhere(
    most === Number.MAX_SAFE_INTEGER ? `a whole number of ${least} or more` : `a whole number from ${least} to ${most}`,
    (value) => Number.isInteger(value) && value >= least && value <= most,
  )

export const upTo = (most: number) => numberWhere(`a number from 0 to ${most}`, (value) => value >= 0 && value <= most)

export const oneOrMore = numberWhere('a number of 1 or more', (value) => value >= 1)

const tripCount = numberWhere(
  '"any" or a whole number of 1 or more',
  (value) => Number.isSafeInteger(value) && value >= 1,
)

export const tripLimit = (text: string): TripLimit => (text.trim().toLowerCase() === 'any' ? 'any' : tripCount(text))

export function hours(text: string): TimeWindow {
  const window = parseWindow(text)
  if (!window) throw new InvalidArgumentError('It must be two times of day, such as 06:00-18:00.')
  const fault = windowFault(window)
  if (fault) throw new InvalidArgumentError(`It ${fault}.`)
  return window
}

export function quantity(text: string): Quantity {
  const units = positive(text)
  if (units > LARGEST_QUANTITY) throw new InvalidArgumentError(`It must be at most ${LARGEST_QUANTITY}.`)
  if (toUnits(toQuantity(units)) !== units) throw new InvalidArgumentError('It may have at most three decimals.')
  return toQuantity(units)
}

/** An unset shell variable gives an empty value, which must not count as "not given". */
export function filled(text: string): string {
  if (text.trim() === '') throw new InvalidArgumentError('It is empty.')
  return text
}
