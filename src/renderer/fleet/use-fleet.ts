import { computed, shallowRef } from 'vue'
import { addVehicleType } from '../../domain/editing/roster-edits'
import { withKnownRecords } from '../../domain/editing/roster-records'
import type { InputProblem } from '../../domain/input-error'
import { depotsOf, typeName, type VehicleType } from '../../domain/model'
import { useScenarioStore } from '../state/scenario-store'
import { call } from '../transport'
import { formatCount } from '../ui/format'
import { useTask } from '../ui/use-task'

/** Changes to the open day's fleet. */
export function useFleet() {
  const scenario = useScenarioStore()
  const day = computed(() => scenario.day!)
  const fleet = computed(() => day.value.fleet)
  const warnings = shallowRef<InputProblem[]>([])

  const replace = (place: number, type: VehicleType) => scenario.changeDay({ fleet: fleet.value.with(place, type) })

  const importing = useTask(async (input: HTMLInputElement) => {
    const file = input.files?.[0]
    if (!file) return
    const bytes = new Uint8Array(await file.arrayBuffer())
    input.value = ''
    warnings.value = []
    const reading = await call('imports.fleet', {
      name: file.name,
      bytes,
      depots: depotsOf(day.value),
      unit: day.value.unit,
    })
    warnings.value = reading.warnings
    const types = formatCount(reading.fleet.length, 'vehicle type')
    const known = fleet.value.length > 0 ? day.value : scenario.rememberedDay()
    const roster = { drivers: undefined, ...withKnownRecords(reading, known) }
    scenario.changeDay(roster, `The fleet is now the ${types} of ${file.name}.`)
  })

  return {
    day,
    fleet,
    warnings,
    importing,
    replace,
    add: () => scenario.changeDay({ fleet: addVehicleType(fleet.value) }),
    remove: (place: number) =>
      scenario.changeDay(
        { fleet: fleet.value.toSpliced(place, 1) },
        `Removed “${typeName(fleet.value[place])}” from the fleet.`,
      ),
  }
}
