import { plural } from '../../../domain/plural'
import type { Cause, Day, Plan, PlannedDay, Unassigned } from '../../../domain/model'
import { dayChanges, isOutOfDate } from '../../../domain/editing/day-changes'
import { listText, vehicleName } from '../wording'
import { changesText } from './report'

const NOT_PLANNED: Cause['code'][] = ['broke-down', 'missed', 'not-planned']

/** An entry that was stored without a cause may be one of these. */
const awaitsPlanning = ({ cause, reason }: Unassigned) =>
  cause ? NOT_PLANNED.includes(cause.code) : reason === 'fleet-full'

interface Notice {
  tone: 'warning' | 'info'
  title?: string
  text: string
}

/** Empty once the orders of the vehicles that broke down have been planned again. */
function breakdownText({ brokenDown = [], unassigned }: Plan): string {
  if (brokenDown.length === 0 || !unassigned.some(awaitsPlanning)) return ''
  if (brokenDown.some(({ name }) => name)) return `${listText(brokenDown.map(vehicleName))} broke down.`
  const vehicles = listText(brokenDown.map(({ vehicle }) => String(vehicle)))
  return `${plural(brokenDown.length, 'Vehicle')} ${vehicles} broke down.`
}

/** Why a plan may need re-planning, given the day as it is now. */
export function noticeFor({ day, plan }: Pick<PlannedDay, 'day' | 'plan'>, now: Day): Notice | undefined {
  const changes = changesText(dayChanges(day, now))
  const breakdown = breakdownText(plan)
  if (isOutOfDate(day, now))
    return { tone: 'warning', title: 'Out of date.', text: `Since this plan was made: ${changes}. ${breakdown}`.trim() }
  if (breakdown) return { tone: 'warning', title: breakdown, text: 'Some orders have no vehicle.' }
  if (plan.unassigned.some((entry) => entry.cause && awaitsPlanning(entry)))
    return { tone: 'warning', text: 'Some orders are waiting to be planned again.' }
  if (changes) return { tone: 'info', text: `This plan was not made with the day’s set-up, which has ${changes}.` }
  return undefined
}
