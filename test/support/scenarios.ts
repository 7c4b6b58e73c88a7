import { Random } from '../../src/domain/random'
import { DEFAULT_SEARCH } from '../../src/domain/model/search'
import { planeDay, planOf } from './days'

export const SHORT_SEARCH = { ...DEFAULT_SEARCH, iterations: 200, threads: 1 }

/** Runs until it is stopped. */
export const ENDLESS_SEARCH = { ...DEFAULT_SEARCH, iterations: 1e12, runs: 1e6, threads: 1 }

export const smallDay = () =>
  planeDay(10, { A: { at: [3, 4], deliveries: [6], pickups: [2] }, B: { at: [-3, 4], deliveries: [7] } })

/** Customers scattered around the depot, each with two deliveries and a pickup. */
export function ringDay(customers) {
  const random = new Random(customers)
  const amount = () => random.between(5, 30)
  const entries = Array.from({ length: customers }, (_, place) => {
    const radius = random.between(10, 50)
    return [
      `C${place}`,
      {
        at: [radius * Math.cos(place), radius * Math.sin(place)],
        deliveries: [amount(), amount()],
        pickups: [amount()],
      },
    ]
  })
  return planeDay(200, Object.fromEntries(entries))
}

export const newScenario = (fields = {}) => ({
  name: 'Monday',
  date: '2026-03-02',
  day: smallDay(),
  search: DEFAULT_SEARCH,
  ...fields,
})

/** The day with a vehicle for each customer. */
export function plannedOf(day) {
  const routes = [...Map.groupBy(day.orders, (order) => order.customer).values()].map((orders) =>
    orders.map(({ id }) => id),
  )
  const search = { algorithm: 'ruin-recreate', seed: 1, iterations: 10, seconds: 0.1 }
  return { day, plan: planOf(day, ...routes), minimumVehicles: 1, search }
}

/** Uses every field that a stored plan can have. The database fixtures hold exactly this, so never change it. */
export function fullPlannedDay() {
  const contact = { name: 'Bäckerei 北', address: "1 Rue de l'Église", phone: '007' }
  const day = {
    depot: { id: 'Depot', position: { latitude: 50.84, longitude: 4.35 }, window: { start: 360, end: 1590 } },
    customers: [
      { id: 'A', ...contact, position: { latitude: 50.88, longitude: 4.7 }, window: { end: 720 }, serviceMinutes: 7.5 },
      { id: 'B', position: { latitude: 51.05, longitude: 3.72 } },
    ],
    orders: [
      {
        id: '1',
        customer: 'A',
        type: 'delivery',
        quantity: 6500,
        volume: 300,
        priority: 2,
        ...contact,
        notes: '=1+1',
        extra: [['Gate', '4']],
      },
      { id: '2', customer: 'B', type: 'pickup', quantity: 12000 },
    ],
    fleet: [
      {
        id: 'Van',
        count: 3,
        capacity: 10000,
        volume: 4000,
        shift: { start: 420 },
        fixedCost: 80,
        costPerKm: 0.6,
        vehicles: [{ id: 'Van 1', number: 1, name: 'Van 1' }],
      },
    ],
    rules: {
      objective: 'cost',
      maxVehicles: 2,
      split: 'unit',
      keepTogether: true,
      speed: 45,
      serviceMinutes: 5,
      maxDuration: 540,
    },
    source: { kind: 'roads', name: 'region.osm.pbf', networkId: 'region', height: 3.2, weight: 7.5 },
    unit: 'kg',
    volumeUnit: 'm³',
  }
  const stops = [
    { customer: 'A', parts: [{ order: '1', quantity: 6500 }] },
    { customer: 'B', parts: [{ order: '2', quantity: 10000 }] },
  ]
  const plan = {
    trips: [{ vehicle: 2, vehicleType: 'Van', vehicleId: 'Van 1', stops, locked: true }],
    unassigned: [{ order: '2', quantity: 2000, reason: 'by-hand', message: 'Taken off by hand' }],
    pinned: ['1'],
    facts: { brokenDown: [{ vehicle: 1, vehicleType: 'Van' }] },
  }
  const runs = [{ seed: 3, vehicles: 1, distance: 161.5 }]
  return {
    day,
    plan,
    minimumVehicles: 2,
    search: { algorithm: 'exact', seed: 3, iterations: 40, seconds: 1.5, optimal: false, runs, interrupted: true },
    table: {
      sites: ['Depot', 'A', 'B'],
      distances: new Float64Array([0, 27.5, 55, 28, 0, 78, 56, Infinity, 0]),
      minutes: new Float64Array([0, 30, 50, 31, 0, 70, 52, Infinity, 0]),
    },
    shapes: { '["Depot","A"]': [50.84, 4.35, 50.86, 4.5, 50.88, 4.7] },
  }
}
