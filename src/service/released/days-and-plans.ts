import * as z from 'zod'
import { withFacts, type Scenario } from '../../domain/model'
import { DamagedValue } from '../../store/packing'
import { loadPlan } from '../../store/plans'
import { loadScenario } from '../../store/scenarios'
import type { Context } from '../context'
import type { SolveOutcome } from '../solving/calls'
import { validate } from '../validate'
import type { Conversion, Conversions } from './conversion'
import { releasedUpdate } from './events'
import { dayIn, dayInput, dayOut, planIn, planInput, plannedIn, plannedInput, plannedOut } from './shapes'

/** What is stored only fills gaps in the input. If it cannot be read, the call itself says why, where that matters. */
function ifStored<Value>(
  context: Context,
  load: (db: ReturnType<Context['database']>, id: string) => Value,
  id: unknown,
) {
  try {
    return typeof id === 'string' ? load(context.database(), id) : undefined
  } catch {
    return undefined
  }
}

const withDay = z.looseObject({ day: dayInput })
const withPlanned = z.looseObject({ planned: plannedInput })

function scenarioIn(context: Context, given: z.output<typeof withDay>, id = given.id) {
  return { ...given, day: dayIn(given.day, ifStored(context, loadScenario, id)?.day) }
}

const scenarioOut = <Own extends Pick<Scenario, 'day'>>(scenario?: Own) =>
  scenario && { ...scenario, day: dayOut(scenario.day) }
const outcomeOut = (outcome: SolveOutcome) => ({ ...outcome, planned: plannedOut(outcome.planned) })

const givesDay: Conversion<Pick<Scenario, 'day'> | undefined> = async (input, run) => scenarioOut(await run(input))
const takesDay: Conversion = (input, run, context) => run(scenarioIn(context, validate(withDay, input)))

/** The stored plan of that id knows its vehicles best, and after it the scenario. */
const takesPlanned: Conversion = (input, run, context) => {
  const given = validate(withPlanned, input)
  const stored =
    ifStored(context, loadPlan, given.id ?? given.planned.id) ?? ifStored(context, loadScenario, given.scenarioId)
  return run({ ...given, planned: plannedIn(given.planned, stored && { ...stored, search: undefined }) })
}

export const dayConversions: Conversions = {
  'scenarios.get': givesDay,
  'scenarios.open': givesDay,
  'scenarios.last': givesDay,
  'scenarios.duplicate': givesDay,
  'scenarios.create': async (input, run, context) =>
    scenarioOut(await run(scenarioIn(context, validate(withDay, input)))),
  'scenarios.save': takesDay,
  'imports.sample': givesDay,
  'roads.exportMatrix': takesDay,

  'plans.get': async (input, run) => {
    const planned = await run(input)
    // A program would take the estimates for the real distances.
    if (planned.table?.isEstimate) throw new DamagedValue()
    return plannedOut(planned)
  },
  'plans.create': takesPlanned,
  'plans.replace': takesPlanned,
  'plans.update': (input, run, context) => {
    const given = validate(z.looseObject({ plan: planInput }), input)
    const stored = ifStored(context, loadPlan, given.id)
    return run({ ...given, plan: planIn(stored?.day ?? { fleet: [] }, given.plan, stored?.plan) })
  },

  'solve.run': async (input, run, context) => {
    const { start, ...given } = validate(
      withDay.extend({ start: z.looseObject({ plan: planInput }).optional() }),
      input,
    )
    const request = scenarioIn(context, given, given.scenarioId)
    const plan = start && planIn(request.day, start.plan)
    // Released trips do not say what is being loaded, and a guess would tie orders to their vehicles.
    const known = plan && (start.plan.facts ? plan : withFacts(plan, { loading: [] }))
    return outcomeOut(await run({ ...request, start: start && { ...start, plan: known } }))
  },
  'solve.outcome': async (input, run) => outcomeOut(await run(input)),
  'solve.find': async (input, run) => {
    const found = await run(input)
    return found && { ...releasedUpdate(found, found.day), day: dayOut(found.day) }
  },

  'exports.plan': takesPlanned,
  'exports.importScenario': givesDay,
  'exports.scenario': (input, run, context) => {
    const { scenario, openPlan } = validate(z.object({ scenario: withDay, openPlan: withPlanned.optional() }), input)
    const stored = ifStored(context, loadPlan, openPlan?.id)
    return run({
      scenario: scenarioIn(context, scenario),
      openPlan: openPlan && { ...openPlan, planned: plannedIn(openPlan.planned, stored) },
    })
  },
}
