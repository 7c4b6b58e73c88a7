import { groupBy } from '../../domain/collections'
import { evaluate } from '../../domain/evaluation/evaluate'
import { travelOf, type PlannedDay } from '../../domain/model'
import { counted, plural } from '../../domain/plural'
import { brokenRulesText } from '../../domain/sheets/sheet-text'
import type { Question } from '../ui/dialogs/confirm'

const ROUTES_NAMED = 3

export interface Handout {
  verb: 'Export' | 'Print' | 'Save'
  vehicle?: number
  outOfDate: boolean
}

/** What to ask before this plan, or one vehicle of it, goes to the drivers. Undefined when all is well. */
export function questionBefore(
  { day, plan, table }: PlannedDay,
  { verb, vehicle, outOfDate }: Handout,
): Question | undefined {
  const { violations } = evaluate(day, travelOf(day, table), plan)
  const broken = violations.filter((violation) => vehicle === undefined || violation.vehicle === vehicle)
  if (broken.length === 0 && !outOfDate) return undefined
  const routes = [...groupBy(broken, (violation) => violation.vehicle)]
  const sentences = routes
    .slice(0, ROUTES_NAMED)
    .map(([number, own]) => `Vehicle ${number}: ${brokenRulesText(day, own)}.`)
  if (routes.length > ROUTES_NAMED) sentences.push(`And ${counted(routes.length - ROUTES_NAMED, 'more vehicle')}.`)
  if (broken.length > 0) sentences.push('The sheets mark each broken rule.')
  if (outOfDate) sentences.push('The day has changed since this plan was made, and the sheets show it as it was.')
  const problem = broken.length
    ? plural(broken.length, 'breaks a rule', `breaks ${broken.length} rules`)
    : 'is out of date'
  const subject = vehicle !== undefined && broken.length > 0 ? 'route' : 'plan'
  return { title: `This ${subject} ${problem}`, message: sentences.join(' '), action: `${verb} anyway` }
}
