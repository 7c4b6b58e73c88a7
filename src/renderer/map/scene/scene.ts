import { groupBy } from '../../../domain/collections'
import { activitiesOf, onSameLeg, type Activity } from '../../../domain/evaluation/activity'
import { itineraryOf } from '../../../domain/evaluation/itinerary'
import { depotsOf, indexDay, isGeo, isPlane, legKey, NO_TRAVEL, routesOf, siteLabel } from '../../../domain/model'
import type { Day, LegShapes, OrderType, Plan, Site } from '../../../domain/model'
import { estimateOf } from '../../../domain/roads/address-match'
import { ferriesOn } from '../../../domain/roads/ferries'
import type { Violation } from '../../../domain/rules/rule'
import type { MapSelection } from '../../state/selection'
import { boxAround, project, type Box, type Line, type Point } from './projection'
import { routeColour } from './route-colours'

export type MarkKind = OrderType | 'both'

export interface Place extends Point {
  id: string
  name: string
  /** Its position is only an estimate from its address. */
  rough: boolean
}

export interface Mark extends Place {
  kind: MarkKind
  /** The routes that call here. */
  tracks: Track[]
  unassigned: boolean
  /** All its stops are done. */
  done?: boolean
}

/** A route as it is drawn. A stop or leg is undefined where a position is missing. */
export interface Track {
  vehicle: number
  colour: string
  stops: (Mark | undefined)[]
  legs: (Line | undefined)[]
  /** The middle of each crossing. */
  ferries: Point[]
  tripOfStop: number[]
  /** Where the day ends, if that is at the last stop. */
  openEnd?: Mark
  /** Places in `legs`. */
  trips: number[][]
  depotLegs: Set<number>
  brokenLegs: Set<number>
}

/** What the map shows, projected and free of Leaflet. */
export interface Scene {
  depots: Place[]
  marks: Map<string, Mark>
  tracks: Track[]
}

export interface SceneSource {
  day: Day
  plan?: Plan
  shapes?: LegShapes
  violations?: Violation[]
  colourOf?: (vehicle: number) => string
}

interface Sites {
  depots: Place[]
  customers: (Place & { kind: MarkKind })[]
}

/** A day is projected once, however often its plan changes. */
const projectedDays = new WeakMap<Day, Sites>()

function placeOf(site: Site, plane: boolean): Place | undefined {
  if (!site.position || isGeo(site.position) === plane) return undefined
  return {
    id: site.id,
    name: siteLabel(site),
    rough: estimateOf(site.position) !== undefined,
    ...project(site.position),
  }
}

function projectDay(day: Day): Sites {
  const plane = isPlane(day)
  const kinds = new Map<string, MarkKind>()
  for (const { customer, type } of day.orders)
    kinds.set(customer, (kinds.get(customer) ?? type) === type ? type : 'both')
  const places = day.customers.flatMap((customer) => placeOf(customer, plane) ?? [])
  const sites = {
    depots: depotsOf(day).flatMap((depot) => placeOf(depot, plane) ?? []),
    customers: places.map((place) => ({ ...place, kind: kinds.get(place.id) ?? 'delivery' })),
  }
  projectedDays.set(day, sites)
  return sites
}

