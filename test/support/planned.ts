import { toQuantity } from '../../src/domain/model/quantity'
import { planeDay, planOf } from './days'

export const plannedOf = (day, plan, more = {}) => ({
  day,
  plan,
  minimumVehicles: 1,
  search: { algorithm: 'ruin-recreate', seed: 1, iterations: 1000, seconds: 0.1 },
  ...more,
})

/**
 * Small enough to work out by hand, at one unit of distance a minute. Vehicle 1 serves the bakery and the mill,
 * vehicle 2 takes the rest of the mill's 566, and the forge's order is left.
 */
export function workedPlan() {
  const day = planeDay(
    450,
    {
      Bakery: {
        at: [3, 4],
        deliveries: [100, 20.5],
        pickups: [40],
        name: 'Café Crème',
        address: '1 Rue Étroite, Liège',
        phone: '+32 4 000 00 00',
        serviceMinutes: 10,
        window: { end: 485 },
      },
      Mill: { at: [6, 8], deliveries: [566], window: { start: 540, end: 600 } },
      Forge: { at: [0, 9], pickups: [70] },
    },
    { unit: 'kg', volumeUnit: 'm³', rules: { split: 'unit', speed: 60 } },
  )
  Object.assign(day.orders[0], { notes: 'Side door', priority: -1.5, extra: [['Invoice', '007']] })
  Object.assign(day.orders[3], { volume: toQuantity(5.66) })
  const plan = planOf(day, ['Bakery-P1', 'Bakery-D1', 'Bakery-D2', 'Mill-D1'], ['Mill-D1'])
  plan.trips[0].typedName = 'Van 1'
  plan.trips[0].stops[1].parts[0].quantity = toQuantity(300)
  plan.trips[1].stops[0].parts[0].quantity = toQuantity(266)
  plan.unassigned = [{ order: 'Forge-P1', quantity: toQuantity(70), reason: 'by-hand', message: 'Left for tomorrow' }]
  return plannedOf(day, plan, { minimumVehicles: 2 })
}

/**
 * Along one road, at one unit a minute. The truck takes its break on the way back from the bakery, reloads, waits for the
 * mill's chilled goods and ends at North. The van leaves North and ends at the forge.
 */
export function fleetDayPlan() {
  const day = planeDay(
    100,
    {
      Bakery: {
        at: [0, 10],
        deliveries: [80],
        window: { start: 480, end: 490 },
        secondWindow: { start: 840, end: 960 },
      },
      Mill: { at: [0, 20], deliveries: [90] },
      Forge: { at: [0, 65], pickups: [70] },
    },
    { unit: 'kg', rules: { speed: 60 } },
  )
  const [type] = day.fleet
  const truck = { id: 'Truck', depot: 'Depot', endDepot: 'North', trips: 2, reloadMinutes: 20, skills: ['chilled'] }
  day.otherDepots = [{ id: 'North', position: { x: 0, y: 30 } }]
  day.fleet = [
    { ...type, ...truck, fixedCost: 100, costPerHour: 60, break: { minutes: 15, start: 495, end: 495 } },
    { ...type, id: 'Van', depot: 'North', endsAtLastStop: true },
  ]
  Object.assign(day.orders[1], { skills: ['chilled'], depot: 'Depot', goodsReady: 540 })
  const plan = planOf(day, ['Bakery-D1'], ['Mill-D1'], ['Forge-P1'])
  Object.assign(plan.trips[1], { vehicle: 1 })
  Object.assign(plan.trips[2], { vehicle: 2, vehicleType: 'Van' })
  return plannedOf(day, plan)
}

/** The same plan after a change to its day. */
export const withDay = (planned, change) => ({ ...planned, day: { ...planned.day, ...change } })

export const withCapacity = (planned, capacity) =>
  withDay(planned, { fleet: [{ ...planned.day.fleet[0], capacity: toQuantity(capacity) }] })

/** The same plan with each unit of the plane as a hundredth of a degree from 50 N, 4 E. */
export function onGlobe(planned) {
  const placed = (site) => ({
    ...site,
    position: { latitude: (5000 + site.position.y) / 100, longitude: (400 + site.position.x) / 100 },
  })
  return withDay(planned, {
    depot: placed(planned.day.depot),
    customers: planned.day.customers.map(placed),
    ...(planned.day.otherDepots && { otherDepots: planned.day.otherDepots.map(placed) }),
  })
}

/** One vehicle and two orders, with `text` wherever a user can put text. */
export function planWithText(text) {
  const contact = { name: text, address: text, phone: text }
  const day = planeDay(10, { A: { at: [1, 1], deliveries: [1, 2] } }, { unit: text, volumeUnit: text })
  day.depot = { ...day.depot, ...contact }
  day.customers = [{ ...day.customers[0], ...contact, id: text }]
  day.orders = day.orders.map((order, place) => ({
    ...order,
    id: `${text}${place}`,
    customer: text,
    notes: text,
    extra: [[text, text]],
  }))
  day.fleet = [{ ...day.fleet[0], id: text }]
  const plan = planOf(day, [`${text}0`])
  plan.trips[0].typedName = text
  plan.unassigned = [{ order: `${text}1`, quantity: toQuantity(2), reason: 'by-hand', message: text }]
  return onGlobe(plannedOf(day, plan))
}
