import * as z from 'zod'
import { MAX_CUSTOMERS, MAX_ORDERS, type Day } from '../../domain/model'
import { schemaOf } from '../exact-schema'
import { driversSchema, fleetSchema, rosterFault } from './fleet'
import { rulesSchema } from './rules'
import { customerSchema, orderSchema, siteSchema } from './sites'
import { sourceSchema } from './source'
import { refuse } from './values'

function referenceFault({ customers, orders }: Day): string | undefined {
  const customerIds = new Set<string>()
  for (const { id } of customers) {
    if (customerIds.has(id)) return `Two customers are called "${id}"`
    customerIds.add(id)
  }
  const orderIds = new Set<string>()
  for (const { id, customer } of orders) {
    if (orderIds.has(id)) return `Two orders are called "${id}"`
    if (!customerIds.has(customer)) return `Order "${id}" is for "${customer}", who is not among the customers`
    orderIds.add(id)
  }
  return undefined
}

export const daySchema = schemaOf<Day>()(
  z
    .object({
      depot: siteSchema,
      otherDepots: z.array(siteSchema).optional(),
      formerSites: z.array(siteSchema).optional(),
      customers: z.array(customerSchema).max(MAX_CUSTOMERS, `A day can have at most ${MAX_CUSTOMERS} customers`),
      orders: z.array(orderSchema).max(MAX_ORDERS, `A day can have at most ${MAX_ORDERS} orders`),
      fleet: fleetSchema,
      drivers: driversSchema,
      rules: rulesSchema,
      source: sourceSchema,
      unit: z.string(),
      volumeUnit: z.string(),
    })
    .check(refuse((day: Day) => referenceFault(day) ?? rosterFault(day))),
)
