import type { Minutes } from './clock'
import type { Plan, Trip } from './plan'
import type { Route } from './route'

/** The last trip that has left, from 0, or -1 while the vehicle has not moved. */
export const currentTrip = ({ trips }: Pick<Route, 'trips'>): number => trips.findLastIndex((trip) => trip.left)

export const doneCount = ({ stops }: Pick<Trip, 'stops'>): number => stops.findLastIndex((stop) => stop.done) + 1

/** When the driver's break began, if it is already taken. */
export const breakTakenAt = ({ trips }: Pick<Route, 'trips'>): Minutes | undefined => trips[0].left?.breakAt

export const isBrokenDown = ({ brokenDown = [] }: Plan, vehicle: number): boolean =>
  brokenDown.some((broken) => broken.vehicle === vehicle)
