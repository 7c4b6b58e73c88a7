import { groupBy } from '../collections'
import type { Day } from './day'
import { driverOf, vehiclesOf } from './roster'
import type { Vehicle } from './vehicle'
import type { VehicleType } from './vehicle-type'

/** Vehicles that can stand in for each other: their type, narrowed to them and to their drivers' hours. */
export type VehicleGroup = VehicleType

/**
 * First a group for each type, in the fleet's order. A vehicle leaves it only if a customer requires that vehicle or
 * its driver has other hours, so that names alone cost the search nothing.
 */
export function vehicleGroups(day: Day): VehicleGroup[] {
  const required = new Set(day.customers.map((customer) => customer.vehicleId))
  const divided = day.fleet.map((type) => {
    const shiftOf = (vehicle: Vehicle) => {
      const { start = type.shift?.start, end = type.shift?.end } = driverOf(day, vehicle)?.hours ?? {}
      return { start, end }
    }
    const standsOut = (vehicle: Vehicle, { start, end } = shiftOf(vehicle)) =>
      required.has(vehicle.id) || start !== type.shift?.start || end !== type.shift?.end
    const special = vehiclesOf(type).filter((vehicle) => standsOut(vehicle))
    if (special.length === 0) return [type]
    const others = {
      ...type,
      count: type.count === undefined ? undefined : type.count - special.length,
      vehicles: vehiclesOf(type).filter((vehicle) => !standsOut(vehicle)),
    }
    const alike = groupBy(special, (own) => JSON.stringify([required.has(own.id) && own.id, shiftOf(own)]))
    const groupOf = (vehicles: Vehicle[]) => ({
      ...type,
      count: vehicles.length,
      vehicles,
      shift: shiftOf(vehicles[0]),
    })
    return [others, ...[...alike.values()].map(groupOf)]
  })
  return [...divided.map(([others]) => others), ...divided.flatMap((groups) => groups.slice(1))]
}
