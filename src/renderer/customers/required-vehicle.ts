import { namedVehicles } from '../../domain/editing/roster-edits'
import { requiredName, type Customer, type Roster } from '../../domain/model'

export type Requirement = Pick<Customer, 'vehicleType' | 'vehicleId'>

/** What a customer can require: nothing, a type, or one named vehicle. The present choice is always among them. */
export function requirementsIn(roster: Roster, present: Requirement) {
  const choice = (
    { vehicleType, vehicleId }: Requirement,
    label = requiredName(roster, { vehicleType, vehicleId })!,
  ) => ({
    label,
    required: { vehicleType, vehicleId },
    chosen: vehicleId === present.vehicleId && (vehicleId !== undefined || vehicleType === present.vehicleType),
  })
  const choices = [
    choice({}, 'Any'),
    ...roster.fleet.map(({ id }) => choice({ vehicleType: id })),
    ...namedVehicles(roster).map(({ id }) => choice({ vehicleId: id })),
  ]
  if (choices.some(({ chosen }) => chosen)) return choices
  const name = requiredName(roster, present)
  return [...choices, choice(present, name ? `${name} (not in the fleet)` : 'Not in the fleet')]
}
