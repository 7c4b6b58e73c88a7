import { TIME_SLACK } from '../model'
import { fieldError, type Rule } from './rule'

export const maxDuration: Rule = {
  *settings({ rules }) {
    if (rules.maxDuration !== undefined) yield ['a longest route duration', 'rules.maxDuration']
  },
  *validate({ rules }) {
    if (rules.maxDuration !== undefined && !(rules.maxDuration > 0))
      yield fieldError('rules.maxDuration', 'The longest route duration must be more than 0.')
  },
  *checkRoute({ duration, activities }, { rules: { maxDuration: limit = Infinity } }) {
    if (duration > limit + TIME_SLACK)
      yield { rule: 'max-duration', kind: 'time', at: activities[activities.length - 1], value: duration, limit }
  },
  dependsOnTime: ({ rules }) => rules.maxDuration !== undefined,
}
