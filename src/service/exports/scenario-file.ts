import * as z from 'zod'
import type { Day, Scenario, TravelTable } from '../../domain/model'
import { SCENARIO_EXTENSION, type ExportedFile } from '../../domain/sheets/exports'
import { fileNameOf } from '../../domain/sheets/file-name'
import { scenarioContentSchema, type PortablePlan } from '../../files/scenario/format'
import { readScenarioFile } from '../../files/scenario/read'
import { writeScenarioFile } from '../../files/scenario/write'
import { inTransaction, now, type Database } from '../../store/database'
import { createPlan, listPlans, loadPlan } from '../../store/plans'
import { createScenario, listScenarios } from '../../store/scenarios'
import { loadTable, saveTable } from '../../store/travel-tables'
import { Failure } from '../../wire/failure'
import { idSchema, nameSchema, plannedDaySchema } from '../../wire/schemas'
import type { Context } from '../context'
import { storageFailure } from '../storage-failure'

/** The page sends what it shows, which is newer than the database whenever the disk has refused a save. */
export const workOnScreenSchema = z.object({
  scenario: scenarioContentSchema.extend({ id: idSchema }),
  openPlan: z.object({ id: idSchema, name: nameSchema, draft: z.boolean(), planned: plannedDaySchema }).optional(),
})

type WorkOnScreen = z.output<typeof workOnScreenSchema>

/** `complete` is false when the stored plans could not be read, so that the file has only the work on screen. */
export function exportScenario(
  context: Context,
  { scenario, openPlan }: WorkOnScreen,
): ExportedFile & { complete: boolean } {
  const stored = unlessStorageFails(() => {
    const db = context.database()
    return listPlans(db, scenario.id)
      .map(({ id }) => loadPlan(db, id))
      .reverse()
  })
  const plans = new Map<string, PortablePlan>(
    stored?.map((plan) => [plan.id, { ...plan, draft: plan.draft && !openPlan?.draft }]),
  )
  if (openPlan) {
    const { id, name, draft, planned } = openPlan
    plans.set(id, { ...planned, name, draft, createdAt: plans.get(id)?.createdAt ?? now() })
  }
  // In a file, estimated distances would pass for measured ones.
  const measured = [...plans.values()].filter(({ table }) => !table?.isEstimate)
  const table = matrixOf(context, scenario.day, measured)
  return {
    fileName: fileNameOf(scenario.name, [], SCENARIO_EXTENSION),
    bytes: writeScenarioFile({ ...scenario, table, plans: measured }),
    complete: stored !== undefined && measured.length === plans.size,
  }
}

function unlessStorageFails<Result>(read: () => Result): Result | undefined {
  try {
    return read()
  } catch (error) {
    if ((error instanceof Failure && error.kind === 'storage') || storageFailure(error)) return undefined
    throw error
  }
}

const matrixIdOf = ({ source }: Day) => (source.kind === 'matrix' ? source.tableId : undefined)

function matrixOf(context: Context, day: Day, plans: PortablePlan[]): TravelTable | undefined {
  const id = matrixIdOf(day)
  if (id === undefined) return undefined
  return plans.find((plan) => matrixIdOf(plan.day) === id)?.table ?? loadTable(context.database(), id)
}

/** Adds a scenario beside those that are there: all of the file, or nothing. */
export function importScenario(context: Context, { fileName, bytes }: ExportedFile): Scenario {
  const { name, date, day, search, table, plans } = readScenarioFile(bytes, fileName)
  const db = context.database()
  return inTransaction(db, () => {
    const scenario = createScenario(db, {
      name: importedName(db, name),
      date,
      search,
      day: withStoredMatrix(db, day, table),
    })
    for (const { name, draft, createdAt, ...planned } of plans) {
      const day = withStoredMatrix(db, planned.day, planned.table)
      createPlan(db, { scenarioId: scenario.id, name, draft, createdAt, planned: { ...planned, day } })
    }
    return scenario
  })
}

/** The file's own table id is not trusted, since here it could name another table or none. */
const withStoredMatrix = (db: Database, day: Day, table?: TravelTable): Day =>
  day.source.kind === 'matrix' && table ? { ...day, source: { ...day.source, tableId: saveTable(db, table) } } : day

function importedName(db: Database, name: string): string {
  const taken = new Set(listScenarios(db).map((scenario) => scenario.name))
  let free = name
  for (let copy = 1; taken.has(free); copy++) free = `${name.slice(0, 480)} (imported${copy > 1 ? ` ${copy}` : ''})`
  return free
}
