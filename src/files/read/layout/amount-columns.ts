import { isSameUnit } from '../../../domain/model'
import type { Field, Measure } from '../../../domain/parsing/import'
import { readingsOf } from '../cells/numbers'
import { quote } from '../problems'
import { isLoadUnit, isWeightUnit, measureOfUnit, unitNamed } from '../words/units'
import { isFree, lacks, warn, type Draft, type Mapping } from './draft'
import { guessesOf, takeGuess } from './guesses'
import { says } from './header'
import type { OrderHeader } from './order-headers'
import { isNumber, mostly, sampleOf } from './samples'

export const AMOUNTS: Field[] = ['quantity', 'delivery', 'pickup']
export const VOLUMES: Field[] = ['volume', 'delivery_volume', 'pickup_volume']

export type Candidate = OrderHeader & { column: number }

const isWeight = ({ concepts, unit = '' }: OrderHeader) => concepts.includes('weight') || isWeightUnit(unit)

/** A bare "Quantity" may be either, unless another column is the weight. */
export function measureOf({ columns, matches }: Mapping, unit: string): Measure | undefined {
  const load = matches[columns.quantity ?? columns.delivery ?? columns.pickup ?? -1]
  if (unit || !load) return measureOfUnit(unit)
  if (isWeight(load)) return 'weight'
  const hasWeight = matches.some((match) => match && AMOUNTS.includes(match.field) && isWeight(match))
  return hasWeight && !load.concepts.includes('volume') ? 'count' : undefined
}

/** Amounts whose header has an unknown word. It must still name a measure, as "Delivery zone" does not. */
export function guessedAmounts(draft: Draft): Candidate[] {
  const namesMeasure = (guess: OrderHeader) =>
    guess.unit
      ? isLoadUnit(guess.unit) && !guess.concepts.includes('id')
      : says(guess, 'empties') || guess.words.some(({ concept }) => ['quantity', 'weight', 'volume'].includes(concept))
  return guessesOf(draft)
    .filter(({ field }) => [...AMOUNTS, ...VOLUMES].includes(field))
    .filter((guess) => namesMeasure(guess) && mostly(sampleOf(draft, guess.column), isNumber))
    .sort((a, b) => Number(!!a.isRemark) - Number(!!b.isRemark) || Number(isWeight(b)) - Number(isWeight(a)))
}

export const namedAmounts = ({ matches }: Draft): Candidate[] =>
  matches
    .flatMap((match, column) => (match && AMOUNTS.includes(match.field) ? { ...match, column } : []))
    .sort((a, b) => a.rank - b.rank)

function applyGuessedAmounts(draft: Draft): void {
  const rivals: Partial<Record<Field, Field[]>> = {
    quantity: ['delivery'],
    delivery: ['quantity'],
    pickup: ['type'],
    volume: VOLUMES,
  }
  for (const { column, ...guess } of guessedAmounts(draft)) {
    // One volume could not serve both a delivery and a pickup.
    const isShared = guess.field === 'volume' && !lacks(draft, 'pickup')
    if (!isShared && lacks(draft, guess.field, ...(rivals[guess.field] ?? []))) takeGuess(draft, guess, column)
  }
}

function typicalSize(draft: Draft, column: number): number {
  const values = sampleOf(draft, column).map((text) => Math.abs(readingsOf(text).point ?? readingsOf(text).comma ?? 0))
  const sizes = values.filter(Boolean).sort((a, b) => a - b)
  return Math.log(sizes[Math.floor(sizes.length / 2)] ?? 1)
}

/** How well two columns agree in what they measure: 0 when they clash, 1 when nothing says. */
function agreement(delivery: OrderHeader, pickup: OrderHeader): number {
  if (delivery.unit && pickup.unit) return isSameUnit(delivery.unit, pickup.unit) ? 2 : 0
  const isCounted = (match: OrderHeader) => !isWeight(match) && (says(match, 'empties') || match.unit !== undefined)
  if (isWeight(delivery) && isWeight(pickup)) return 2
  return (isWeight(delivery) && isCounted(pickup)) || (isCounted(delivery) && isWeight(pickup)) ? 0 : 1
}

