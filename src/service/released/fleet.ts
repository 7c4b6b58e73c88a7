/** The usual fleet, and the calls that name its types. */
import * as z from 'zod'
import { typeNameIn, type Customer } from '../../domain/model'
import { releasedDay, typeIdIn, withRequiredTypes } from '../../wire/released/days'
import type { Context } from '../context'
import { readSettings, type Settings } from '../settings'
import { validate } from '../validate'
import type { Conversions, Run } from './conversion'
import { dayIn, dayInput, dayOut } from './shapes'

function settingsOut({ defaults, ...settings }: Settings) {
  const { fleet } = defaults ?? {}
  return { ...settings, ...(defaults && { defaults: fleet ? dayOut({ ...defaults, fleet }) : defaults }) }
}

const usualFleet = (context: Context) => readSettings(context).defaults?.fleet ?? []

const customersOut = <Own extends Pick<Customer, 'vehicleType'>>(context: Context, customers: Own[]) => {
  const fleet = customers.some(({ vehicleType }) => vehicleType) ? usualFleet(context) : []
  return withRequiredTypes(customers, (id) => typeNameIn(fleet, id))
}

const withDefaults = z.looseObject({ defaults: dayInput.partial({ fleet: true }).nullish() })
const withCustomers = z.looseObject({ customers: dayInput.shape.customers.unwrap() })

export const fleetConversions: Conversions = {
  'settings.get': async (input, run) => settingsOut(await run(input)),
  'settings.set': async (input, run, context) => {
    const given = validate(withDefaults, input)
    const { fleet } = given.defaults ?? {}
    const defaults = fleet && dayIn({ ...given.defaults, fleet }, readSettings(context).defaults)
    return settingsOut(await run(defaults ? { ...given, defaults } : given))
  },
  'imports.fleet': async (input, run) => releasedDay(await run(input)),
  'imports.commit': async (input, run, context) => {
    const result = await run(input)
    return { ...result, customers: customersOut(context, result.customers) }
  },
  // The customers' conversions come between these and the call, so the entries already have their released shape.
  'book.list': async (input, run: Run, context) => customersOut(context, (await run(input)) as Customer[]),
  'book.find': async (input, run: Run, context) => {
    const found = (await run(input)) as Customer | undefined
    return found && customersOut(context, [found])[0]
  },
  'book.save': (input, run, context) => {
    const given = validate(withCustomers, input)
    const fleet = usualFleet(context)
    return run({ ...given, customers: withRequiredTypes(given.customers, (name) => typeIdIn(fleet, name)) })
  },
}
