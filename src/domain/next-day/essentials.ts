import { depotsOf, isListOfStops, isOnPlane, statedCapacity, uniformFleet, UNSTATED_CAPACITY } from '../model'
import type { Day, Minutes, Quantity, RoadProfile, VehicleType } from '../model'

export const needsDepot = (day: Day): boolean => !day.depot.position && day.source.kind !== 'matrix'

export const needsFleet = (day: Day): boolean => day.fleet.length === 0

/** Vehicles that were set up for a list of stops need one on the first day that has amounts. */
export const needsCapacity = (day: Day): boolean =>
  !isListOfStops(day) &&
  (needsFleet(day) || (day.orders.length > 0 && day.fleet.some((type) => statedCapacity(type) === undefined)))

/** Stops that take no time make every time on the sheets wrong. It is asked once, since 0 may be the answer. */
export const needsServiceTime = (day: Day, { askedServiceTime }: { askedServiceTime?: boolean }): boolean =>
  !askedServiceTime &&
  !isOnPlane(day) &&
  !day.rules.serviceMinutes &&
  !day.rules.minutesPerUnit &&
  day.customers.some((customer) => customer.serviceMinutes === undefined)

/** The form's choice between sharing and saving vehicles must not undo another aim that the user has set. */
export const hasPlainAim = ({ rules }: Day): boolean => rules.objective === 'vehicles' || rules.objective === 'balanced'

export interface FleetAnswers {
  /** At each depot. Absent: as many as are needed. */
  count?: number
  capacity?: Quantity
  volume?: Quantity
  /** What to call the vehicles. */
  name?: string
  profile?: RoadProfile
  leave?: Minutes
  sharesWork: boolean
}

/** The fleet that the answers describe, with the aim and the roads that go with it. */
export function withFleetFrom(day: Day, answers: FleetAnswers): Pick<Day, 'fleet' | 'rules' | 'source'> {
  const { count, capacity = UNSTATED_CAPACITY, volume, name, profile, leave, sharesWork } = answers
  const types = uniformFleet(capacity, volume, depotsOf(day))
  return {
    fleet: types.map((type) => ({
      ...type,
      ...(name && types.length === 1 && { name }),
      ...(count !== undefined && { count }),
      ...(leave !== undefined && { shift: { start: leave } }),
    })),
    rules: hasPlainAim(day) ? { ...day.rules, objective: sharesWork ? 'balanced' : 'vehicles' } : day.rules,
    source: day.source.kind === 'roads' && profile ? { ...day.source, profile } : day.source,
  }
}

export const withCapacity = (fleet: VehicleType[], capacity: Quantity, volume?: Quantity): VehicleType[] =>
  fleet.map((type) => (statedCapacity(type) === undefined ? { ...type, capacity, ...(volume && { volume }) } : type))
