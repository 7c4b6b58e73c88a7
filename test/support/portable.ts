import { DEFAULT_SEARCH } from '../../src/domain/model/search'
import { legKey } from '../../src/domain/model/travel'
import { fleetDayPlan, onGlobe, withDay, workedPlan } from './planned'

/**
 * What `test/fixtures/scenario-v1.splitload` holds: every field of version 1, and a plan from each source of
 * distances. The fixture never changes. When the domain does, this says what the old file must now read as.
 */
export function versionOneScenario() {
  const table = {
    sites: ['Mill', 'Depot', 'Bakery', 'Forge'],
    distances: Float64Array.of(0, 11, 6, Infinity, 12, 0, 0.1 + 0.2, Infinity, 7, 5, 0, Infinity, 9, 9, 9, 0),
    minutes: Float64Array.of(0, 14, 8, Infinity, 15, 0, 1, Infinity, 9, 7, 0, Infinity, 12, 12, 12, 0),
  }
  const plane = workedPlan()
  const { depot, orders, fleet, rules } = onGlobe(plane).day
  const globe = withDay(onGlobe(plane), {
    depot: { ...depot, name: 'Yard', address: '1 Quay', phone: '100', window: { start: 360, end: 1590 } },
    orders: orders.with(1, { ...orders[1], name: 'Shop', address: 'Back door', phone: '200' }),
    fleet: [
      {
        ...fleet[0],
        count: 3,
        volume: 9000,
        shift: { start: 420, end: 1020 },
        fixedCost: 90,
        vehicles: [{ id: 'Van 1', number: 1, name: 'Van 1' }],
      },
    ],
    rules: { ...rules, objective: 'cost', maxVehicles: 3, maxDuration: 480 },
  })
  const { typedName: vehicleId, ...first } = globe.plan.trips[0]
  globe.plan = { ...globe.plan, trips: globe.plan.trips.with(0, { ...first, vehicleId }) }
  const edited = {
    ...globe.plan,
    trips: globe.plan.trips.with(1, { ...globe.plan.trips[1], locked: true }),
    pinned: ['Bakery-D1'],
    facts: { brokenDown: [{ vehicle: 3, vehicleType: 'default', typedName: 'Van 3' }] },
  }
  const matrix = withDay(globe, {
    source: { kind: 'matrix', name: 'km.csv', tableId: '214f862b447f1c2bde7d20320f96bd12' },
  })
  const roads = { kind: 'roads', name: 'region.osm.pbf', networkId: 'region-1', height: 3.5, weight: 12 }
  const runs = [1, 2].map((seed) => ({ seed, vehicles: 2, distance: 40 + seed }))
  const plans = [
    { ...plane, name: 'On a plane', search: { ...plane.search, algorithm: 'exact', optimal: true } },
    { ...matrix, name: 'By matrix', table, search: { ...plane.search, algorithm: 'tabu', runs, interrupted: true } },
    { ...withDay(globe, { source: { kind: 'osrm', url: 'http://127.0.0.1:5000' } }), name: 'By server', table },
    {
      ...withDay(globe, { source: roads }),
      name: 'Draft',
      plan: edited,
      table,
      shapes: { [legKey('Depot', 'Mill')]: [50, 4, 50.05, 4.01, 50.08, 4.06] },
    },
  ]
  return {
    name: 'Lundi à Liège',
    date: '2026-03-02',
    day: matrix.day,
    search: {
      ...DEFAULT_SEARCH,
      algorithm: 'tabu',
      timeLimit: 5,
      iterations: 900,
      threads: 1,
      candidates: 50,
      patience: 200,
    },
    table,
    plans: plans.map((plan, place) => ({
      ...plan,
      draft: plan.name === 'Draft',
      createdAt: `2026-03-02T06:3${place}:00.000Z`,
    })),
  }
}

/** What `test/fixtures/scenario-v2.splitload` holds: every field that version 2 added. The fixture never changes. */
export function versionTwoScenario() {
  const { day: base, ...planned } = fleetDayPlan()
  const added = { minutesPerUnit: 0.01, trips: 'any', reloadMinutes: 15, maxVisits: 3, whenShort: 'customers' }
  const day = {
    ...base,
    customers: base.customers.with(1, { ...base.customers[1], maxVisits: 1 }),
    orders: [...base.orders, { id: 'Ice', customer: 'Mill', type: 'delivery', quantity: 1000, skills: ['frozen'] }],
    rules: { ...base.rules, ...added, objective: 'balanced', maxVehicles: 2 },
    source: { kind: 'straight', detour: 1.3 },
  }
  const cause = { code: 'skills', name: 'frozen' }
  const unassigned = [{ order: 'Ice', quantity: 1000, reason: 'skills', message: 'No vehicle has frozen.', cause }]
  const plan = { ...planned.plan, unassigned }
  return {
    name: 'Reloads',
    date: '2026-03-02',
    day,
    search: DEFAULT_SEARCH,
    plans: [{ ...planned, day, plan, name: 'Draft', draft: true, createdAt: '2026-03-02T06:30:00.000Z' }],
  }
}
