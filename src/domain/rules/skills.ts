import { activitiesOf } from '../evaluation/activity'
import { indexDay, missingSkills, needsSkills, usesSkills } from '../model'
import type { Rule } from './rule'

/** A vehicle has every skill that its orders need. */
export const skills: Rule = {
  *settings(day) {
    if (usesSkills(day) && needsSkills(day)) yield ['skills', 'fleet']
  },
  *checkRoute(itinerary, day) {
    if (!usesSkills(day)) return
    for (const at of activitiesOf(itinerary, 'serve')) {
      const missing = at.parts.flatMap((part) => missingSkills(day, itinerary.type, indexDay(day).order(part.order)))
      if (missing.length > 0)
        yield { rule: 'skills', kind: 'other', at, value: 0, limit: 0, name: [...new Set(missing)].join(', ') }
    }
  },
}
