import { Option, type Command } from 'commander'
import type { FleetReading } from '../domain/parsing/fleet-import'
import { depotsRead, isError, type OrdersReading } from '../domain/parsing/import'
import { InputError, type InputProblem } from '../domain/input-error'
import { addDataDirFlag, withContext } from './context'
import { filled } from './flag-values'
import { addImportFlags, type ImportFlags } from './import-flags'
import { EXIT, noteProblems, print } from './output'
import { readFleetFile, readOrderFiles } from './read-files'
import { checkSourceFlags } from './source-flags'

interface CheckFlags extends ImportFlags {
  format: 'table' | 'json'
  timeMatrix?: string
  fleet?: string
  dataDir?: string
}

function problemsOf(error: unknown): InputProblem[] {
  if (error instanceof InputError) return error.problems
  throw error
}

async function matrixProblems(reading: OrdersReading, { matrix, timeMatrix }: CheckFlags): Promise<InputProblem[]> {
  const { checkMatrixPaths } = await import('../service/imports/from-paths')
  return matrix ? checkMatrixPaths(reading, matrix, timeMatrix).catch(problemsOf) : []
}

async function fleetOf(reading: OrdersReading, { fleet, fleetColumn }: CheckFlags): Promise<FleetReading | undefined> {
  if (!fleet) return undefined
  const options = { depots: depotsRead(reading), unit: reading.unit, measure: reading.measure, columns: fleetColumn }
  return readFleetFile(fleet, options).catch((error) => ({ problems: problemsOf(error) }))
}

async function check(files: string[], flags: CheckFlags): Promise<number> {
  checkSourceFlags(flags)
  const read = await withContext(flags.dataDir, (context) =>
    readOrderFiles(files, flags, flags.dataDir === undefined ? undefined : context),
  )
  const fleet = await fleetOf(read, flags)
  const reading = {
    ...read,
    problems: [...read.problems, ...(await matrixProblems(read, flags)), ...(fleet?.problems ?? [])],
  }
  const { checkJson, checkTable } = await import('./check-output')
  await print(flags.format === 'json' ? checkJson(reading, fleet) : checkTable(reading, fleet))
  if (flags.format === 'table') noteProblems(reading.problems)
  if (reading.problems.some(isError)) return EXIT.badInput
  return reading.skippedRows > 0 ? EXIT.incomplete : EXIT.done
}

export function addCheckCommand(program: Command): void {
  const command = program
    .command('check')
    .description('show how files are read, without solving')
    .argument('<file...>', 'the orders: CSV, TSV or Excel')
    .addOption(new Option('--format <format>', 'of the result').choices(['table', 'json']).default('table'))
    .option('--matrix <file>', 'check this distance matrix too; positions are then not needed', filled)
    .option('--time-matrix <file>', 'check this time matrix too', filled)
    .option('--fleet <file>', 'check this fleet file too', filled)
    .action(async (files: string[], flags: CheckFlags) => {
      process.exitCode = await check(files, flags)
    })
  addDataDirFlag(addImportFlags(command))
}
