import { readFileSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { InputError } from '../../../src/domain/input-error'
import { readScenarioFile } from '../../../src/files/scenario/read'
import { writeScenarioFile } from '../../../src/files/scenario/write'
import { planWithText } from '../../support/planned'
import { versionOneScenario, versionTwoScenario } from '../../support/portable'

const fixture = readFileSync(new URL('../../fixtures/scenario-v1.splitload', import.meta.url))
const read = (content) => readScenarioFile(Buffer.from(content), 'day.splitload')

function readChanged(change) {
  const document = JSON.parse(fixture.toString())
  change(document)
  return read(JSON.stringify(document))
}

test('a file of version 1 opens whole', () => {
  expect(read(fixture)).toEqual(versionOneScenario())
})

test('a file of version 2 opens whole, and is written again without loss', () => {
  expect(read(readFileSync(new URL('../../fixtures/scenario-v2.splitload', import.meta.url)))).toEqual(
    versionTwoScenario(),
  )
  expect(read(writeScenarioFile(versionTwoScenario()))).toEqual(versionTwoScenario())
})

describe('a file is written in the oldest version that holds it', () => {
  const versionOf = (scenario) => {
    const bytes = writeScenarioFile(scenario)
    expect(read(bytes)).toEqual(scenario)
    return JSON.parse(Buffer.from(bytes).toString()).version
  }
  /** The scenario of version 1 with one value set, at a path from its last plan, which uses roads. */
  function withField(path, value) {
    const scenario = versionOneScenario()
    const keys = path.split('.')
    const plan = (scenario.plans[3] = structuredClone(scenario.plans[3]))
    keys.slice(0, -1).reduce((at, key) => at[key], plan)[keys.at(-1)] = value
    return scenario
  }

  test('as the fixtures are', () => {
    expect(versionOf(versionOneScenario())).toBe(1)
    expect(versionOf(withField('day.rules.trips', undefined))).toBe(1)
    expect(versionOf(versionTwoScenario())).toBe(2)
  })

  test.each([
    [2, 'day.otherDepots', []],
    [2, 'day.depot.position.estimate', { level: 'street', doubts: [], label: 'Quay' }],
    [2, 'day.customers.0.position.estimate', { level: 'town', doubts: ['several'], label: 'Liège' }],
    [2, 'day.customers.0.secondWindow', { start: 840 }],
    [2, 'day.customers.0.maxVisits', 2],
    [2, 'day.customers.0.skills', ['chilled']],
    [2, 'day.customers.0.vehicleType', 'default'],
    [2, 'day.orders.0.skills', ['chilled']],
    [2, 'day.orders.0.depot', 'Depot'],
    [2, 'day.orders.0.goodsReady', 400],
    [2, 'day.orders.0.lines', [{ quantity: 1 }]],
    [2, 'day.fleet.0.costPerHour', 20],
    [2, 'day.fleet.0.trips', 2],
    [2, 'day.fleet.0.reloadMinutes', 10],
    [2, 'day.fleet.0.depot', 'Depot'],
    [2, 'day.fleet.0.endDepot', 'Depot'],
    [2, 'day.fleet.0.endsAtLastStop', true],
    [2, 'day.fleet.0.skills', ['chilled']],
    [2, 'day.fleet.0.break', { minutes: 30, start: 660, end: 780 }],
    [2, 'day.fleet.0.vehicles.0.off', true],
    [2, 'day.rules.objective', 'balanced'],
    [2, 'day.rules.minutesPerUnit', 0.1],
    [2, 'day.rules.trips', 'any'],
    [2, 'day.rules.reloadMinutes', 10],
    [2, 'day.rules.maxVisits', 2],
    [2, 'day.rules.whenShort', 'orders'],
    [2, 'day.source', { kind: 'straight', detour: 1.3 }],
    [2, 'day.source', { kind: 'osrm', url: 'http://127.0.0.1:5000', avoidFerries: true }],
    [2, 'day.source.profile', 'van'],
    [2, 'day.source.avoidFerries', true],
    [2, 'day.source.length', 12],
    [2, 'plan.facts.now', 400],
    [2, 'plan.facts.brokenDown.0.trips', []],
    [2, 'plan.unassigned.0.cause', { code: 'by-hand' }],
    [2, 'plan.unassigned.0.reason', 'skills'],
    [2, 'search.tooShort', true],
    [3, 'day.customers.0.vehicleId', 'Van 1'],
    [3, 'day.drivers', [{ id: 'Spare', name: 'Spare' }]],
    [3, 'day.fleet.0.name', 'Renamed'],
    [3, 'day.fleet.0.vehicles.0.name', 'Renamed'],
    [3, 'day.fleet.0.vehicles.0.number', 7],
    [3, 'day.fleet.0.off', true],
    [3, 'day.rules.depart', 'early'],
    [3, 'day.rules.traffic', 20],
    [3, 'plan.facts.delays', [{ vehicle: 2, vehicleType: 'Van', minutes: 30, until: 600 }]],
    [3, 'plan.trips.0.typedName', 'Hired'],
    [3, 'plan.unassigned.0.cause', { code: 'required-full' }],
  ])('%i for %s', (version, path, value) => {
    expect(versionOf(withField(path, value))).toBe(version)
  })

  test('without the ids of book entries', () => {
    expect(read(writeScenarioFile(withField('day.customers.0.entry', 'entry-id')))).toEqual(versionOneScenario())
  })

  test('one of version 1 opens even with a field of version 2, as a release wrote some', () => {
    const { plans } = readChanged((file) => (file.plans[3].day.source.profile = 'van'))
    expect(plans[3].day.source.profile).toBe('van')
  })
})

test('what is written reads back the same, with a shared table stored once and no ids', () => {
  const scenario = versionOneScenario()
  const { name, draft, createdAt } = scenario.plans[0]
  scenario.plans.push({ ...planWithText('"\n\0\ud800=<b>__proto__'), name, draft, createdAt })
  const plans = scenario.plans.map((plan) => ({ ...structuredClone(plan), id: 'plan-id', revision: 4 }))
  const bytes = writeScenarioFile({ ...scenario, id: 'scenario-id', plans })
  expect(read(bytes)).toEqual(scenario)
  expect(JSON.parse(Buffer.from(bytes).toString()).tables).toHaveLength(1)
})

test('a byte-order mark and Windows line ends, as an editor may add, do no harm', () => {
  expect(read(`\uFEFF${fixture.toString().replaceAll('\n', '\r\n')}`)).toEqual(versionOneScenario())
})

test('a scenario that could not be imported is not written', () => {
  const scenario = versionOneScenario()
  expect(() => writeScenarioFile({ ...scenario, plans: Array(1001).fill(scenario.plans[0]) })).toThrow(
    'at most 1000 plans',
  )
})

describe('is refused, with the cause', () => {
  test.each([
    ['nothing', '', 'not a Splitload scenario file'],
    ['orders', 'order,customer\n1,A', 'use Import orders'],
    ['a plan in JSON', '{"format":"splitload-plan","version":1}', 'not a Splitload scenario file'],
    ['null', 'null', 'not a Splitload scenario file'],
    ['half a file', fixture.subarray(0, 2000), 'day.splitload: This scenario file is damaged or was cut short'],
    ['another encoding', Buffer.from(fixture.toString(), 'latin1'), 'damaged'],
  ])('%s', (_, content, cause) => {
    expect(() => read(content)).toThrow(InputError)
    expect(() => read(content)).toThrow(cause)
  })

  test('a file past the size limit', () => {
    expect(() => readScenarioFile(new Uint8Array(181 * 2 ** 20), 'day.splitload')).toThrow('180 MB at most')
  })

  test.each([
    ['a newer version', (file) => (file.version = 4), 'version 4, and this Splitload reads up to 3'],
    ['a wrong value', (file) => (file.scenario.day.orders[1].quantity = -1), 'at scenario.day.orders.1.quantity'],
    ['a misspelt field', (file) => (file.scenario.day.depot.windw = {}), 'depot.windw: Splitload has no such field'],
    ['an order of nobody', (file) => file.scenario.day.customers.pop(), '"Forge", who is not among the customers'],
    [
      'a lost order',
      (file) => file.plans[0].plan.routes.pop(),
      '"On a plane" is damaged: order "Mill-D1" has 300 of its 566',
    ],
    ['a lost table', (file) => (file.plans[1].table = 7), 'The distances of "By matrix" are not in the file'],
    ['a road plan with no table', (file) => delete file.plans[2].table, 'distances are missing'],
    ['a lost matrix', (file) => delete file.scenario.table, "The scenario's matrix is not in the file"],
    ['a table of another size', (file) => file.tables[0].sites.pop(), 'not 3 by 3'],
    ['a table of other places', (file) => (file.tables[0].sites[0] = 'Barn'), 'no row for "Mill"'],
    ['a garbled table', (file) => (file.tables[0].distances += '!'), 'not packed numbers'],
    ['two drafts', (file) => (file.plans[0].draft = true), 'more than one unsaved plan'],
    ['a path for an id', (file) => (file.plans[3].day.source.networkId = '../x'), 'source.networkId'],
    ['mixed positions', (file) => (file.plans[0].day.depot.position = { latitude: 1, longitude: 1 }), 'on a plane'],
  ])('%s', (_, change, cause) => {
    expect(() => readChanged(change)).toThrow(InputError)
    expect(() => readChanged(change)).toThrow(cause)
  })
})
