/** Files use these two for the same thing. */
const unitKey = (unit: string) => unit.toLowerCase().replace(/^crates$/, 'boxes')

export const isSameUnit = (a: string, b: string): boolean => unitKey(a) === unitKey(b)
