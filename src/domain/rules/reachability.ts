import { activitiesOf } from '../evaluation/activity'
import { depotsOf, isGeo, siteLabel } from '../model'
import { depotField, fieldError, type Rule } from './rule'

const NAMES_SHOWN = 5

/** Every leg has a distance and a time. */
export const reachability: Rule = {
  settings: () => [['distances', 'source']],
  *validate(day) {
    const { customers, source, rules } = day
    const depots = depotsOf(day)
    if (!(rules.speed > 0)) yield fieldError('rules.speed', 'The speed must be more than 0.')
    if (source.kind === 'matrix') return
    for (const [place, depot] of depots.entries()) {
      const name = depots.length > 1 ? `The depot ${siteLabel(depot)}` : 'The depot'
      if (!depot.position) yield fieldError(`${depotField(place)}.position`, `${name} has no position.`)
    }
    const unplaced = customers.filter((customer) => !customer.position).map(siteLabel)
    if (unplaced.length > 0) {
      const more = unplaced.length > NAMES_SHOWN ? ` and ${unplaced.length - NAMES_SHOWN} more` : ''
      yield fieldError('customers', `No position for ${unplaced.slice(0, NAMES_SHOWN).join(', ')}${more}.`)
    }
    const onGlobe = new Set([...depots, ...customers].flatMap(({ position }) => (position ? [isGeo(position)] : [])))
    if (onGlobe.size > 1)
      yield fieldError('depot.position', 'Some places have latitude and longitude, and others x and y.')
    else if (onGlobe.has(false) && source.kind !== 'straight')
      yield fieldError('source', 'Road distances need latitude and longitude, but this day has x and y.')
  },
  *checkRoute(itinerary) {
    const drives = activitiesOf(itinerary, 'drive')
    if (drives.every((drive) => drive.reachable)) return
    for (const [leg, at] of activitiesOf(itinerary, 'serve', 'return').entries())
      if (drives[leg]?.reachable === false) yield { rule: 'unreachable', kind: 'other', at, value: 0, limit: 0 }
  },
}
