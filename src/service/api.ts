import type * as z from 'zod'
import { addressCalls } from './addresses/calls'
import { appCalls } from './app'
import type { Context } from './context'
import { exportCalls } from './exports/calls'
import { handoutCalls } from './handouts'
import { importCalls } from './imports/calls'
import { mapCalls } from './maps/calls'
import { streetMapCalls } from './maps/street-map'
import { planCalls } from './plans'
import { releasedMapCalls } from './released/map-calls'
import { roadCalls } from './roads/calls'
import { Jobs } from './roads/jobs'
import { scenarioCalls } from './scenarios'
import { settingsCalls } from './settings'
import { solveCalls } from './solving/calls'
import { storageCalls } from './storage-calls'

/** Everything that the page can ask for. The types of its arguments and results follow from this map. */
export const createCalls = (context: Context, jobs = new Jobs(context)) => ({
  ...appCalls(context),
  ...storageCalls(context, jobs),
  ...settingsCalls(context),
  ...scenarioCalls(context),
  ...planCalls(context),
  ...solveCalls(context),
  ...importCalls(context),
  ...exportCalls(context),
  ...handoutCalls(context),
  ...roadCalls(context, jobs),
  ...addressCalls(context),
  ...mapCalls(context, jobs),
  ...streetMapCalls(context),
  ...releasedMapCalls(context, jobs),
})

type Calls = ReturnType<typeof createCalls>

export type CallName = keyof Calls
export type CallInput<Name extends CallName> = z.input<Calls[Name]['schema']>
export type CallResult<Name extends CallName> = Awaited<ReturnType<Calls[Name]['run']>>

export type { Backup } from '../store/backups'
export type { Damage } from '../store/damage'
export type { DeletedEntry } from '../store/deleted'
export type { PlanEntry } from '../store/plans'
export type { ScenarioEntry } from '../store/scenarios'
export type { StorageStatus } from '../store/open-database'
export type { EventName, Events, SolveStatus, SolveUpdate } from './events'
export type { Settings } from './settings'
export type { SolveOutcome } from './solving/calls'
