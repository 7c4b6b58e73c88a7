import { evaluateRoute } from '../../domain/evaluation/evaluate'
import {
  accepts,
  anyVehicleOf,
  finalDepot,
  homeDepot,
  indexDay,
  isCauseCode,
  isOnDuty,
  mayCarry,
  missingSkills,
  requiredDepot,
  requiredName,
  requiresVehicle,
  routeFrom,
  siteLabel,
  skillsFor,
} from '../../domain/model'
import type { Cause, Day, Minutes, Order, Part, Route, Travel, VehicleType } from '../../domain/model'
import { dependsOnTime } from '../../domain/rules'
import { cutLot, type Cut, type Lot } from '../problem/lots'

/** Finds why a lot could not be served even by a vehicle of its own, if it could not. */
export function obstacleFinder(day: Day, travel: Travel, unreachable: [string, string][] = [], now?: Minutes) {
  const offTheMap = new Map(unreachable)
  const types = indexDay(day).groups.filter(isOnDuty)
  const timed = dependsOnTime(day)
  return (lot: Lot): Cause | undefined => {
    const { customer } = lot.order
    if (offTheMap.has(customer)) return { code: 'off-the-map', name: offTheMap.get(customer) }
    const allowed = types.filter((type) => mayCarry(day, type, lot.order))
    if (allowed.length === 0) return carrierObstacle(day, types, lot.order)
    const reaching = allowed.filter((type) => hasWay(day, travel, type, customer))
    if (reaching.length === 0) return { code: 'no-way', name: siteLabel(indexDay(day).customer(customer)) }
    const [largest] = cutLot(day, lot)
    const fitting = reaching.filter(
      ({ capacity, volume = Infinity }) => largest.size <= capacity && largest.volume <= volume,
    )
    if (fitting.length === 0)
      return blamingRequired(day, lot.order, 'required-too-small') ?? sizeObstacle(reaching, largest)
    if (!timed) return undefined
    const alone = (group: VehicleType, parts: Part[]) =>
      routeFrom([{ ...anyVehicleOf(group, 1), stops: [{ customer, parts }] }], { now })
    const piece = { order: lot.order.id, quantity: largest.size }
    const obstacles: Required<Pick<Cause, 'code' | 'value' | 'limit'>>[] = []
    for (const type of fitting) {
      const obstacle = timeObstacle(day, travel, alone(type, [piece]))
      if (!obstacle) return undefined
      obstacles.push(obstacle)
    }
    const { goodsReady } = lot.order
    if (goodsReady && fitting.some((type) => !timeObstacle(day, travel, alone(type, []))))
      return { code: 'goods-late', value: goodsReady }
    // The message is about the vehicle type that comes nearest.
    return obstacles.reduce((nearest, next) =>
      next.value - next.limit < nearest.value - nearest.limit ? next : nearest,
    )
  }
}

/** Where the customer requires a vehicle, advice about the rest of the fleet would be of no use. */
function blamingRequired(day: Day, order: Order, code: Cause['code']): Cause | undefined {
  const customer = indexDay(day).customer(order.customer)
  return requiresVehicle(customer) ? { code, name: requiredName(day, customer) } : undefined
}

function carrierObstacle(day: Day, types: VehicleType[], order: Order): Cause {
  const depot = requiredDepot(day, order)
  const accepted = types.filter((type) => accepts(indexDay(day).customer(order.customer), type))
  const local = accepted.filter((type) => depot === undefined || homeDepot(day, type).id === depot)
  const code =
    local.length > 0 ? 'required-lacks-skill' : accepted.length > 0 ? 'required-elsewhere' : 'required-vehicle'
  const required = blamingRequired(day, order, code)
  if (required) return required
  if (local.length === 0) return { code: 'depot-without-vehicle', name: depot }
  const lacking = local.map((type) => missingSkills(day, type, order))
  const lackedByAll = lacking[0].filter((skill) => lacking.every((own) => own.includes(skill)))
  return { code: 'skills', name: (lackedByAll.length > 0 ? lackedByAll : skillsFor(day, order)).join(' and ') }
}

function hasWay(day: Day, travel: Travel, type: VehicleType, customer: string): boolean {
  const { site } = indexDay(day)
  const [from, via, to] = [homeDepot(day, type).id, customer, finalDepot(day, type)?.id ?? customer].map(site)
  return [travel.distance, travel.minutes].every((measure) => Number.isFinite(measure(from, via) + measure(via, to)))
}

function sizeObstacle(types: VehicleType[], { size, volume }: Cut): Cause {
  const capacity = Math.max(...types.map((type) => type.capacity))
  if (size > capacity) return { code: 'too-heavy', value: size, limit: capacity }
  const limit = Math.max(...types.map((type) => (size <= type.capacity ? (type.volume ?? 0) : 0)))
  return { code: 'too-bulky', value: volume, limit }
}

function timeObstacle(day: Day, travel: Travel, alone: Route) {
  for (const { rule: code, kind, value, limit } of evaluateRoute(day, travel, alone).violations)
    if (kind === 'time' && isCauseCode(code)) return { code, value, limit }
  return undefined
}
