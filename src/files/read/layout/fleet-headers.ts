import type { Site } from '../../../domain/model'
import type { FleetField } from '../../../domain/parsing/fleet-import'
import { parseWindow } from '../../../domain/parsing/typed-time'
import { findDepot } from '../depot-names'
import { isLoadUnit, isVolumeUnit } from '../words/units'
import { availabilityOf, isAvailabilityHeader, meansLastStop } from '../words/vocabulary'
import { headerMatcher, type HeaderMatch, type HeaderRule } from './header'
import { headerScore } from './layout'
import { isNumber, isPlainlyTime, mostly } from './samples'

export type FleetHeader = HeaderMatch<FleetField> & { isGuess?: boolean }

const OF_SHIFT = 'shift time window vehicle driver'
const OF_BREAK = 'time window driver'

const RULES: HeaderRule<FleetField>[] = [
  ['type', 'type', 'vehicle name'],
  ['type', 'type id', 'vehicle'],
  ['vehicle', 'vehicle', 'name'],
  ['vehicle', 'name'],
  ['vehicle', 'plate', 'vehicle id'],
  ['count', 'quantity', 'vehicle'],
  ['count', 'id', 'vehicle'],
  ['volume', 'volume', 'capacity most vehicle quantity'],
  ['capacity', 'capacity', 'most vehicle weight quantity first'],
  ['capacity', 'most', 'vehicle weight quantity'],
  ['capacity', 'weight', 'vehicle'],
  ['shift_start', 'start', `departure ${OF_SHIFT}`],
  ['shift_end', 'end', `arrival pickup ${OF_SHIFT}`],
  ['shift_start', 'departure time'],
  ['shift', 'shift', 'time window'],
  ['shift', 'window', 'time'],
  ['cost_per_km', 'cost distance'],
  ['fixed_cost', 'fixed cost', 'vehicle'],
  ['cost_per_hour', 'hourly', 'cost vehicle driver'],
  ['cost_per_hour', 'cost time', 'vehicle driver'],
  ['cost_per_hour', 'cost', 'vehicle driver'],
  ['trips', 'trips', 'most id quantity vehicle'],
  ['reload_minutes', 'reload', 'time duration depot'],
  ['depot', 'depot', 'start departure id name vehicle'],
  ['end_depot', 'end depot', 'id name'],
  ['end_depot', 'arrival depot'],
  ['end_depot', 'pickup depot', 'end'],
  ['end_depot', 'place depot'],
  ['depot', 'place', 'start departure id name vehicle'],
  ['end_depot', 'end place', 'id name'],
  ['skills', 'skills', 'vehicle driver'],
  ['break_start', 'break start', OF_BREAK],
  ['break_end', 'break end', `start ${OF_BREAK}`],
  ['break_window', 'break window', OF_BREAK],
  ['break_minutes', 'break', 'duration time driver'],
  ['names', 'driver', 'name'],
  ['names', 'driver id'],
  ['capacity', '', 'quantity'],
]

const matchRules = headerMatcher(RULES)
const matchKnownWords = headerMatcher(RULES, true)

/** The fields that a header with an unknown word may fill, if no other column does. */
const GUESSABLE: FleetField[] = [
  'type',
  'vehicle',
  'capacity',
  'volume',
  'shift_start',
  'shift_end',
  'names',
  'cost_per_km',
  'fixed_cost',
]

function refined(match: FleetHeader | undefined, header: string): FleetHeader | undefined {
  if (!match) return undefined
  const { field, concepts, unit } = match
  if (/^names$/i.test(header)) return { ...match, field: 'names' }
  // "Number of vehicles" is a count, but a "Vehicle ID" or "No." is not.
  if (field === 'count' && concepts.includes('id') && !/^(?:num(?:ber)?(?![a-z])|no\.? of|n[úu]mero de)/i.test(header))
    return { ...match, field: 'vehicle' }
  if (field === 'cost_per_hour' && !concepts.includes('hourly') && !concepts.includes('time') && unit !== 'h')
    return undefined
  // "Load" and "Number of pallets" are what a vehicle takes, and no count of vehicles.
  const isLoad =
    match.words.some(({ concept }) => concept === 'load') || (unit && unit !== 'pieces' && isLoadUnit(unit))
  if (field === 'count' && isLoad) return { ...match, field: 'capacity', rank: RULES.length }
  if (field !== 'capacity' || !unit) return match
  if (!isLoadUnit(unit)) return undefined
  return isVolumeUnit(unit) ? { ...match, field: 'volume' } : match
}

const matchFleetHeader = (header: string) => refined(matchRules(header), header)

function guessFleetHeader(header: string, texts: string[]): FleetHeader | undefined {
  const guess = refined(matchKnownWords(header), header)
  if (!guess || !GUESSABLE.includes(guess.field)) return undefined
  const sample = texts.filter(Boolean)
  const isLabel = ['type', 'vehicle', 'names'].includes(guess.field)
  const isLimit = guess.concepts.some((concept) => ['capacity', 'weight', 'volume'].includes(concept)) || guess.unit
  const agrees = guess.field.startsWith('shift')
    ? mostly(sample, isPlainlyTime)
    : isLabel
      ? guess.field !== 'type' || guess.concepts.includes('vehicle')
      : mostly(sample, isNumber) && (isLimit || guess.concepts.includes('cost'))
  return agrees ? { ...guess, rank: guess.rank + 2 * RULES.length, isGuess: true } : undefined
}

export const scoreFleetHeader = headerScore(matchFleetHeader)

/** "Start location" may hold a depot or an address, and "Break" its length or its times. */
function checkedByCells(match: FleetHeader | undefined, texts: string[], depots: Site[]): FleetHeader | undefined {
  if (match?.field === 'break_minutes' && texts.some(parseWindow)) return { ...match, field: 'break_window' }
  // "Shift" may be Early or Late, and "Hours" a length of time.
  if (match?.field === 'shift' && texts.some(Boolean) && !texts.some((text) => /\d\D+\d/.test(text))) return undefined
  if (!match?.concepts.includes('place') || match.concepts.includes('depot')) return match
  return texts.some((text) => findDepot(depots, text) || meansLastStop(text)) ? match : undefined
}

/** What a header means, given its column's cells. */
export function fleetHeaderOver(header: string, texts: string[], depots: Site[]): FleetHeader | undefined {
  // Larger numbers under "Available" say how many there are, and times say when.
  const saysWhether =
    texts.some((text) => availabilityOf(text) !== undefined) && !texts.some((text) => /[2-9]|\d\d/.test(text))
  if (isAvailabilityHeader(header) && saysWhether) return { field: 'available', rank: 0, concepts: [], words: [] }
  // A weight that is blank for every vehicle must not win over a capacity that is given.
  const match = checkedByCells(matchFleetHeader(header), texts, depots) ?? guessFleetHeader(header, texts)
  return match?.field === 'capacity' && texts.length > 0 && !texts.some(Boolean) ? undefined : match
}
