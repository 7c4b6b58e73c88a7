import { MISSING } from './elements'

/** The unbroken stretches of a way's points. There are several where it leaves the extract and comes back. */
export function runsOf(points: Int32Array): Int32Array[] {
  if (!points.includes(MISSING)) return points.length > 0 ? [points] : []
  const runs = []
  for (let start = 0, end = 0; end <= points.length; end += 2) {
    if (end < points.length && points[end] !== MISSING) continue
    if (end > start) runs.push(points.subarray(start, end))
    start = end + 2
  }
  return runs
}
