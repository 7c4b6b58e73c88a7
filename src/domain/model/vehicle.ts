import type { TimeWindow } from './clock'

/** For a record made in the app. It is random, so that a reference to a removed one never comes to mean another. */
export const newRecordId = (): string => `#${crypto.randomUUID()}`

/** A record from a file or a release has its first name for an id, which still says something once it is gone. */
export const firstNameOf = (id?: string): string | undefined => (id?.startsWith('#') ? undefined : id)

/** One real vehicle. Its id never changes, whatever it is called and whoever drives it. */
export interface Vehicle {
  id: string
  /** From 1, and unique in the fleet. Its route has this number, and so the same colour, every day. */
  number: number
  /** Or its plate. */
  name?: string
  /** An id in the day's `drivers`. */
  driver?: string
  /** On this day only. */
  off?: boolean
}

export interface Driver {
  id: string
  name: string
  /** Each end that is given takes the place of that end of the vehicle's shift. */
  hours?: TimeWindow
}
