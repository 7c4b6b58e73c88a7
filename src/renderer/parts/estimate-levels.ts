import type { MatchLevel } from '../../domain/model'

export const LEVEL_LABELS: Record<MatchLevel, string> = {
  house: 'House',
  street: 'Street only',
  postcode: 'Postcode only',
  town: 'Town only',
}
