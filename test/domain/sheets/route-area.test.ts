import { describe, expect, it } from 'vitest'
import { routeArea } from '../../../src/domain/sheets/route-area'
import { planeDay, planOf } from '../../support/days'
import { onGlobe } from '../../support/planned'

const dayOf = (customers) =>
  planeDay(
    10,
    Object.fromEntries(customers.map((own, place) => [`C${place}`, { at: [0, 5], deliveries: [1], ...own }])),
  )
const areaOf = (day, count = day.orders.length) =>
  routeArea(
    day,
    planOf(
      day,
      day.orders.slice(0, count).map(({ id }) => id),
    ).trips[0],
  )
const addressed = (...addresses) => dayOf(addresses.map((address) => ({ address })))

describe('routeArea', () => {
  it.each([
    ['Talstr. 25, 79189 Bad Krozingen', 'Bad Krozingen'],
    ['Talstr. 25 79098 Freiburg', 'Freiburg'],
    ['Dam 1, 1012 JS Amsterdam, Nederland', 'Amsterdam'],
    ['Rua Nova 3, 4000-123 Porto', 'Porto'],
    ['1 Rue Étroite, Liège', 'Liège'],
    ['Unit 4, 12 High Street, Leeds, LS1 4AB', 'Leeds'],
    ['1200 Main Street, Springfield, IL 62704', 'Springfield'],
    ['12000 Main Street', 'North'],
  ])('reads %s as %s', (address, area) => {
    expect(areaOf(addressed(address, '1 Road, Elsewhere', '2 Road, Yonder'), 1)).toBe(area)
  })

  it('names a second town only when it has a fair share of the customers', () => {
    const day = addressed(...['Au', 'Ulm', 'Ulm', 'ULM', 'Ulm'].map((town) => `Weg 1, ${town}, Germany`))
    expect([areaOf(day, 3), areaOf(day)]).toEqual(['Ulm, Au', 'Ulm'])
  })

  it('gives the direction when the whole day is in one town', () => {
    const day = dayOf(
      [
        [-5, -4],
        [-4, -6],
        [9, 9],
        [5, 4],
      ].map((at) => ({ at, address: 'Weg 1, 89073 Ulm' })),
    )
    expect([areaOf(day, 2), areaOf(onGlobe({ day }).day, 2)]).toEqual(['South-west', 'South-west'])
    expect(areaOf(day)).toBe('Around the depot')
    expect(areaOf({ ...day, depot: { id: 'Depot' } })).toBeUndefined()
  })
})
