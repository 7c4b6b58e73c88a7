import { readFileSync } from 'node:fs'
import samples from '../../resources/samples/samples.json'
import { emptyDay } from '../../src/domain/model/day'
import { DEFAULT_RULES } from '../../src/domain/model/rules'
import { DEFAULT_SEARCH } from '../../src/domain/model/search'
import { readOrders } from '../../src/files/read/orders'
import { solve } from '../../src/solver/solve'

export const resourceFile = (path) => ({
  name: path,
  bytes: readFileSync(new URL(`../../resources/${path}`, import.meta.url)),
})

export async function sampleDay(id, changedRules = {}) {
  const { file, fleet, rules, unit, volumeUnit } = samples.find((sample) => sample.id === id)
  const { depot, customers, orders } = await readOrders([resourceFile(`samples/${file}`)])
  return {
    ...emptyDay(),
    depot,
    customers,
    orders,
    fleet,
    unit,
    volumeUnit,
    rules: { ...DEFAULT_RULES, ...rules, ...changedRules },
  }
}

/** A sample day planned by the real solver, the same every time. */
export async function plannedSample(id, changedRules = {}) {
  const day = await sampleDay(id, changedRules)
  return { day, ...(await solve({ day, search: { ...DEFAULT_SEARCH, iterations: 5000, threads: 1 } })) }
}