/** Deliveries and pickups share the vehicle, so their columns must measure the same thing. */
function pairByUnit(draft: Draft): void {
  const { columns, chosen, matches, layout } = draft
  const { delivery: out, pickup: back } = columns
  const [delivery, pickup] = [matches[out ?? -1], matches[back ?? -1]]
  if (out === undefined || back === undefined || !delivery || !pickup) return
  const others = [...namedAmounts(draft), ...guessedAmounts(draft)].filter(({ column }) => isFree(draft, column))
  const choices = (own: Candidate, ...fields: Field[]) =>
    fields.some((field) => chosen.has(field)) || own.rank < 0
      ? [own]
      : [own, ...others.filter(({ field }) => fields.includes(field))]
  const pairs = choices({ ...delivery, column: out }, 'delivery', 'quantity').flatMap((first) =>
    choices({ ...pickup, column: back }, 'pickup').map((second) => ({
      first,
      second,
      score: agreement(first, second),
    })),
  )
  // Returns with no unit that are far smaller than the weights, and like the counts, are counts.
  const gap = ({ first, second }: (typeof pairs)[0]) =>
    Math.abs(typicalSize(draft, first.column) - typicalSize(draft, second.column))
  const isCloser = (pair: (typeof pairs)[0]) =>
    pair.score === 1 && isWeight(delivery) && gap(pair) + Math.log(10) < gap(pairs[0])
  const [{ score }] = pairs
  const best =
    (score === 0 ? pairs.toSorted((a, b) => b.score - a.score)[0] : score === 1 && pairs.find(isCloser)) || pairs[0]
  for (const [field, match] of [
    ['delivery', best.first],
    ['pickup', best.second],
  ] as const) {
    columns[field] = match.column
    matches[match.column] = match
  }
  if (best.score === 0 && !(best.first.unit && best.second.unit)) {
    const message = `This column seems to be in another unit than ${quote(layout.headers[best.first.column])}, but both count against one capacity.`
    warn(draft, best.second.column, message)
  }
}

export function move(draft: Draft, from: Field, to: Field): boolean {
  const { columns, chosen } = draft
  if (columns[from] === undefined || columns[to] !== undefined || chosen.has(from) || chosen.has(to)) return false
  columns[to] = columns[from]
  delete columns[from]
  return true
}

/** A file has a quantity with a type, or delivery and pickup amounts, or no amounts at all. */
export function chooseAmountColumns(draft: Draft): void {
  const { columns, chosen } = draft
  applyGuessedAmounts(draft)
  const has = (field: Field) => columns[field] !== undefined
  const isChosen = (field: Field) => has(field) && chosen.has(field)
  const drop = (...fields: Field[]) => fields.forEach((field) => chosen.has(field) || delete columns[field])
  const choseSeparate = isChosen('delivery') || isChosen('pickup')
  if (has('type') && has('quantity') && !choseSeparate) drop('delivery', 'pickup')
  else if (has('pickup') && isChosen('quantity') && !isChosen('delivery')) {
    columns.delivery = columns.quantity
    delete columns.quantity
  } else if (has('pickup') && !has('delivery')) move(draft, 'quantity', 'delivery')
  else if (has('type') && !has('pickup')) move(draft, 'delivery', 'quantity')
  if (has('pickup') || choseSeparate) drop('quantity')
  else if (has('quantity')) drop('delivery')
  if (!AMOUNTS.some(has)) {
    const moved = [move(draft, 'delivery_volume', 'delivery'), move(draft, 'pickup_volume', 'pickup')]
    if (!moved.includes(true)) move(draft, 'volume', 'quantity')
  }
  pairByUnit(draft)
  // Beside a weight, a unit such as "box" belongs to the count that is not used.
  const load = draft.matches[columns.quantity ?? columns.delivery ?? -1]
  const units = sampleOf(draft, columns.unit ?? -1).map((text) => unitNamed(text) ?? '')
  if (load && isWeight(load) && !units.some(isWeightUnit)) drop('unit')
}
