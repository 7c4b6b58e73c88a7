import { evaluate } from '../../domain/evaluation/evaluate'
import { travelOf, type PlannedDay } from '../../domain/model'

export interface CurvePoint {
  vehicles: number
  distance: number
}

const MAX_POINTS = 200

/** Adds a new best plan. A long curve is thinned out, and keeps its ends. */
export function extendCurve(curve: CurvePoint[], { day, table, plan }: PlannedDay): CurvePoint[] {
  const { vehicles, distance } = evaluate(day, travelOf(day, table), plan).summary
  const kept = curve.length < MAX_POINTS ? curve : curve.filter((_, place) => place % 2 === 0)
  return [...kept, { vehicles, distance }]
}

/** The points of an SVG polyline that fills a box, with the longest plan at its top. */
export function curveLine(curve: CurvePoint[], width: number, height: number): string {
  const distances = curve.map((point) => point.distance)
  if (distances.length === 1) distances.push(distances[0])
  const longest = Math.max(...distances)
  const range = longest - Math.min(...distances)
  const across = (place: number) => (place / (distances.length - 1)) * width
  const down = (distance: number) => (range > 0 ? (longest - distance) / range : 0.5) * height
  return distances.map((distance, place) => `${across(place).toFixed(1)},${down(distance).toFixed(1)}`).join(' ')
}
