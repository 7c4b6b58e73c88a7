import { InputError } from '../input-error'
import { partsOn, routeOf, routesOf, vehicleOf, type Day, type Plan, type Trip } from '../model'
import { moveRefusal, newVehicle, setAside, withTrips, type Destination, type TripRef } from './plan-moves'

/** A whole trip stays a trip: aimed at a place within another, it goes before that one. */
export function moveTrip(day: Day, plan: Plan, from: TripRef, destination: Destination): Plan {
  const refusal = moveRefusal(day, plan, { from }, destination)
  if (refusal) throw new InputError(refusal)
  const moved = routeOf(plan, from.vehicle).trips[from.trip]
  const trips = routesOf(plan).flatMap((route): Trip[] =>
    'vehicle' in destination && route.vehicle === destination.vehicle
      ? route.trips.toSpliced(destination.to === 'route' ? (destination.trip ?? 0) : destination.before, 0, {
          ...vehicleOf(route),
          stops: moved.stops,
        })
      : route.trips,
  )
  if (destination.to === 'new-vehicle') trips.push(newVehicle(day, plan, destination, moved.stops))
  const unassigned =
    destination.to === 'unassigned'
      ? setAside(day, plan.unassigned, partsOn(moved), { code: 'by-hand' })
      : plan.unassigned
  return withTrips(
    { ...plan, unassigned },
    trips.filter((trip) => trip !== moved),
  )
}
