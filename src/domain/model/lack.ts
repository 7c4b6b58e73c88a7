import type { Cause, Unassigned } from './plan'

export type Lack = 'room' | 'time'

/** The causes that say more about the fleet than about an order. */
const LACKS: Partial<Record<Cause['code'], Lack>> = {
  'no-vehicle': 'room',
  'vehicles-left': 'room',
  'no-room': 'room',
  'no-volume': 'room',
  'no-room-together': 'room',
  'no-room-on-the-way': 'room',
  'no-time': 'time',
  'no-time-in-window': 'time',
}

export const lackOf = ({ cause }: Pick<Unassigned, 'cause'>): Lack | undefined => cause && LACKS[cause.code]
