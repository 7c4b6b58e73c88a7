import type { Driver, Vehicle } from './vehicle'
import type { VehicleType } from './vehicle-type'

/** The part of a day that says which vehicles and drivers there are. */
export interface Roster {
  fleet: VehicleType[]
  /** Also those who have no vehicle at present. */
  drivers?: Driver[]
}

export const typeName = ({ id, name = id }: Pick<VehicleType, 'id' | 'name'>): string => name

export const typeNameIn = (fleet: VehicleType[], id: string): string =>
  typeName(fleet.find((type) => type.id === id) ?? { id })

/** The type's listed vehicles that are in the fleet. */
export const vehiclesOf = ({ vehicles = [], count }: VehicleType): Vehicle[] => vehicles.slice(0, count)

/** How many of its vehicles can be planned with today. */
export const countOnDuty = (type: VehicleType): number =>
  type.off ? 0 : (type.count ?? Infinity) - vehiclesOf(type).filter(({ off }) => off).length

export const isOnDuty = (type: VehicleType): boolean => countOnDuty(type) > 0

/** Also finds one that a lower count has put out of the fleet. */
export function findVehicle({ fleet }: Roster, id?: string): { type: VehicleType; vehicle: Vehicle } | undefined {
  for (const type of id === undefined ? [] : fleet) {
    const vehicle = type.vehicles?.find((own) => own.id === id)
    if (vehicle) return { type, vehicle }
  }
  return undefined
}

export const driverOf = ({ drivers }: Roster, { driver }: Vehicle): Driver | undefined =>
  driver === undefined ? undefined : drivers?.find(({ id }) => id === driver)

/** Such as "AB 123, Kim". Undefined when it has neither a name nor a driver. */
export const labelOf = (roster: Roster, vehicle: Vehicle): string | undefined =>
  [vehicle.name, driverOf(roster, vehicle)?.name].filter(Boolean).join(', ') || undefined

/** Names that differ only in case or spacing are the same. */
export const nameKey = (name = ''): string => name.trim().toLowerCase().replace(/\s+/g, ' ')
