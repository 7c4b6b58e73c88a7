import type { Plan } from '../../domain/model'
import { confirm } from '../ui/dialogs/confirm'
import type { usePlanStore } from './plan-store'
import { mayLeave } from './unsaved-work'

export interface Replacing {
  start?: { plan: Plan; mode: 'fit' | 'replan' }
  /** The user already knows that the open plan is to be replaced. */
  agreed?: boolean
}

/** A solve replaces the draft and closes the open plan, so ask first when edits would be lost with either. */
export async function mayReplaceOpenPlan(plans: ReturnType<typeof usePlanStore>, { start, agreed }: Replacing) {
  // A solve that starts from the open plan carries its edits along, saved or not.
  if (start) await plans.flush()
  else if (!(await mayLeave([plans.flush]))) return false
  return mayReplaceDraft(plans, Boolean(start || agreed))
}

/** Asks before an edited draft is lost. With `continued`, the open plan is not lost by being replaced. */
export async function mayReplaceDraft(plans: ReturnType<typeof usePlanStore>, continued = false) {
  const draft = plans.list.find((plan) => plan.draft)
  const edited = draft !== undefined && draft.revision > 1
  if (!edited || (continued && draft.id === plans.current?.id)) return true
  return confirm({
    title: 'Replace the draft?',
    message: 'The draft has been changed since it was planned. To keep it, cancel and save it first.',
    action: 'Replace the draft',
  })
}
