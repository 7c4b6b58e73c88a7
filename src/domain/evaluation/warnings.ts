import { formatClock, formatDuration, needsSkills, usesSkills, workingHours, type Day, type Minutes } from '../model'
import { counted, plural } from '../plural'
import type { Evaluation } from './evaluate'

const MIDNIGHT: Minutes = 24 * 60
const LONGEST_USUAL_DAY: Minutes = 13 * 60

/** Something that breaks no rule, but is probably not what the dispatcher wants. */
export interface PlanWarning {
  code: 'past-midnight' | 'long-day' | 'skills-ignored'
  message: string
  /** The settings that would fix it, as paths in the day. */
  fields: string[]
}

export function* planWarnings(day: Day, { routes }: Pick<Evaluation, 'routes'>): Generator<PlanWarning> {
  // A day with an end or a longest duration is as long as the user has allowed.
  const unlimited = routes.filter(
    ({ type }) => day.rules.maxDuration === undefined && workingHours(day, type).end === Infinity,
  )
  const fields = ['depot.window', 'rules.maxDuration']
  const remedy = "Set the depot's hours or a longest route duration."
  const overnight = unlimited.filter(({ back }) => back > MIDNIGHT)
  const long = unlimited.filter(({ duration }) => duration > LONGEST_USUAL_DAY)
  const vehicles = ({ length }: unknown[]) => `${counted(length, 'vehicle')} ${plural(length, 'works', 'work')}`
  if (overnight.length > 0) {
    const latest = formatClock(overnight.reduce((time, { back }) => Math.max(time, back), 0))
    yield { code: 'past-midnight', fields, message: `${vehicles(overnight)} past midnight, until ${latest}. ${remedy}` }
  } else if (long.length > 0) {
    const longest = formatDuration(long.reduce((most, { duration }) => Math.max(most, duration), 0))
    yield { code: 'long-day', fields, message: `${vehicles(long)} more than 13 hours, up to ${longest}. ${remedy}` }
  }
  if (!usesSkills(day) && needsSkills(day))
    yield {
      code: 'skills-ignored',
      fields: ['fleet'],
      message:
        'Some orders need skills, but no vehicle lists any, so they were planned without. Give the vehicles their skills.',
    }
}
