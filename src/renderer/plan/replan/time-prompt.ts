import type { StopRef } from '../../../domain/editing/plan-moves'
import type { Outcome } from '../../../domain/model'
import type { EvaluatedPlan } from '../../state/evaluated-plan'
import { createPrompt } from '../../ui/dialogs/confirm'
import { MARK_ACTIONS } from '../../wording/outcomes'
import { capitalised, sourceName, vehicleCalled } from '../../wording/plans'

export interface TimeQuestion {
  /** The vehicle to mark as broken down at that time. */
  brokenDown?: number
  /** The vehicle to mark as running late from then on. */
  late?: number
  /** The stop or order to give this outcome. Without one, the stop is not done after all. */
  stop?: StopRef
  outcome?: Outcome
  /** The label of the re-planning that follows. */
  next?: string
}

/** Asks what time it is and what is done. It resolves to true once the open plan says so. */
export const { pending: timeQuestion, ask: askForTime } = createPrompt<TimeQuestion>()

export function timeQuestionText(
  shown: EvaluatedPlan,
  { brokenDown, late, stop, outcome, next = 'Save' }: TimeQuestion,
) {
  const name = (vehicle: number) => capitalised(vehicleCalled(shown, vehicle))
  if (brokenDown) return { title: `${name(brokenDown)} broke down`, action: 'Mark as broken down' }
  if (late) return { title: `${name(late)} is running late`, action: 'Save' }
  if (stop && outcome)
    return {
      title: `The driver has been to ${sourceName(shown, { customer: stop.customer })}`,
      action: MARK_ACTIONS[outcome],
    }
  return { title: 'What is done so far', action: next }
}
