import { InputError } from '../../domain/input-error'
import type { Day, TravelTable } from '../../domain/model'
import { utf8 } from '../write/text'
import { FORMAT, MAX_PLANS, packValues, planSchema, scenarioSchema, type PortableScenario } from './format'
import { oldestForm } from './version'
import { SCENARIO_MAX_MB } from '../../domain/sheets/exports'

const MAX_BYTES = SCENARIO_MAX_MB * 2 ** 20

/** Refuses to write a file that would be too large to import. */
export function writeScenarioFile({ plans, ...scenario }: PortableScenario): Uint8Array {
  const tooLarge = (limit: string) =>
    new InputError(`A scenario file holds at most ${limit}. Export a copy of this scenario with fewer plans.`)
  if (plans.length > MAX_PLANS) throw tooLarge(`${MAX_PLANS} plans`)

  let length = 0
  const count = (more: number) => {
    length += more
    if (length > MAX_BYTES) throw tooLarge(`${SCENARIO_MAX_MB} MB`)
  }
  const toJson = (value: unknown) => {
    const json = JSON.stringify(value)
    count(json.length)
    return json
  }
  const tables: TravelTable[] = []
  const placeOf = (table?: TravelTable) => {
    if (!table) return undefined
    const place = tables.findIndex((other) => sameTable(table, other))
    return place >= 0 ? place : tables.push(table) - 1
  }
  const tableJson = ({ sites, distances, minutes }: TravelTable) => {
    if (distances.byteLength > MAX_BYTES) throw tooLarge(`${SCENARIO_MAX_MB} MB`)
    return toJson({ sites, distances: packValues(distances), minutes: minutes && packValues(minutes) })
  }

  // The schemas leave out ids and revisions.
  const content = oldestForm({
    scenario: scenarioSchema.parse({ ...unlinked(scenario), table: placeOf(scenario.table) }),
    plans: plans.map((plan) => planSchema.parse({ ...unlinked(plan), table: placeOf(plan.table) })),
  })
  // Parts are joined as text so that their size is known as it grows.
  const lines = [
    `{"format":"${FORMAT}","version":${content.version},`,
    `"scenario":${toJson(content.scenario)},`,
    `"plans":[${content.plans.map(toJson).join(',\n')}],`,
    `"tables":[${tables.map(tableJson).join(',\n')}]}\n`,
  ]
  const bytes = utf8(lines.join('\n'))
  count(bytes.length - length)
  return bytes
}

/** A customer's entry is in the book of one data folder. Elsewhere it is found again by who the customer is. */
const unlinked = <Own extends { day: Day }>(own: Own): Own => ({
  ...own,
  day: { ...own.day, customers: own.day.customers.map(({ entry: _, ...customer }) => customer) },
})

const sameValues = (a?: Float64Array, b?: Float64Array): boolean =>
  a?.length === b?.length && (a?.every((value, place) => value === b?.[place]) ?? true)

const sameTable = (a: TravelTable, b: TravelTable): boolean =>
  JSON.stringify(a.sites) === JSON.stringify(b.sites) &&
  sameValues(a.distances, b.distances) &&
  sameValues(a.minutes, b.minutes)
