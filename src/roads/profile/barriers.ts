import { ACCESS, ACCESS_KEY, signedAccess, sizeAccess } from './access'
import type { RawTags, Vehicle } from './vehicle'

/** What it takes to pass a node. The penalty, also in seconds, steers routes but is no part of their time. */
export interface Passage {
  seconds: number
  penalty: number
}

export const SIGNAL_SECONDS = 4

const SOLID =
  /^(bollard|block|jersey_barrier|planter|log|debris|wall|fence|chain|(motor)?cycle_barrier|bus_trap|sump_buster|(turn)?stile|full-height_turnstile|kissing_gate)$/
const GATE = { seconds: 30, penalty: 300 }
const TOLL_SECONDS = 15
const RESTRICTED_PENALTY = 600

export function mattersToPassage(key: string, value: string): boolean {
  if (key === 'highway') return value === 'traffic_signals'
  if (key === 'barrier') return value !== 'kerb'
  return key === 'bollard' || key === 'locked' || ACCESS_KEY.test(key)
}

export const isSignal = (tags: RawTags): boolean => tags.highway === 'traffic_signals'

/** Whether some vehicle might be held up here by more than a red light. */
export const isObstacle = (tags: RawTags): boolean => Object.keys(tags).some((key) => key !== 'highway')

/** Undefined where the vehicle cannot pass. */
export function passageOf(tags: RawTags, vehicle: Vehicle): Passage | undefined {
  const barrier = tags.barrier ?? ''
  const isSolid = SOLID.test(barrier) && tags.bollard !== 'rising'
  const signed = signedAccess(tags, vehicle, isSolid ? ACCESS.closed : ACCESS.open)
  const access = Math.max(signed, sizeAccess(tags, vehicle))
  if (access === ACCESS.closed || tags.locked === 'yes' || (isSolid && access === ACCESS.private)) return undefined
  const { seconds, penalty } = /gate|bollard|chain/.test(barrier)
    ? GATE
    : { seconds: /toll_booth|border_control/.test(barrier) ? TOLL_SECONDS : 0, penalty: 0 }
  return {
    seconds: seconds + (isSignal(tags) ? SIGNAL_SECONDS : 0),
    penalty: access === ACCESS.open ? penalty : RESTRICTED_PENALTY,
  }
}
