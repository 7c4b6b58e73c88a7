import { createPrompt } from '../../ui/dialogs/confirm'

export interface TimeQuestion {
  /** The vehicle to mark as broken down at that time. */
  brokenDown?: number
  /** The label of the re-planning that follows. */
  next?: string
}

/** Asks what time it is and what is done. It resolves to true once the open plan says so. */
export const { pending: timeQuestion, ask: askForTime } = createPrompt<TimeQuestion>()
