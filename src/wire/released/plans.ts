/** A released plan has its whole trips in `routes`, and gives each the names of its vehicle and its type. */
import { labelOf, nameOf, typeNameIn, vehicleOf, vehiclesOf } from '../../domain/model'
import type { Facts, Plan, PlannedVehicle, Roster } from '../../domain/model'
import { typeIdIn } from './days'
import { withFactsApart, withFactsInside, type KnownDay, type MixedPlan, type MixedTrip } from './facts'

type ReleasedVehicle = Omit<PlannedVehicle, 'typedName'> & { name?: string }
type ReleasedTrip = Omit<MixedTrip, 'typedName'> & ReleasedVehicle

export interface ReleasedPlan extends Omit<MixedPlan, 'trips' | 'brokenDown'> {
  routes: ReleasedTrip[]
  brokenDown?: (ReleasedVehicle & { trips?: ReleasedTrip[] })[]
}

/**
 * A vehicle is found by its label. Where that does not tell, it is the one that it says it is, or the one that had its
 * number among the `known` ones. For `facts`, see `withFactsApart`.
 */
export function upgradePlan(day: KnownDay, released: ReleasedPlan, known: PlannedVehicle[] = [], facts?: Facts): Plan {
  const { routes, brokenDown, ...plan } = released
  const owners = new Map<string, number>()
  function upgraded<Own extends ReleasedVehicle>({ name, vehicleId: said, ...own }: Own) {
    const vehicleType = typeIdIn(day.fleet, own.vehicleType)
    const type = day.fleet.find(({ id }) => id === vehicleType)
    const free = (type ? vehiclesOf(type) : []).filter(({ id }) => (owners.get(id) ?? own.vehicle) === own.vehicle)
    const earlier = free.find(({ id }) => id === (said ?? known.find((old) => old.vehicle === own.vehicle)?.vehicleId))
    const labelled = [...(earlier ? [earlier] : []), ...(name ? free : [])].find((one) => labelOf(day, one) === name)
    const vehicleId = (labelled ?? (name ? earlier : undefined))?.id
    if (vehicleId !== undefined) owners.set(vehicleId, own.vehicle)
    return {
      ...own,
      ...vehicleOf({ vehicle: own.vehicle, vehicleType, vehicleId, typedName: labelled ? undefined : name }),
    }
  }
  // A driver whose vehicle broke down may have taken another under the same name, so those that broke down choose first.
  const broken = brokenDown?.map(({ trips, ...own }) => ({
    ...upgraded(own),
    ...(trips && { trips: trips.map(upgraded) }),
  }))
  return withFactsApart(day, { trips: routes.map(upgraded), ...plan, ...(broken && { brokenDown: broken }) }, facts)
}

/** `withIds` adds each vehicle's id, which a program that knows nothing of them hands back as it got it. */
export function releasedPlan(day: Roster, current: Plan, withIds = false): ReleasedPlan {
  const { trips, brokenDown, ...plan } = withFactsInside(current)
  function released<Own extends PlannedVehicle>(own: Own) {
    const { vehicleId, typedName: _, ...rest } = own
    const name = nameOf(day, own)
    return {
      ...rest,
      vehicleType: typeNameIn(day.fleet, own.vehicleType),
      ...(name !== undefined && { name }),
      ...(withIds && vehicleId !== undefined && { vehicleId }),
    }
  }
  const broken = brokenDown?.map(({ trips, ...own }) => ({
    ...released(own),
    ...(trips && { trips: trips.map(released) }),
  }))
  return { routes: trips.map(released), ...plan, ...(broken && { brokenDown: broken }) }
}

/** Stored plans are upgraded as they are read. */
export const storedPlan = (day: KnownDay, plan: Plan | ReleasedPlan): Plan =>
  'routes' in plan ? upgradePlan(day, plan) : plan
