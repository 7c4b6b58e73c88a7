import * as z from 'zod'
import { sameValue } from '../../domain/editing/day-changes'
import type { Day, Plan, SearchReport } from '../../domain/model'
import { releasedDay, upgradeDay, type Released } from '../../wire/released/days'
import { releasedPlan, upgradePlan, type ReleasedPlan } from '../../wire/released/plans'
import { VERSION_1, VERSION_2 } from '../../wire/released/schemas'
import { VERSION } from './format'

/** The parts of a file that differ between its versions. */
interface Content<OwnDay = Day, OwnPlan = Plan> {
  scenario: { day: OwnDay }
  plans: { day: OwnDay; plan: OwnPlan; search: SearchReport }[]
}
type ReleasedContent = Content<Released<Day>, ReleasedPlan>

const contentSchema = ({ day, plan, searchReport }: typeof VERSION_1 | typeof VERSION_2) =>
  z.looseObject({
    scenario: z.looseObject({ day }),
    plans: z.array(z.looseObject({ day, plan, search: searchReport })),
  })

const RELEASED = [VERSION_1, VERSION_2].map(contentSchema)

/** Also for a file of version 1, since some were written with a field or two of version 2. */
export const releasedContentSchema = RELEASED[1]

export const upgraded = ({ scenario, plans }: ReleasedContent): Content => ({
  scenario: { ...scenario, day: upgradeDay(scenario.day) },
  plans: plans.map((planned) => {
    const day = upgradeDay<Day>(planned.day)
    return { ...planned, day, plan: upgradePlan(day, planned.plan) }
  }),
})

const released = ({ scenario, plans }: Content): ReleasedContent => ({
  scenario: { ...scenario, day: releasedDay(scenario.day) },
  plans: plans.map((own) => ({ ...own, day: releasedDay(own.day), plan: releasedPlan(own.day, own.plan) })),
})

/**
 * The content in the oldest version that gives all of it back, so that an older Splitload opens what it can and
 * refuses the rest. Parsing drops the fields that a version does not have.
 */
export function oldestForm(content: Content): (Content | ReleasedContent) & { version: number } {
  const old = released(content)
  const place = RELEASED.findIndex((schema) => sameValue(schema.safeParse(old).data, old))
  return place >= 0 && sameValue(upgraded(old), content)
    ? { ...old, version: place + 1 }
    : { ...content, version: VERSION }
}
