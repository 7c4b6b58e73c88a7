import type { Customer, FailedPart, Minutes, Part, Site } from '../model'
import type { Load } from './loads'

interface Span {
  /** From 0. */
  trip: number
  /** Within the trip: leg k leads to its stop k, and the last leads back to the depot. */
  leg: number
  start: Minutes
  end: Minutes
  /** It lies in the part of the day that has been driven. */
  done?: true
}

/** What is on board: during a drive, on leaving a place, and on coming back. */
export interface OnBoard {
  load: Load
  volume: Load
}

/** How a vehicle that had set off goes on: along the rest of the way from `from` to `via`, and then to its target. */
export interface Resumed {
  from: Site
  via: Site
  /** When it was known to be there, and when it goes on. */
  seen: Minutes
  at: Minutes
  /** This is not the direct way from its last stop. */
  diverted: boolean
}

/** One step of a vehicle's day. `site` is where it happens, or for a drive where it leads. */
export type Activity = Span & { site: Site } & (
    | ({ kind: 'depart' } & OnBoard)
    /** A leg without a road is not `reachable`, and counts as no distance or time. */
    | ({ kind: 'drive'; from: Site; distance: number; reachable: boolean; resumed?: Resumed } & OnBoard)
    /** For a window, or between trips for goods. */
    | { kind: 'wait' }
    /** A break on the way lies within its drive, which then takes that much longer. */
    | { kind: 'break' }
    /** It belongs to the trip that has just come back. */
    | { kind: 'reload' }
    /** `stop` is its place in `Route.stops`. It has no parts if the call was in vain for all of them. */
    | ({
        kind: 'serve'
        site: Customer
        stop: number
        parts: Part[]
        arrival: Minutes
        failed?: FailedPart[]
      } & OnBoard)
    /** When the day ends at the last stop, no drive leads here and `site` is that customer. */
    | ({ kind: 'return'; atDepot: boolean } & OnBoard)
  )

export type ActivityOf<Kind extends Activity['kind']> = Extract<Activity, { kind: Kind }>

export const activitiesOf = <Kind extends Activity['kind']>(
  { activities }: { activities: Activity[] },
  ...kinds: Kind[]
) => activities.filter((activity): activity is ActivityOf<Kind> => kinds.includes(activity.kind as Kind))

/** The stops at which something changes hands. */
export const servedStops = (stretch: { activities: Activity[] }) =>
  activitiesOf(stretch, 'serve').filter(({ parts }) => parts.length > 0)

export const onSameLeg = (a: Activity, b: Activity): boolean => a.trip === b.trip && a.leg === b.leg
/** One activity for each load that a vehicle carries: its drives, and the end of a day that ends at the last stop. */
export const loadedLegs = (stretch: { activities: Activity[] }) =>
  activitiesOf(stretch, 'drive', 'return').filter((leg) => leg.kind === 'drive' || !leg.atDepot)
