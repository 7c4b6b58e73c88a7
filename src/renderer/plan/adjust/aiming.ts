import { isGroup, tryMove, type Aim, type Attempt, type MoveSource } from '../../../domain/editing/group-moves'
import { isWholeTrip } from '../../../domain/editing/plan-moves'
import type { EvaluatedPlan } from '../../state/evaluated-plan'
import type { Row } from '../list/rows'

export interface RowAim {
  aim: Aim
  /** How the row shows it. */
  edge: 'above' | 'below' | 'into'
}

export function aimAtRow(row: Row, lowerHalf: boolean, source?: MoveSource): RowAim | undefined {
  const { vehicle } = row.selection
  if (row.kind === 'broken-down') return undefined
  if (vehicle === undefined) return { aim: { to: 'unassigned' }, edge: 'into' }
  if (!row.position) return { aim: { to: 'vehicle', vehicle }, edge: 'into' }
  const aim = { to: 'route', vehicle, ...row.position } as const
  const asTrip = (before: number, edge: RowAim['edge']): RowAim => ({ aim: { to: 'new-trip', vehicle, before }, edge })
  const wholeTrip = source !== undefined && !isGroup(source) && isWholeTrip(source)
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

export const tryAim = ({ day, travel, plan }: EvaluatedPlan, picked: MoveSource, aim: Aim): Attempt =>
  tryMove(day, travel, plan, picked, aim)
