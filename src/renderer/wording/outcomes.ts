import type { FailedPart, Failure, Outcome, Part } from '../../domain/model'

export const FAILURE_NAMES: Record<Failure, string> = { refused: 'Refused', 'nobody-there': 'Nobody there' }

export const MARK_ACTIONS: Record<Outcome, string> = {
  served: 'Mark as done',
  refused: 'Mark as refused',
  'nobody-there': 'Mark as nobody there',
}

export const markedText = (name: string, outcome: Outcome): string =>
  ({
    served: `Marked ${name} as done`,
    refused: `Marked ${name} as refused`,
    'nobody-there': `Marked that nobody was there for ${name}`,
  })[outcome]

/** For a stop at which these orders failed, and the `served` ones did not. */
export function failureText(failed: FailedPart[], served: Part[]): string {
  const [{ outcome }] = failed
  const isAlike = failed.every((part) => part.outcome === outcome)
  if (isAlike && served.length === 0) return FAILURE_NAMES[outcome]
  const [count, all] = [failed.length, failed.length + served.length]
  return isAlike && outcome === 'refused' ? `${count} of ${all} refused` : `${count} of ${all} not done`
}
