import type { Activity } from '../evaluation/activity'
import type { Itinerary } from '../evaluation/itinerary'
import type { InputProblem } from '../input-error'
import { typeName, windowFault, type Customer, type Day, type Plan, type TimeWindow } from '../model'

/** A broken rule, as a code with values. `violationText` words it. */
export interface Violation {
  rule:
    | 'capacity'
    | 'volume'
    | 'time-window'
    | 'back-late'
    | 'max-duration'
    | 'unreachable'
    | 'fleet'
    | 'keep-together'
    | 'trips'
    | 'reload-late'
    | 'depot'
    | 'skills'
    | 'required-vehicle'
    | 'max-visits'
  /** An excess load, a time that is too late or too long, or anything else. */
  kind: 'load' | 'time' | 'other'
  vehicle: number
  at: Activity
  /** What the plan has, and what the rule allows. */
  value: number
  limit: number
  /** What the limit belongs to, or what is missing: a vehicle type, a depot or a skill. */
  name?: string
  /** Vehicles that have broken down count towards the limit. */
  withBrokenDown?: boolean
  /** Found by `checkPlan`, so another vehicle's route may be the cause. */
  shared?: boolean
}

/** A rule counts once for each vehicle that breaks it, since one heavy order can overload many legs. */
export const brokenRuleCount = (violations: Violation[]): number =>
  new Set(violations.map(({ vehicle, rule }) => `${vehicle} ${rule}`)).size

/** A setting that is in use: its name in a sentence, and its path in the day. */
export type Setting = [name: string, field: string]

/** One planning rule. See docs/adding-a-rule.md. */
export interface Rule {
  /** The settings by which this day uses the rule. An algorithm that does not list the rule refuses them. */
  settings(day: Day): Iterable<Setting>
  /** Errors in those settings, each at its field. */
  validate?(day: Day): Iterable<InputProblem>
  checkRoute?(itinerary: Itinerary, day: Day): Iterable<Omit<Violation, 'vehicle'>>
  /** For a rule that concerns several vehicles. */
  checkPlan?(itineraries: Itinerary[], day: Day, plan: Plan): Iterable<Violation>
  /** Whether the rule makes time matter on this day. The solver keeps no clock unless one does. */
  dependsOnTime?(day: Day): boolean
  /** Whether a stop at this customer is judged against its stops on other routes. */
  linksStopsAt?(customer: Customer, day: Day): boolean
}

export const fieldError = (field: string, message: string): InputProblem => ({ severity: 'error', field, message })

export function* windowErrors(field: string, subject: string, window?: TimeWindow): Generator<InputProblem> {
  const fault = window && windowFault(window)
  if (fault) yield fieldError(field, `${subject} ${fault}.`)
}

/** Each vehicle type with its field, and what a message calls it. */
export const fleetFields = ({ fleet }: Day) =>
  fleet.map((type, place) => ({
    type,
    field: `fleet.${place}`,
    vehicle: fleet.length > 1 ? `"${typeName(type)}"` : 'the vehicle',
  }))

/** The field of a depot, by its place in `depotsOf`. */
export const depotField = (place: number): string => (place === 0 ? 'depot' : `otherDepots.${place - 1}`)
