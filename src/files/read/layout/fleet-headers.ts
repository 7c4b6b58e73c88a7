import { InputError, type InputProblem } from '../../../domain/input-error'
import { isSameUnit } from '../../../domain/model'
import type { Site } from '../../../domain/model'
import { parseWindow } from '../../../domain/parsing/typed-time'
import { findDepot } from '../depot-names'
import { isFilled, textOf } from '../table/table'
import { isLoadUnit, isVolumeUnit, unitNamed } from '../words/units'
import { availabilityOf, isAvailabilityHeader, meansLastStop } from '../words/vocabulary'
import { headerMatcher, type HeaderMatch, type HeaderRule } from './header'
import { headerScore, type Layout } from './layout'
import { isNumber, isPlainlyTime, mostly } from './samples'

type FleetField =
  | 'type'
  /** What one vehicle is called. */
  | 'vehicle'
  | 'count'
  | 'capacity'
  | 'volume'
  | 'shift'
  | 'shift_start'
  | 'shift_end'
  | 'fixed_cost'
  | 'cost_per_km'
  | 'cost_per_hour'
  | 'trips'
  | 'reload_minutes'
  | 'depot'
  | 'end_depot'
  | 'skills'
  | 'break_minutes'
  | 'break_window'
  | 'break_start'
  | 'break_end'
  | 'names'
  | 'available'

export type FleetColumns = Partial<Record<FleetField, number>>
type FleetHeader = HeaderMatch<FleetField>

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
  return agrees ? { ...guess, rank: guess.rank + 2 * RULES.length } : undefined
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

/** Finds what tells the rows apart, where no header says "type". */
function nameVehicles(
  columns: FleetColumns,
  matches: (FleetHeader | undefined)[],
  textsOf: (place: number) => string[],
) {
  if (columns.type !== undefined) return
  const plate = matches.findIndex((match) => match?.concepts.includes('plate'))
  if (columns.count === undefined && plate >= 0 && plate !== columns.vehicle)
    Object.assign(columns, { type: columns.vehicle, vehicle: plate })
  if ((columns.vehicle ?? columns.names) !== undefined) return
  const label = matches.findIndex((match, place) => !match && textsOf(place).every((text) => /\p{L}/u.test(text)))
  if (label >= 0) columns.vehicle = label
  // With nothing else to go by, "Number" is each vehicle's own.
  else if (matches[columns.count ?? -1]?.concepts.join() === 'id')
    Object.assign(columns, { vehicle: columns.count, count: undefined })
}

/** Of several capacities, the one in the orders' unit comes first. */
export function mapFleetColumns({ headers, headerLine, body }: Layout, depots: Site[], ordersUnit: string) {
  const columns: FleetColumns = {}
  const line = headerLine || 1
  const textsOf = (place: number) => body.map((row) => textOf(row.cells[place]))
  const matches = headers.map((header, place): FleetHeader | undefined => {
    const texts = textsOf(place)
    // Larger numbers under "Available" say how many there are, and times say when.
    const saysWhether =
      texts.some((text) => availabilityOf(text) !== undefined) && !texts.some((text) => /[2-9]|\d\d/.test(text))
    if (isAvailabilityHeader(header) && saysWhether) return { field: 'available', rank: 0, concepts: [], words: [] }
    const match = checkedByCells(matchFleetHeader(header), texts, depots) ?? guessFleetHeader(header, texts)
    const isLimit = match?.field === 'capacity' || match?.field === 'volume'
    return isLimit && match.unit && isSameUnit(match.unit, unitNamed(ordersUnit) ?? '')
      ? { ...match, field: 'capacity' as const, rank: -1 }
      : match
  })
  const refuse = (message: string, column?: string) => new InputError([{ severity: 'error', line, column, message }])
  const byRank = [...headers.keys()].sort((a, b) => (matches[a]?.rank ?? 0) - (matches[b]?.rank ?? 0))
  for (const place of byRank) {
    const match = matches[place]
    if (!match) continue
    const rival = (columns[match.field] ??= place)
    const isTie = rival !== place && matches[rival]?.rank === match.rank && matches[rival].unit === match.unit
    if (isTie && match.field !== 'vehicle' && match.rank <= RULES.length)
      throw refuse(`Two columns could be the ${match.field}. Remove one.`, headers[place])
  }
  if (columns.capacity === undefined) {
    columns.capacity = columns.volume
    delete columns.volume
  }
  nameVehicles(columns, matches, textsOf)
  if (columns.count !== undefined) {
    columns.type ??= columns.vehicle
    delete columns.vehicle
  }
  if (columns.capacity === undefined)
    throw refuse('A fleet file needs a column for what each vehicle carries; this one has no "capacity".')
  if ((columns.type ?? columns.vehicle ?? columns.names) === undefined)
    throw refuse('A fleet file needs a column that names each vehicle or type; this one has no "type".')
  const used = new Set(Object.values(columns))
  const warnings = headers.flatMap((column, place): InputProblem[] => {
    const { field, rank = 0 } = matches[place] ?? {}
    const guessed =
      rank > RULES.length && `This header is not known in full. By its cells, the column is read as ${field}.`
    const message = used.has(place)
      ? guessed
      : body.some((row) => isFilled(row.cells[place])) && 'This column is not used.'
    return message ? [{ severity: 'warning', line, column, message }] : []
  })
  const unitOf = (column: number | undefined) => matches[column ?? -1]?.unit
  return { columns, unitOf, warnings }
}

export type FleetMapping = ReturnType<typeof mapFleetColumns>
