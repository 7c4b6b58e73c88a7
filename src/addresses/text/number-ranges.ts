import type { HouseNumber } from './house-numbers'

/** The houses between two that the map has, as `addr:interpolation` gives them. */
export interface NumberRange {
  /** Such as "2" and "20", or "7a" and "7f". `first` is the lower. */
  first: string
  last: string
  step: number
}

/** A wider range is a mistake in the map. */
const MOST_NUMBERS = 10_000
const STEPS: Record<string, number> = { odd: 2, even: 2, all: 1, alphabetic: 1 }

/** A number's value, and the place of its letter in the alphabet, or 0. */
function partsOf(text: string): { value: number; letter: number } | undefined {
  const [, digits, letter] = /^(\d{1,6}) ?([a-z]?)$/i.exec(text.trim()) ?? []
  return digits ? { value: Number(digits), letter: letter ? parseInt(letter, 36) - 9 : 0 } : undefined
}

/** Undefined where the two numbers do not go with the method, or have none between them. */
export function rangeBetween(from: string, to: string, method: string): (NumberRange & { falls: boolean }) | undefined {
  const [a, b] = [partsOf(from), partsOf(to)]
  const step = Object.hasOwn(STEPS, method) ? STEPS[method] : Number(method)
  if (!a || !b || !Number.isInteger(step) || step < 1) return undefined
  const isLettered = method === 'alphabetic'
  if (isLettered && a.value !== b.value) return undefined
  if ((method === 'odd' || method === 'even') && a.value % 2 !== Number(method === 'odd')) return undefined
  const width = isLettered ? b.letter - a.letter : b.value - a.value
  if (width % step !== 0 || Math.abs(width) <= step || Math.abs(width) > MOST_NUMBERS) return undefined
  const texts = [a, b].map(({ value, letter }) => value + (isLettered && letter ? (letter + 9).toString(36) : ''))
  const [first, last] = width < 0 ? texts.reverse() : texts
  return { first, last, step, falls: width < 0 }
}

/** How far along the range a number is, from 0 to 1. Undefined if it is not one of the range's. */
export function shareOfRange({ first, last, step }: NumberRange, { text }: HouseNumber): number | undefined {
  const [start, end, wanted] = [first, last, text].map(partsOf)
  if (!start || !end || !wanted) return undefined
  const [varying, fixed] = start.value === end.value ? (['letter', 'value'] as const) : (['value', 'letter'] as const)
  const steps = wanted[varying] - start[varying]
  const share = steps / (end[varying] - start[varying])
  return wanted[fixed] === start[fixed] && steps % step === 0 && share >= 0 && share <= 1 ? share : undefined
}
