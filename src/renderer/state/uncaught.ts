import { InputError } from '../../domain/input-error'
import { Failure } from '../../wire/failure'
import { toastError } from '../ui/feedback/toasts'

export const isFailure = (error: unknown, kind: Failure['kind']): boolean =>
  error instanceof Failure && error.kind === kind

/** Shows the error. An internal error is also logged with its stack trace. */
export function reportUncaught(error: unknown): void {
  if (isFailure(error, 'cancelled')) return
  toastError(error)
  const expected = error instanceof InputError || (error instanceof Failure && error.kind !== 'fault')
  if (!expected) console.error(error)
}
