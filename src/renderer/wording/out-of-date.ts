import { dayChanges, isOutOfDate, type DayChanges, type Setting } from '../../domain/editing/day-changes'
import { fleetChanges } from '../../domain/editing/fleet-changes'
import { brokenDownIn, causeTraits, named, vehicleName } from '../../domain/model'
import type { Day, Plan, PlannedDay, Unassigned } from '../../domain/model'
import { plural } from '../../domain/plural'
import { formatCount } from '../ui/format'
import { listText } from './plans'

/** An entry that was stored without a cause may be one of these. */
const awaitsPlanning = ({ cause, reason }: Unassigned) =>
  cause ? causeTraits(cause.code).awaitsPlanning : reason === 'fleet-full'

interface Notice {
  tone: 'warning' | 'info'
  title?: string
  text: string
}

/** Empty once the orders of the vehicles that broke down have been planned again. */
function breakdownText(day: Day, { unassigned, ...plan }: Plan): string {
  const brokenDown = brokenDownIn(plan).map((own) => named(day, own))
  if (brokenDown.length === 0 || !unassigned.some(awaitsPlanning)) return ''
  if (brokenDown.some(({ name }) => name)) return `${listText(brokenDown.map(vehicleName))} broke down.`
  const vehicles = listText(brokenDown.map(({ vehicle }) => String(vehicle)))
  return `${plural(brokenDown.length, 'Vehicle')} ${vehicles} broke down.`
}

/** Empty unless one of the plan's own vehicles or drivers has changed. */
function rosterText({ day, plan }: Pick<PlannedDay, 'day' | 'plan'>, now: Day): string {
  const { off, gone, reassigned } = fleetChanges(day, now, plan)
  const sentences = reassigned.map(
    ({ vehicle, name }) => `Vehicle ${vehicle} ${name ? `is now ${name}` : 'has no driver'}.`,
  )
  if (gone.length > 0)
    sentences.unshift(`${listText(gone.map(vehicleName))} ${plural(gone.length, 'is', 'are')} no longer in the fleet.`)
  if (off.length > 0)
    sentences.unshift(`${listText(off.map(vehicleName))} ${plural(off.length, 'is', 'are')} off today.`)
  return sentences.join(' ')
}

/** The work has changed since the plan was made, or those who were to do it. */
export const needsReplanning = (planned: Pick<PlannedDay, 'day' | 'plan'>, now: Day): boolean =>
  isOutOfDate(planned.day, now) || rosterText(planned, now) !== ''

/** Why a plan may need re-planning, given the day as it is now. */
export function noticeFor({ day, plan }: Pick<PlannedDay, 'day' | 'plan'>, now: Day): Notice | undefined {
  const changes = changesText(dayChanges(day, now))
  const breakdown = breakdownText(day, plan)
  const sentences = [isOutOfDate(day, now) && `Since this plan was made: ${changes}.`, rosterText({ day, plan }, now)]
  if (sentences.some(Boolean))
    return { tone: 'warning', title: 'Out of date.', text: [...sentences, breakdown].filter(Boolean).join(' ') }
  if (breakdown) return { tone: 'warning', title: breakdown, text: 'Some orders have no vehicle.' }
  if (plan.unassigned.some((entry) => entry.cause && awaitsPlanning(entry)))
    return { tone: 'warning', text: 'Some orders are waiting to be planned again.' }
  if (changes) return { tone: 'info', text: `This plan was not made with the day’s set-up, which has ${changes}.` }
  return undefined
}

const SETTING_NAMES: Record<Setting, string> = {
  fleet: 'another fleet',
  drivers: 'other drivers or hours',
  rules: 'other rules',
  source: 'other distances',
  unit: 'other units',
  volumeUnit: 'other units',
}

/** What has happened to the day since a plan was made; empty when nothing has. */
export function changesText({ added, cancelled, altered, customers, depot, settings }: DayChanges): string {
  const facts = [
    added.length > 0 && formatCount(added.length, 'new order'),
    cancelled.length > 0 && formatCount(cancelled.length, 'cancelled order'),
    altered.length > 0 && formatCount(altered.length, 'changed order'),
    customers.length > 0 && formatCount(customers.length, 'changed customer'),
    depot && 'a changed depot',
    ...new Set(settings.map((setting) => SETTING_NAMES[setting])),
  ]
  return listText(facts.filter((fact) => fact !== false))
}
