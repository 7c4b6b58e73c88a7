export const UNASSIGNED_REASONS = [
  'by-hand',
  'unreachable',
  'too-large',
  'time-window',
  'max-duration',
  'skills',
  'max-visits',
  'fleet-full',
] as const
export type UnassignedReason = (typeof UNASSIGNED_REASONS)[number]

/** What a fleet that is too small has run out of. */
export type Shortage = 'room' | 'time'

interface CauseTraits {
  /** The broader reason that exports give. */
  reason: UnassignedReason
  /** Set if the cause says more about the fleet than about the order. */
  shortage?: Shortage
  /** The solver has not tried to place the order since. */
  awaitsPlanning?: boolean
}

/** Why an order can be unassigned. The first cause of each reason is the usual one. */
const CAUSES = {
  'by-hand': { reason: 'by-hand' },
  refused: { reason: 'by-hand' },
  'nobody-there': { reason: 'by-hand' },
  'off-the-map': { reason: 'unreachable' },
  'no-way': { reason: 'unreachable' },
  'too-heavy': { reason: 'too-large' },
  'too-bulky': { reason: 'too-large' },
  'time-window': { reason: 'time-window' },
  'back-late': { reason: 'time-window' },
  'max-duration': { reason: 'max-duration' },
  skills: { reason: 'skills' },
  'required-vehicle': { reason: 'skills' },
  'required-lacks-skill': { reason: 'skills' },
  'required-too-small': { reason: 'too-large' },
  'goods-late': { reason: 'time-window' },
  'max-visits': { reason: 'max-visits' },
  'no-vehicle': { reason: 'fleet-full', shortage: 'room' },
  'vehicles-left': { reason: 'fleet-full', shortage: 'room' },
  'no-room': { reason: 'fleet-full', shortage: 'room' },
  'no-volume': { reason: 'fleet-full', shortage: 'room' },
  'no-room-together': { reason: 'fleet-full', shortage: 'room' },
  'no-room-on-the-way': { reason: 'fleet-full', shortage: 'room' },
  'no-time': { reason: 'fleet-full', shortage: 'time' },
  'no-time-in-window': { reason: 'fleet-full', shortage: 'time' },
  'depot-without-vehicle': { reason: 'fleet-full' },
  'required-elsewhere': { reason: 'fleet-full' },
  'required-full': { reason: 'fleet-full' },
  'broke-down': { reason: 'fleet-full', awaitsPlanning: true },
  missed: { reason: 'fleet-full', awaitsPlanning: true },
  'not-planned': { reason: 'fleet-full', awaitsPlanning: true },
  pinned: { reason: 'fleet-full' },
  'on-locked-route': { reason: 'fleet-full' },
} satisfies Record<string, CauseTraits>

export type CauseCode = keyof typeof CAUSES
export const CAUSE_CODES = Object.keys(CAUSES) as CauseCode[]

export interface Cause {
  code: CauseCode
  /** What the order needs, and what there is. */
  value?: number
  limit?: number
  name?: string
  /** Unlocking a route might help. */
  withLocked?: boolean
}

export const isCauseCode = (code: string): code is CauseCode => code in CAUSES

export const causeTraits = (code: CauseCode): CauseTraits => CAUSES[code]

export const shortageOf = ({ cause }: { cause?: Cause }): Shortage | undefined =>
  cause && causeTraits(cause.code).shortage

/** Older plans store only the reason, so its usual cause stands in. */
export const likelyCause = ({ cause, reason }: { cause?: Cause; reason: UnassignedReason }): CauseCode =>
  cause?.code ?? CAUSE_CODES.find((code) => CAUSES[code].reason === reason)!