export function buildScene({ day, plan, shapes, violations = [], colourOf = routeColour }: SceneSource): Scene {
  const { depots, customers } = projectedDays.get(day) ?? projectDay(day)
  const leftAt = new Set(plan?.unassigned.map((part) => indexDay(day).order(part.order).customer))
  const marks = new Map<string, Mark>()
  for (const { id, name, x, y, kind, rough } of customers)
    marks.set(id, { id, name, x, y, kind, rough, tracks: [], unassigned: leftAt.has(id) })

  const plane = isPlane(day)
  const violationsOf = groupBy(violations, (violation) => violation.vehicle)
  const tracks = (plan ? routesOf(plan) : []).map((route) => {
    const { vehicle } = route
    const itinerary = itineraryOf(day, NO_TRAVEL, route)
    const drives = activitiesOf(itinerary, 'drive')
    const legOf = (activity: Activity) => drives.findIndex((drive) => onSameLeg(drive, activity))
    const stops = activitiesOf(itinerary, 'serve').map(({ site }) => marks.get(site.id))
    const legsOf = (activities: Activity[]) => new Set(activities.map(legOf).filter((leg) => leg >= 0))
    const track: Track = {
      vehicle,
      colour: colourOf(vehicle),
      stops,
      tripOfStop: activitiesOf(itinerary, 'serve').map(({ trip }) => trip),
      openEnd: itinerary.type.endsAtLastStop ? stops.at(-1) : undefined,
      trips: [...groupBy(drives.keys(), (leg) => drives[leg].trip).values()],
      legs: drives.map(({ from, site }) => legLine(placeOf(from, plane), placeOf(site, plane), shapes)),
      ferries: drives.flatMap(({ from, site }) => ferriesOn(from, site, shapes).map(project)),
      depotLegs: legsOf(activitiesOf(itinerary, 'depart', 'return')),
      // A rule that is broken at an open end is shown on the last leg.
      brokenLegs: new Set(violationsOf.get(vehicle)?.map(({ at }) => (legOf(at) < 0 ? drives.length - 1 : legOf(at)))),
    }
    for (const [stop, mark] of stops.entries()) if (mark) mark.done = (mark.done ?? true) && !!route.stops[stop].done
    for (const mark of new Set(track.stops)) mark?.tracks.push(track)
    return track
  })
  return { depots, marks, tracks }
}

const projectedShapes = new WeakMap<number[], Line>()

function legLine(from: Place | undefined, to: Place | undefined, shapes?: LegShapes): Line | undefined {
  if (!from || !to) return undefined
  const shape = shapes?.[legKey(from.id, to.id)]
  if (!shape) return [from.x, from.y, to.x, to.y]
  let line = projectedShapes.get(shape)
  if (!line) {
    // A road passes near a customer, so the line runs on to the door.
    const points = [from.x, from.y]
    for (let at = 0; at < shape.length; at += 2) {
      const { x, y } = project({ latitude: shape[at], longitude: shape[at + 1] })
      points.push(x, y)
    }
    line = [...points, to.x, to.y]
    projectedShapes.set(shape, line)
  }
  return line
}

const FEW_LEFT = 8

export const hasFewLeft = ({ marks }: Scene): boolean =>
  [...marks.values()].filter((mark) => mark.unassigned).length <= FEW_LEFT

export const placesOf = ({ depots, marks }: Scene): Place[] => [...depots, ...marks.values()]

/** The chosen route, or else every route that calls at the chosen customer. The rest are dimmed. */
export function chosenTracks(scene: Scene, { vehicle, customer }: MapSelection): Track[] {
  if (vehicle !== undefined) return scene.tracks.filter((track) => track.vehicle === vehicle)
  return (customer !== undefined && scene.marks.get(customer)?.tracks) || []
}

/** How much larger the view may get in order to include the depot. */
const ROOM_FOR_DEPOT = 1.6

/** Around the stops of the chosen routes or trip, and the depot unless it is far from them. */
export function chosenBox(scene: Scene, selection: MapSelection): Box | undefined {
  const stops = chosenTracks(scene, selection)
    .flatMap((track) => track.stops.filter((_, stop) => [undefined, track.tripOfStop[stop]].includes(selection.trip)))
    .filter((stop) => stop !== undefined)
  const [tight, wide] = [boxAround(stops), boxAround([...stops, ...scene.depots])]
  const span = ({ left, right, top, bottom }: Box) => Math.max(right - left, bottom - top)
  return tight && wide && span(wide) <= span(tight) * ROOM_FOR_DEPOT ? wide : tight
}
