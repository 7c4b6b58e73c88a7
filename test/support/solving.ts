import { evaluate } from '../../src/domain/evaluation/evaluate'
import { sitesOf } from '../../src/domain/model/day'
import { DEFAULT_SEARCH } from '../../src/domain/model/search'
import { travelOf } from '../../src/domain/model/travel'
import { solve } from '../../src/solver/solve'

/** Solves in this process, in debug mode and paced by iterations, and evaluates the plan. */
export async function solved(day, { search = {}, host = {}, ...request } = {}) {
  const settings = { ...DEFAULT_SEARCH, iterations: 1500, threads: 1, ...search }
  const result = await solve({ day, search: settings, ...request }, { debug: true, ...host })
  return { ...result, ...evaluate(day, travelOf(day, request.table), result.plan) }
}

export const ordersOn = (route) => route.stops.flatMap((stop) => stop.parts.map((part) => part.order))

export const vehicleOf = (plan, order) => plan.trips.find((route) => ordersOn(route).includes(order))?.vehicle

/** A table over the day's sites from a function of two site numbers. */
export function tableOf(day, distance) {
  const sites = sitesOf(day).map((site) => site.id)
  const cells = sites.flatMap((_, from) => sites.map((_, to) => (from === to ? 0 : distance(from, to))))
  return { sites, distances: Float64Array.from(cells) }
}

export const withMatrix = (day) => ({ ...day, source: { kind: 'matrix', name: 'matrix.csv', tableId: 'table' } })
