import { computed, shallowRef } from 'vue'
import type { InputProblem } from '../../domain/input-error'
import { depotsOf, type Customer, type VehicleType } from '../../domain/model'
import { useScenarioStore } from '../state/scenario-store'
import { call } from '../transport'
import { toastError } from '../ui/feedback/toasts'
import { formatCount } from '../ui/format'
import { useTask } from '../ui/use-task'
import { addVehicleType } from './fleet-edits'

/** Changes to the open day's fleet. */
export function useFleet() {
  const scenario = useScenarioStore()
  const day = computed(() => scenario.day!)
  const fleet = computed(() => day.value.fleet)
  const warnings = shallowRef<InputProblem[]>([])

  /** Customers that require the vehicle follow its new name, in the day and in the book. */
  async function followRename(from: string, to: string) {
    const requires = (customer: Customer) => customer.vehicleType === from
    const renamed = <Entry extends Customer>(own: Entry) => (requires(own) ? { ...own, vehicleType: to } : own)
    if (day.value.customers.some(requires)) scenario.changeDay({ customers: day.value.customers.map(renamed) })
    const entries = (await call('book.list')).filter(({ customer }) => requires(customer))
    const changes = entries.map((before) => ({ before, after: { ...before, customer: renamed(before.customer) } }))
    if (changes.length > 0) await call('book.save', { changes })
  }

  function replace(place: number, type: VehicleType) {
    const { id } = fleet.value[place]
    scenario.changeDay({ fleet: fleet.value.with(place, type) })
    if (!fleet.value.some((other) => other.id === id)) followRename(id, type.id).catch(toastError)
  }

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
    scenario.changeDay({ fleet: reading.fleet }, `The fleet is now the ${types} of ${file.name}.`)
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
        `Removed “${fleet.value[place].id}” from the fleet.`,
      ),
  }
}
