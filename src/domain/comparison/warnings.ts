import { depotsOf, distanceLabel, indexDay, siteLabel, type Day, type Order } from '../model'
import { dayChanges, sameValue } from '../editing/day-changes'
import { mapTitleOf } from '../roads/stored-map'

function describeSource(day: Day): string {
  const { source } = day
  if (source.kind === 'straight') return distanceLabel(day)
  if (source.kind === 'roads') return `${distanceLabel(day)} from the map of ${mapTitleOf(source)}`
  return `${distanceLabel(day)} from ${source.kind === 'osrm' ? source.url : source.name}`
}

const workOf = ({ customer, type, quantity, volume }: Order) => ({ customer, type, quantity, volume })

function orderDifferences(first: Day, other: Day): string {
  const { added, cancelled, altered } = dayChanges(first, other)
  const changed = altered.filter(
    (id) => !sameValue(workOf(indexDay(first).order(id)), workOf(indexDay(other).order(id))),
  )
  return Object.entries({ added, missing: cancelled, changed })
    .flatMap(([word, ids]) => (ids.length > 0 ? [`${ids.length} ${word}`] : []))
    .join(', ')
}

function placesMoved(first: Day, other: Day): boolean {
  const positionIn = (day: Day, id: string) => indexDay(day).customer(id).position
  const moved = (id: string) => !sameValue(positionIn(first, id), positionIn(other, id))
  const depotMoved = (first.otherDepots ?? []).some(({ id, position }) =>
    other.otherDepots?.some((depot) => depot.id === id && !sameValue(depot.position, position)),
  )
  return (
    depotMoved ||
    !sameValue(first.depot.position, other.depot.position) ||
    dayChanges(first, other).customers.some(moved)
  )
}

const depotNames = (day: Day) => depotsOf(day).map(siteLabel).sort().join(', ')

/** Why the figures of a plan of `other` are not like for like with those of a plan of `first`. */
export function* comparisonWarnings(first: Day, other: Day, [a, b]: [string, string]): Generator<string> {
  const orders = orderDifferences(first, other)
  if (orders) yield `${b} covers other orders than ${a}: ${orders}.`

  const [source, otherSource] = [first, other].map(describeSource)
  if (source !== otherSource) yield `${a} is measured in ${source}, but ${b} in ${otherSource}.`
  else if (!sameValue(first.source, other.source))
    yield `${a} and ${b} are measured in different versions or settings of ${source}.`

  const [depots, otherDepots] = [first, other].map(depotNames)
  if (depots !== otherDepots && [first, other].some((day) => day.otherDepots?.length))
    yield `${b} has other depots (${otherDepots}) than ${a} (${depots}).`

  if (placesMoved(first, other)) yield `The depot or a customer is at another position in ${b} than in ${a}.`
}
