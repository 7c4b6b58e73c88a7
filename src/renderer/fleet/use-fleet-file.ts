import { shallowRef, watch } from 'vue'
import { withKnownRecords } from '../../domain/editing/roster-records'
import { depotsOf, type Roster } from '../../domain/model'
import { unitInFiles } from '../../domain/next-day/remembered'
import type { FleetField, FleetOptions, FleetReading } from '../../domain/parsing/fleet-import'
import { withColumnAs, type InputFile } from '../../domain/parsing/import'
import { useScenarioStore } from '../state/scenario-store'
import { useSettingsStore } from '../state/settings-store'
import { call } from '../transport'
import { formatCount } from '../ui/format'
import { useTask } from '../ui/use-task'

/** Imports a fleet file into the open day, and again whenever one of its columns is changed. */
export function useFleetFile() {
  const scenario = useScenarioStore()
  const settings = useSettingsStore()
  const reading = shallowRef<FleetReading>()
  /** `known` is the fleet from before the file, so that a wrong first reading loses no vehicle's id. */
  let source: { file: InputFile; columns: FleetOptions['columns']; known: Roster } | undefined

  const task = useTask(async (prepare: () => unknown) => {
    await prepare()
    const { day, openings } = scenario
    const asked = source
    if (!asked || !day) return
    const { file, columns, known } = asked
    const { remembered } = settings
    const unit = unitInFiles(day.unit, remembered)
    const result = await call('imports.examineFleet', {
      ...file,
      columns,
      depots: depotsOf(day),
      unit,
      measure: remembered.measure,
    })
    if (asked !== source || openings !== scenario.openings) return
    reading.value = result
    if (!result.roster) return
    const types = formatCount(result.roster.fleet.length, 'vehicle type')
    scenario.changeDay(
      { drivers: undefined, ...withKnownRecords(result.roster, known) },
      `The fleet is now the ${types} of ${file.name}.`,
    )
  })

  const open = (input: HTMLInputElement) =>
    task.run(async () => {
      const [chosen] = input.files ?? []
      close()
      if (!chosen) return
      const file = { name: chosen.name, bytes: new Uint8Array(await chosen.arrayBuffer()) }
      input.value = ''
      source = { file, columns: {}, known: scenario.day?.fleet.length ? scenario.day : scenario.rememberedDay() }
    })

  const readAs = (column: number, field: FleetField | null) =>
    task.run(() => {
      const before = reading.value?.report?.columns[column].field
      source &&= { ...source, columns: withColumnAs(source.columns, column, before, field) }
    })

  function close() {
    source = reading.value = undefined
  }
  watch(() => scenario.openings, close)

  return { reading, busy: task.busy, error: task.error, open, readAs, close }
}
