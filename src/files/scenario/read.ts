import type * as z from 'zod'
import { evaluate } from '../../domain/evaluation/evaluate'
import { InputError } from '../../domain/input-error'
import { integrityFault } from '../../domain/evaluation/plan-integrity'
import { travelOf } from '../../domain/model'
import { messageOf } from '../../wire/failure'
import { documentSchema, FORMAT, VERSION, type PortablePlan, type PortableScenario } from './format'
import { releasedContentSchema, upgraded } from './version'
import { SCENARIO_MAX_MB } from '../../domain/sheets/exports'

const FAULTS_SHOWN = 5
const HEAD_BYTES = 200

type Refusal = (...messages: string[]) => InputError
type Path = PropertyKey[]

/** The whole scenario, or an `InputError`: never a part of it. */
export function readScenarioFile(bytes: Uint8Array, fileName: string): PortableScenario {
  const refusal: Refusal = (...messages) =>
    new InputError(messages.map((message) => ({ severity: 'error', file: fileName, message })))
  const { scenario, plans, tables } = currentDocument(parsedJson(bytes, refusal), refusal)

  const withTable = <Holder extends { name: string; table?: number }>({ table, ...holder }: Holder) => {
    if (table !== undefined && !tables[table]) throw refusal(`The distances of "${holder.name}" are not in the file.`)
    return { ...holder, ...(table !== undefined && { table: tables[table] }) }
  }
  const portable = { ...withTable(scenario), plans: plans.map(withTable) }
  if (scenario.day.source.kind === 'matrix' && !portable.table)
    throw refusal("The scenario's matrix is not in the file.")
  if (plans.filter(({ draft }) => draft).length > 1) throw refusal('The file has more than one unsaved plan.')
  for (const plan of portable.plans) {
    const fault = planFault(plan)
    if (fault) throw refusal(`The plan "${plan.name}" is damaged: ${fault.replace(/\.?$/, '.')}`)
  }
  return portable
}

function parsedJson(bytes: Uint8Array, refusal: Refusal): Record<string, unknown> {
  if (bytes.length > SCENARIO_MAX_MB * 2 ** 20) throw refusal(`A scenario file may be ${SCENARIO_MAX_MB} MB at most.`)
  const notOurs = refusal('This is not a Splitload scenario file. For a file of orders, use Import orders.')
  let json: unknown
  try {
    json = JSON.parse(new TextDecoder('utf-8', { fatal: true }).decode(bytes))
  } catch {
    if (!new TextDecoder().decode(bytes.subarray(0, HEAD_BYTES)).includes(FORMAT)) throw notOurs
    throw refusal('This scenario file is damaged or was cut short. Export it again.')
  }
  if (!isObject(json) || json.format !== FORMAT) throw notOurs
  if (typeof json.version === 'number' && json.version > VERSION)
    throw refusal(
      `This file is of version ${json.version}, and this Splitload reads up to ${VERSION}. Update Splitload.`,
    )
  return json
}

function currentDocument(json: Record<string, unknown>, refusal: Refusal) {
  if (json.version !== 1 && json.version !== 2) return checked(documentSchema, json, refusal)
  const content = upgraded(checked(releasedContentSchema, json, refusal))
  return checked(documentSchema, { ...json, ...content, version: VERSION }, refusal)
}

function checked<Schema extends z.ZodType>(schema: Schema, json: object, refusal: Refusal): z.output<Schema> {
  const damage = (path: Path, fault: string) => `The file is damaged at ${path.join('.').slice(0, 200)}: ${fault}.`
  const { data, error } = schema.safeParse(json)
  if (error) throw refusal(...error.issues.slice(0, FAULTS_SHOWN).map(({ path, message }) => damage(path, message)))
  const unknown = droppedField(json, data)
  if (unknown) throw refusal(damage(unknown, 'Splitload has no such field'))
  return data
}

const isObject = (value: unknown): value is Record<string, unknown> => typeof value === 'object' && value !== null

/** The schemas drop fields that they do not know, but a misspelt "window" must be reported. */
function droppedField(given: unknown, kept: unknown): Path | undefined {
  if (!isObject(given) || !isObject(kept)) return undefined
  for (const key of Object.keys(given)) {
    const path = Object.hasOwn(kept, key) ? droppedField(given[key], kept[key]) : []
    if (path) return [key, ...path]
  }
  return undefined
}

/** A plan may break rules, but it must be a plan of its day whose figures can be worked out. */
function planFault({ day, plan, table }: PortablePlan): string | undefined {
  const fault = integrityFault(day, plan)
  if (fault) return fault
  try {
    evaluate(day, travelOf(day, table), plan)
    return undefined
  } catch (error) {
    return messageOf(error)
  }
}
