import { bestMoveTo, previewMove, type MovePreview } from '../../../domain/editing/move-preview'
import { isWholeTrip, moveRefusal, type Destination, type Movable } from '../../../domain/editing/plan-moves'
import type { Assessed } from '../assessed'
import type { Row } from '../list/rows'

/** What a drag is over: a destination, or a vehicle on which the best place is chosen. */
export type Aim = Destination | { to: 'vehicle'; vehicle: number }

export interface RowAim {
  aim: Aim
  /** How the row shows it. */
  edge: 'above' | 'below' | 'into'
}

export function aimAtRow(row: Row, lowerHalf: boolean, cargo?: Movable): RowAim | undefined {
  const { vehicle } = row.selection
  if (row.kind === 'broken-down') return undefined
  if (vehicle === undefined) return { aim: { to: 'unassigned' }, edge: 'into' }
  if (!row.position) return { aim: { to: 'vehicle', vehicle }, edge: 'into' }
  const aim = { to: 'route', vehicle, ...row.position } as const
  const asTrip = (before: number, edge: RowAim['edge']): RowAim => ({ aim: { to: 'new-trip', vehicle, before }, edge })
  const wholeTrip = cargo !== undefined && isWholeTrip(cargo)
  // The depot at either end of a trip has two halves: one within the trip, and one outside it.
  if (row.kind === 'trip') return lowerHalf && !wholeTrip ? { aim, edge: 'below' } : asTrip(row.trip, 'above')
  if (row.newTrip !== undefined && row.kind === 'pause') return asTrip(row.newTrip, 'into')
  if (row.newTrip !== undefined && (lowerHalf || wholeTrip)) return asTrip(row.newTrip, 'below')
  if (wholeTrip) return asTrip(aim.trip + 1, 'into')
  if (row.kind === 'violation' || row.kind === 'pause' || row.kind === 'ferry') return { aim, edge: 'into' }
  if (row.kind === 'depot') return { aim, edge: row.activity.kind === 'depart' ? 'below' : 'above' }
  if (lowerHalf || row.kind === 'order') return { aim: { ...aim, before: aim.before + 1 }, edge: 'below' }
  return { aim, edge: 'above' }
}

export function tryAim(
  { day, travel, plan }: Assessed,
  cargo: Movable,
  aim: Aim,
): { preview?: MovePreview; refusal?: string } {
  if (aim.to !== 'vehicle') {
    const refusal = moveRefusal(day, plan, cargo, aim)
    return refusal ? { refusal } : { preview: previewMove(day, travel, plan, cargo, aim) }
  }
  const preview = bestMoveTo(day, travel, plan, cargo, aim.vehicle)
  return preview ? { preview } : { refusal: moveRefusal(day, plan, cargo, { ...aim, to: 'route', before: Infinity }) }
}
