import { outcomesAt } from '../../../domain/editing/outcomes'
import type { StopRef } from '../../../domain/editing/plan-moves'
import { FAILURES, indexDay, isBrokenDown, routeOf, type Outcome } from '../../../domain/model'
import type { EvaluatedPlan } from '../../state/evaluated-plan'
import type { MenuEntry } from '../../ui/menus/menu'
import { FAILURE_NAMES } from '../../wording/outcomes'
import { askForTime } from '../replan/time-prompt'
import type { Actions } from './actions-store'

/** How a stop on a route went, or one of its orders. */
export function outcomeEntries({ day, plan }: EvaluatedPlan, source: StopRef, actions: Actions): MenuEntry[] {
  const { vehicle, stop: place } = source.from!
  const stop = routeOf(plan, vehicle).stops[place]
  const parts = outcomesAt(stop).filter(({ order }) => (source.order ?? order) === order)
  const { hasOrder, order: orderOf } = indexDay(day)
  const onlyPickups = parts.every(({ order }) => hasOrder(order) && orderOf(order).type === 'pickup')
  const entry = (outcome: Outcome, label: string) => {
    const checked = parts.every((part) => part.outcome === outcome)
    return { label, ...(stop.done && { checked }), run: () => checked || actions.mark(source, outcome) }
  }
  const outcomes = [
    entry('served', onlyPickups ? 'Collected' : 'Delivered'),
    ...FAILURES.map((failure) => entry(failure, FAILURE_NAMES[failure])),
  ]
  if (!stop.done || isBrokenDown(plan, vehicle)) return outcomes
  return [...outcomes, 'separator', { label: 'Not visited yet…', run: () => askForTime({ stop: source }) }]
}
