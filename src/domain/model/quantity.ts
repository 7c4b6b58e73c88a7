/** An amount in whole thousandths of the day's unit, so that 0.1 + 0.2 fits in 0.3. */
export type Quantity = number

export const ONE_UNIT: Quantity = 1000

export const toQuantity = (units: number): Quantity => Math.round(units * ONE_UNIT)

export const toUnits = (quantity: Quantity): number => Math.round(quantity) / ONE_UNIT

const COUNTED_UNITS = /^(?:(box)es|(crate|pallet|parcel|case|piece|item|unit)s)$/i

/** "crate" for one of "crates". Any other unit stays as the user wrote it. */
export const unitFor = (quantity: Quantity, unit: string): string =>
  quantity === ONE_UNIT ? unit.replace(COUNTED_UNITS, '$1$2') : unit

/** For messages: "120.5 kg", or "120.5" when the day names no unit. */
export const describeQuantity = (quantity: Quantity, unit: string): string =>
  `${toUnits(quantity)} ${unitFor(quantity, unit)}`.trim()
