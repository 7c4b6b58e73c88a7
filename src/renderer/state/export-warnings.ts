import { groupBy } from '../../domain/collections'
import { evaluate } from '../../domain/evaluation/evaluate'
import { namedRoutes, travelOf, vehicleName, type Day, type PlannedDay } from '../../domain/model'
import { counted, plural } from '../../domain/plural'
import { violationText } from '../../domain/rules/messages'
import { brokenRuleCount } from '../../domain/rules/rule'
import { misfitsOf, type Misfit } from '../../domain/sheets/real-fleet'
import { brokenRulesText } from '../../domain/sheets/sheet-text'
import type { Question } from '../ui/dialogs/confirm'

const ROUTES_NAMED = 3

export interface Handout {
  verb: 'Export' | 'Print' | 'Save' | 'Copy'
  /** Absent: all of them. */
  vehicles?: number[]
  outOfDate: boolean
  /** The scenario's day, whose fleet is the real one. */
  real?: Day
}

const firstFew = (sentences: string[]) => [
  ...sentences.slice(0, ROUTES_NAMED),
  ...(sentences.length > ROUTES_NAMED ? [`And ${counted(sentences.length - ROUTES_NAMED, 'more vehicle')}.`] : []),
]

const misfitText = (day: Day, { vehicle, violation }: Misfit) =>
  violation
    ? `${vehicleName(vehicle)}: ${violationText(day, violation)}.`
    : `${vehicleName(vehicle)} is of a type that the fleet does not have.`

/** What to ask before this plan, or some vehicles of it, go to the drivers. Undefined when all is well. */
export function questionBefore(
  planned: PlannedDay,
  { verb, vehicles, outOfDate, real }: Handout,
): Question | undefined {
  const { day, plan, table } = planned
  if (table?.isEstimate)
    return {
      title: 'This plan’s distances are damaged',
      message: 'The km and times on the sheets would be only estimates. Measure the plan again to get the real ones.',
      action: `${verb} anyway`,
    }
  const goesOut = ({ vehicle }: { vehicle: number }) => vehicles?.includes(vehicle) ?? true
  const broken = evaluate(day, travelOf(day, table), plan).violations.filter(goesOut)
  const misfits = real ? misfitsOf(planned, real).filter(({ vehicle }) => goesOut(vehicle)) : []
  if (broken.length + misfits.length === 0 && !outOfDate) return undefined

  const brokenBy = groupBy(broken, (violation) => violation.vehicle)
  const brokenTexts = namedRoutes(planned).flatMap((route) => {
    const own = brokenBy.get(route.vehicle)
    return own ? [`${vehicleName(route)}: ${brokenRulesText(day, own)}.`] : []
  })
  const sentences = [
    misfits.length > 0 && 'Your vehicles, as Fleet has them, could not drive it.',
    ...firstFew(misfits.map((misfit) => misfitText(day, misfit))),
    ...firstFew(brokenTexts),
    broken.length > 0 &&
      (misfits.length > 0 ? 'The sheets mark only some of this.' : 'The sheets mark each broken rule.'),
    outOfDate && 'The day has changed since this plan was made, and the sheets show it as it was.',
  ]
  const title = titleOf(vehicles?.length === 1, misfits.length > 0, brokenRuleCount(broken))
  return { title, message: sentences.filter(Boolean).join(' '), action: `${verb} anyway` }
}

function titleOf(isOneRoute: boolean, misfits: boolean, broken: number): string {
  if (misfits) return isOneRoute ? 'This route does not fit your fleet' : 'This plan does not fit your fleet'
  if (broken === 0) return 'This plan is out of date'
  return isOneRoute
    ? plural(broken, 'This route breaks a rule', `This route breaks ${broken} rules`)
    : plural(broken, 'This plan breaks a rule', `This plan breaks ${broken} rules`)
}
