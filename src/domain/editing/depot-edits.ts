import { depotsOf, homeDepot, sitesOf, type Day, type Site, type VehicleType } from '../model'
import { counted } from '../plural'

const asDepots = ([depot, ...others]: Site[]): Pick<Day, 'depot' | 'otherDepots'> => ({
  depot,
  otherDepots: others.length > 0 ? others : undefined,
})

export const replaceDepot = (day: Day, place: number, depot: Site): Partial<Day> =>
  asDepots(depotsOf(day).with(place, depot))

/** The vehicles stay where they are, which must be said once there is a choice. */
export function addDepot(day: Day): Partial<Day> {
  const depots = depotsOf(day)
  let ordinal = depots.length + 1
  while (sitesOf(day).some(({ id }) => id === `Depot ${ordinal}`)) ordinal++
  const fleet = depots.length > 1 ? day.fleet : day.fleet.map((type) => ({ ...type, depot: day.depot.id }))
  return { ...asDepots([...depots, { id: `Depot ${ordinal}` }]), fleet }
}

export function depotIdFault(day: Day, place: number, id: string): string | undefined {
  if (!id) return 'Enter a name.'
  const taken = id !== depotsOf(day)[place].id && sitesOf(day).some((site) => site.id === id)
  return taken ? 'Another depot or a customer has this name.' : undefined
}

/** The orders, if any of them is tied to the depot `from`. Leaving them out keeps their edits undoable. */
const retied = ({ orders }: Day, from: string, to?: string): Partial<Day> =>
  orders.some(({ depot }) => depot === from)
    ? { orders: orders.map((order) => (order.depot === from ? { ...order, depot: to } : order)) }
    : {}

export function renameDepot(day: Day, place: number, id: string): Partial<Day> {
  const old = depotsOf(day)[place]
  const renamed = (name?: string) => (name === old.id ? id : name)
  const fleet = day.fleet.map((type) => ({ ...type, depot: renamed(type.depot), endDepot: renamed(type.endDepot) }))
  return { ...replaceDepot(day, place, { ...old, id }), fleet, ...retied(day, old.id, id) }
}

/** Drops the names of depots that are not among these. With one depot, no name is needed. */
export function fleetAt(fleet: VehicleType[], depots: Site[]): VehicleType[] {
  const known = (name?: string) => (depots.length > 1 && depots.some(({ id }) => id === name) ? name : undefined)
  return fleet.map(({ depot, endDepot, ...type }) => ({
    ...type,
    ...(known(depot) && { depot }),
    ...(known(endDepot) && { endDepot }),
  }))
}

export const typesBasedAt = (day: Day, depot: Site): VehicleType[] =>
  day.fleet.filter((type) => homeDepot(day, type) === depot)

/** Its vehicles move to the main depot and its orders are freed, and the message says so. */
export function removeDepot(day: Day, place: number): { change: Partial<Day>; message: string } {
  const gone = depotsOf(day)[place]
  const depots = depotsOf(day).toSpliced(place, 1)
  const moved = typesBasedAt(day, gone)
  const fleet = day.fleet.map((type) => (moved.includes(type) ? { ...type, depot: depots[0].id } : type))
  const ending = day.fleet.filter(({ endDepot }) => endDepot === gone.id).length
  const freed = day.orders.filter(({ depot }) => depot === gone.id).length
  const message = [
    `Removed “${gone.id}”.`,
    moved.length > 0 && `Moved ${counted(moved.length, 'vehicle type')} to “${depots[0].id}”.`,
    ending > 0 && `${counted(ending, 'vehicle type')} will return to the start instead of ending there.`,
    freed > 0 && `${counted(freed, 'order')} may now go from any depot.`,
  ]
  return {
    change: { ...asDepots(depots), fleet: fleetAt(fleet, depots), ...retied(day, gone.id) },
    message: message.filter(Boolean).join(' '),
  }
}
