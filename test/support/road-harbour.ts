import { planeDay } from './days'
import { townExtract, townPoint } from './road-town'

/*
 * A made-up harbour town, in km east and north of its depot. Side streets leave the high street northwards.
 *
 *   1            Lane    Bend   Bridge
 *                 |       |       |                           Sea
 *   0   Depot ----+-------+-------+---- Quay ~~~~~~ ferry ~~~~~~ Island -- Lighthouse
 *                no HGV  12 m    3 t
 *        0        1       2       3      4                       8           9
 *
 * South of the high street are a low garage, a yard with a low gateway, a court with a low exit and a long low drive.
 */
const ROADS = [
  { path: '0,0 0.5,0 1,0 1.5,0 2,0 2.5,0 2.7,0 3,0 3.5,0 4,0', highway: 'secondary' },
  { path: '1,0 1,1', highway: 'residential', hgv: 'no' },
  { path: '2,0 2,1', highway: 'residential', maxlength: '12' },
  { path: '3,0 3,1', highway: 'residential', maxweight: '3' },
  { path: '4,0 5,0 8,0', route: 'ferry', motor_vehicle: 'yes', hgv: 'yes' },
  { path: '8,0 9,0', highway: 'secondary' },
  { path: '0.5,0 0.5,-0.04', highway: 'residential', tunnel: 'yes', maxheight: '2.2' },
  { path: '1.5,0 1.5,-0.02', highway: 'residential', maxheight: '3' },
  { path: '1.5,-0.02 1.5,-0.1 1.55,-0.1', highway: 'residential' },
  { path: '2.5,0 2.5,-0.1 2.7,-0.1', highway: 'residential', oneway: 'yes' },
  { path: '2.7,-0.1 2.7,0', highway: 'residential', oneway: 'yes', maxheight: '3' },
  { path: '3.5,0 3.5,-0.3', highway: 'residential', maxheight: '3' },
  { path: '3.5,-0.3 3.5,-0.6', highway: 'residential' },
]

const PLACES = {
  Depot: [0, 0],
  Market: [1.2, 0],
  Quay: [3.9, 0],
  Lane: [1, 0.9],
  Bend: [2, 0.9],
  Bridge: [3, 0.9],
  Island: [8.2, 0],
  Lighthouse: [9, 0],
  Sea: [6, 0.1],
  Garage: [0.5, -0.03],
  Yard: [1.52, -0.1],
  Court: [2.6, -0.1],
  Manor: [3.5, -0.55],
  Lodge: [3.5, -0.52],
}

export const harbourPlace = (name) => townPoint(...PLACES[name])

export const harbourExtract = () => townExtract(ROADS)

/** One delivery of 1 for each of the named places, on vehicles that carry 10. */
export function harbourDay(names, source, depot = 'Depot') {
  const customers = names.map((name) => [name, { at: [0, 0], position: harbourPlace(name), deliveries: [1] }])
  return planeDay(10, Object.fromEntries(customers), { source, depot: { id: 'Depot', position: harbourPlace(depot) } })
}
