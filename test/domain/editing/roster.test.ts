import { describe, expect, it } from 'vitest'
import { dayChanges } from '../../../src/domain/editing/day-changes'
import * as edit from '../../../src/domain/editing/roster-edits'
import { withKnownRecords } from '../../../src/domain/editing/roster-records'
import { countOnDuty, labelOf, typeName } from '../../../src/domain/model'
import { completeDay, rememberable } from '../../../src/domain/next-day/remembered'
import { readFleet } from '../../../src/files/read/fleet'
import { daySchema } from '../../../src/wire/schemas'
import { fileOf } from '../../files/read/reading'
import { planeDay } from '../../support/days'
import { crewed, withHours } from '../../support/roster'

const van = { id: 'Van', count: 3, capacity: 5000, fixedCost: 0, costPerKm: 1 }
const plain = planeDay(0, { A: { at: [1, 1], deliveries: [1] } }, { fleet: [van] })
const day = withHours(crewed(plain, ['V1, Kim', 'V2, Lee', 'V3, Max']), { Lee: { end: 720 } })

const changed = (own, change, place, ...more) =>
  daySchema.parse({ ...own, ...change(own, { type: own.fleet[0], place }, ...more) })
const listOf = (roster) =>
  roster.fleet.flatMap(({ vehicles = [] }) => vehicles.map((own) => `${own.number} ${labelOf(roster, own)}`))
const imported = async (text, known) =>
  daySchema.parse({ ...plain, ...withKnownRecords(await readFleet(fileOf(text, 'fleet.csv')), known) })

describe('a fleet file that is imported again', () => {
  it('keeps ids, numbers and hours, in any order, and gives a new vehicle a number that is free', async () => {
    const again = await imported('plate,type,capacity,driver\nv3,Van,5,Lee\nV9,Van,5,Sam\nV1,Van,5,Kim', day)
    expect(listOf(again)).toEqual(['3 v3, Lee', '2 V9, Sam', '1 V1, Kim'])
    expect(again.fleet[0].vehicles.map(({ id }) => id)).toEqual(['V3', 'V9', 'V1'])
    expect(again.drivers).toContainEqual({ id: 'Lee', name: 'Lee', hours: { end: 720 } })
  })

  it('finds what was made or renamed in the app', async () => {
    const named = changed(changed(plain, edit.changeVehicle, 1, { name: 'AB 12' }), edit.assignDriver, 0, 'Kim')
    const known = { ...named, fleet: [{ ...named.fleet[0], name: 'Sprinter' }] }
    const again = await imported('plate,type,capacity,driver\nab 12,Transit,5,Lee\nCD 34,Transit,5,Kim', known)
    expect([again.fleet[0].id, typeName(again.fleet[0])]).toEqual(['Van', 'Transit'])
    expect(again.fleet[0].vehicles.map(({ id }) => id)).toEqual(known.fleet[0].vehicles.map(({ id }) => id).reverse())
  })

  it('never gives a new record the id of an old one', async () => {
    const renamed = changed(day, edit.changeVehicle, 0, { name: 'X' })
    const again = await imported('plate,type,capacity\nX,Van,5\nV1,Van,5', renamed)
    expect(again.fleet[0].vehicles.map(({ id }) => id)).toEqual(['V1', 'V1 (2)'])
  })
})

describe('the available column', () => {
  const onDuty = async (text) => (await readFleet(fileOf(text, 'fleet.csv'))).fleet.map(countOnDuty)

  it.each([
    ['type,count,capacity,available\nVan,2,5,no\nTruck,,9,OFF\nBike,4,1,', [0, 0, 4]],
    ['plate,type,capacity,driver,available\nA,Van,5,Kim,workshop\nB,Van,5,Kim,yes\nC,Van,5,Lee,1', [2]],
    ['Kennzeichen;Fahrzeugtyp;Nutzlast;Verfügbar\nA;Van;5;nein\nB;Van;5;ja', [1]],
    ['车牌号,车型,额定载重,是否可用\n京A1,厢式,4,否\n京A2,厢式,4,是', [1]],
    ['type,capacity,available\nVan,5,0\nVan,5,1', [1]],
  ])('switches vehicles and types off: %s', async (text, counts) => expect(await onDuty(text)).toEqual(counts))

  it('is reported as unused if it says something else altogether', async () => {
    const { warnings } = await readFleet(fileOf('type,count,capacity,available\nVan,2,5,Mon-Fri', 'fleet.csv'))
    expect(warnings).toMatchObject([{ column: 'available', message: 'This column is not used.' }])
  })

  it('refuses a word that says neither, at its cell', async () => {
    await expect(onDuty('type,count,capacity,available\nVan,2,5,maybe\nTruck,1,9,no')).rejects.toMatchObject({
      problems: [{ line: 2, column: 'available' }],
    })
  })
})

describe('editing the fleet', () => {
  it('removes one vehicle and leaves the others their numbers', () => {
    const smaller = changed(day, edit.removeVehicle, 0)
    expect([smaller.fleet[0].count, ...listOf(smaller)]).toEqual([2, '2 V2, Lee', '3 V3, Max'])
  })

  it('switches one vehicle of a type that is off back on', () => {
    const off = { ...plain, fleet: [{ ...van, off: true }] }
    expect(countOnDuty(changed(off, edit.switchOff, 1, false).fleet[0])).toBe(1)
  })

  it('takes a driver who is removed off the vehicle', () => {
    expect(listOf(daySchema.parse({ ...day, ...edit.removeDriver(day, 'Lee') }))[1]).toBe('2 V2')
  })

  it('counts a new name as no change of the day, and other hours as one', () => {
    const renamed = {
      ...changed(day, edit.changeVehicle, 0, { name: 'X' }),
      ...edit.changeDriver(day, { id: 'Kim', name: 'K' }),
    }
    expect(dayChanges(day, renamed).settings).toEqual([])
    expect(listOf(edit.withCurrentNames(day, renamed))[0]).toBe('1 X, K')
    expect(dayChanges(day, withHours(day, {})).settings).toEqual(['drivers'])
  })
})

describe('the next day', () => {
  it('has the same records, with nothing off', () => {
    const today = changed(day, edit.switchOff, 1, true)
    expect(completeDay({}, rememberable(plain, today))).toMatchObject({ fleet: day.fleet, drivers: day.drivers })
    expect(completeDay({}, rememberable(plain, today)).fleet.map(countOnDuty)).toEqual([3])
  })

  it('of a fleet without names stays without records after a day off', () => {
    expect(edit.withoutDaysOff(changed(plain, edit.switchOff, 2, true).fleet)).toEqual([van])
  })
})
