/** Days and plans as they come in from, and go out to, a program that was written against a release. */
import * as z from 'zod'
import { sameValue } from '../../domain/editing/day-changes'
import { plannedVehicles, type Day, type Plan, type PlannedDay, type Roster } from '../../domain/model'
import { releasedDay, upgradeDay } from '../../wire/released/days'
import { withNewerFields } from '../../wire/released/newer-fields'
import { releasedPlan, upgradePlan, type ReleasedPlan } from '../../wire/released/plans'
import { VERSION_2 } from '../../wire/released/schemas'
import { driversSchema, factsSchema, fleetSchema } from '../../wire/schemas'

const { day, plan } = VERSION_2
const byId = z.array(z.looseObject({ id: z.string() }))
const withId = { vehicleId: z.string().optional() }
const trips = z.array(plan.shape.routes.element.extend(withId).loose())

/** These check only what is converted. Today's schemas check the result. */
export const dayInput = z.looseObject({
  fleet: z.array(day.shape.fleet.element.loose()),
  depot: byId.element.optional(),
  otherDepots: byId.optional(),
  customers: z.array(byId.element.extend({ vehicleType: z.string().optional() })).optional(),
  orders: byId.optional(),
  rules: z.looseObject({}).optional(),
  source: z.looseObject({}).optional(),
  records: z.object({ fleet: fleetSchema, drivers: driversSchema }).optional(),
})
export const planInput = z.looseObject({
  routes: trips,
  now: plan.shape.now,
  facts: factsSchema.optional(),
  brokenDown: z
    .array(
      plan.shape.brokenDown
        .unwrap()
        .element.extend({ ...withId, trips: trips.optional() })
        .loose(),
    )
    .optional(),
})
export const plannedInput = z.looseObject({ day: dayInput, plan: planInput })

/**
 * `records` holds what the released lists cannot, so that a program that passes the day on as it got it loses nothing.
 * The lists still decide what the fleet is.
 */
export function dayOut<Own extends Roster>(own: Own) {
  const { fleet, drivers } = own
  const isPlain = sameValue(upgradeDay<Roster>(releasedDay({ fleet, drivers })), { fleet, drivers })
  return { ...releasedDay(own), ...(!isPlain && { records: { fleet, drivers } }) }
}

/** `stored` is the day that this one replaces or was read from. */
export function dayIn({ records, ...given }: z.output<typeof dayInput>, stored?: Partial<Day>): Roster {
  const known = records ?? (stored?.fleet && { fleet: stored.fleet, drivers: stored.drivers })
  const upgraded = upgradeDay<Roster>(given, known)
  return stored ? { ...upgraded, ...withNewerFields(upgraded, stored) } : upgraded
}

/** `facts` holds what the released trips cannot, such as a refusal. The trips still decide what is done. */
export const planOut = (own: Roster, current: Plan) => ({
  ...releasedPlan(own, current, true),
  ...(current.facts?.now !== undefined && { facts: current.facts }),
})

export const planIn = (own: Roster, { facts, ...given }: z.output<typeof planInput>, stored?: Plan): Plan =>
  upgradePlan(own, given as typeof given & ReleasedPlan, stored && plannedVehicles(stored), facts ?? stored?.facts)

export const plannedOut = <Own extends PlannedDay>(planned: Own) => ({
  ...planned,
  day: dayOut(planned.day),
  plan: planOut(planned.day, planned.plan),
})

export function plannedIn(given: z.output<typeof plannedInput>, stored?: Partial<PlannedDay>) {
  const own = dayIn(given.day, stored?.day)
  return { ...given, day: own, plan: planIn(own, given.plan, stored?.plan) }
}
