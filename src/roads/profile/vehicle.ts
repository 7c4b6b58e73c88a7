import type { RoadVehicle } from '../../domain/model'

export type Profile = Required<RoadVehicle>['profile']

/** All that decides which roads a vehicle takes. */
export type Vehicle = Required<RoadVehicle> & { avoidFerries: boolean }

export type Direction = 'forward' | 'backward'

/** The tags of a way or a node, as they stand in OpenStreetMap. */
export type RawTags = Record<string, string | undefined>

interface Traits {
  /** Its bit in a turn's bans. */
  bit: number
  /** OpenStreetMap's names for it, the most specific first. */
  modes: string[]
  width: number
  topSpeed: number
}

export const TRAITS: Record<Profile, Traits> = {
  van: { bit: 1, modes: ['goods', 'motorcar', 'motor_vehicle', 'vehicle'], width: 2, topSpeed: 130 },
  truck: { bit: 2, modes: ['hgv', 'motorcar', 'motor_vehicle', 'vehicle'], width: 2.6, topSpeed: 90 },
}

export const ALL_BITS = TRAITS.van.bit | TRAITS.truck.bit

export type Size = 'height' | 'weight' | 'length' | 'width'

export const sizeOf = (vehicle: Vehicle, size: Size): number =>
  size === 'width' ? TRAITS[vehicle.profile].width : vehicle[size]
