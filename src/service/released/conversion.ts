import type { CallName, CallResult } from '../api'
import type { Context } from '../context'

export type Run<Result = unknown> = (input: unknown) => Promise<Result>

/** Stands in for a released call. It gets the input unchecked, and `run` checks and runs today's call of that name. */
export type Conversion<Result = unknown> = (input: unknown, run: Run<Result>, context: Context) => Promise<unknown>

export type Conversions = { [Name in CallName]?: Conversion<CallResult<Name>> }
