import { activitiesOf } from '../evaluation/activity'
import { depotsOf, homeDepot, indexDay, requiredDepot } from '../model'
import { depotField, fieldError, fleetFields, type Rule } from './rule'

/** A vehicle belongs to one depot, and an order may be tied to one. */
export const depots: Rule = {
  *settings({ otherDepots, fleet }) {
    if (otherDepots?.length) yield ['several depots', 'otherDepots']
    if (fleet.some((type) => type.endsAtLastStop)) yield ['days that end at the last stop', 'fleet']
  },
  *validate(day) {
    const ids = depotsOf(day).map((depot) => depot.id)
    const choices = `The depots are ${ids.map((id) => `"${id}"`).join(', ')}.`
    const customers = new Set(ids.length > 1 ? day.customers.map(({ id }) => id) : [])
    for (const [place, id] of ids.entries())
      if (ids.indexOf(id) < place || customers.has(id))
        yield fieldError(`${depotField(place)}.id`, `Two places are called "${id}".`)
    for (const { type, field, vehicle } of fleetFields(day)) {
      if (type.depot === undefined && ids.length > 1)
        yield fieldError(`${field}.depot`, `Say at which depot ${vehicle} starts. ${choices}`)
      for (const key of ['depot', 'endDepot'] as const)
        if (type[key] !== undefined && !ids.includes(type[key]))
          yield fieldError(`${field}.${key}`, `There is no depot "${type[key]}" for ${vehicle}. ${choices}`)
    }
    const reported = new Set(ids)
    for (const [place, order] of day.orders.entries()) {
      const depot = requiredDepot(day, order)
      if (depot === undefined || reported.has(depot)) continue
      reported.add(depot)
      yield fieldError(`orders.${place}.depot`, `There is no depot "${depot}" for order ${order.id}. ${choices}`)
    }
  },
  *checkRoute(itinerary, day) {
    if (!day.otherDepots?.length) return
    const own = homeDepot(day, itinerary.type).id
    for (const at of activitiesOf(itinerary, 'serve'))
      for (const name of new Set(at.parts.map((part) => indexDay(day).order(part.order).depot ?? own)))
        if (name !== own) yield { rule: 'depot', kind: 'other', at, value: 0, limit: 0, name }
  },
}
