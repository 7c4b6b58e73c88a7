import { computed } from 'vue'
import { addVehicleType } from '../../domain/editing/roster-edits'
import { typeName, type VehicleType } from '../../domain/model'
import { useScenarioStore } from '../state/scenario-store'

/** Changes to the open day's fleet. */
export function useFleet() {
  const scenario = useScenarioStore()
  const day = computed(() => scenario.day!)
  const fleet = computed(() => day.value.fleet)

  const replace = (place: number, type: VehicleType) => scenario.changeDay({ fleet: fleet.value.with(place, type) })

  return {
    day,
    fleet,
    replace,
    add: () => scenario.changeDay({ fleet: addVehicleType(fleet.value) }),
    remove: (place: number) =>
      scenario.changeDay(
        { fleet: fleet.value.toSpliced(place, 1) },
        `Removed “${typeName(fleet.value[place])}” from the fleet.`,
      ),
  }
}
