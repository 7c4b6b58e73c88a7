import type { Day } from '../../domain/model'
import type { EventName, Events, SolveUpdate } from '../events'
import { planOut } from './shapes'

export const releasedUpdate = ({ best, ...update }: SolveUpdate, day: Day) => ({
  ...update,
  ...(best && { best: { ...best, plan: planOut(day, best.plan) } }),
})

/** Undefined if the event has kept its shape. `day` is the one that it is about. */
export const releasedEvent = (payload: Events[EventName], day?: Day) =>
  day && 'best' in payload ? releasedUpdate(payload, day) : undefined
