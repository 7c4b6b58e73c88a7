/*
 * A weight is one whole number: the cost in its high bits and the length in its low ones. Sums are then exact, equal
 * costs always go to the shorter way, and a table and a drawn line cannot disagree.
 */
const COST_STEPS_PER_SECOND = 50
const LENGTH_STEPS_PER_METRE = 10
/** Room for 13,000 km, which leaves room for a cost of 15 days. */
const LENGTH_RANGE = 2 ** 27

export const weightOf = (costSeconds: number, metres: number): number =>
  Math.round(costSeconds * COST_STEPS_PER_SECOND) * LENGTH_RANGE + Math.round(metres * LENGTH_STEPS_PER_METRE)

export const metresIn = (weight: number): number =>
  (weight - Math.floor(weight / LENGTH_RANGE) * LENGTH_RANGE) / LENGTH_STEPS_PER_METRE

/** Driving times are kept beside the weights, in whole ticks. */
export const TICKS_PER_SECOND = 100

/** By turn: what it takes to turn, and to drive to the end of the next arc. A closed turn weighs Infinity. */
export interface TurnWeights {
  weights: Float64Array
  ticks: Int32Array
}
