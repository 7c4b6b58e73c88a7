/** In a shorter name, one changed letter too often gives another real name. Swapped letters are still found. */
const SHORTEST_WITH_TYPO = 5
const SHORTEST_WITH_SWAP = 3

/** The key, whole and with each letter left out. Two keys that are one typo apart share one of these. */
const variantsOf = (key: string): string[] =>
  Array.from({ length: key.length + 1 }, (_, at) => key.slice(0, at) + key.slice(at + 1))

function hashWithout(text: string, leftOut: number): number {
  let value = 0x811c9dc5
  for (let at = 0; at < text.length; at++)
    if (at !== leftOut) value = Math.imul(value ^ text.charCodeAt(at), 0x01000193)
  return value
}

/** One for each of the key's variants. */
export function typoHashes(key: string): number[] {
  if (key.length < SHORTEST_WITH_SWAP) return []
  const hashes = []
  for (let at = 0; at <= key.length; at++) if (key[at] !== key[at - 1]) hashes.push(hashWithout(key, at))
  return hashes
}

/** `swap` is two neighbouring letters in the wrong order, `letter` one missing, added or changed. Digits must agree. */
export function typoBetween(a: string, b: string): 'swap' | 'letter' | undefined {
  if (a === b || a.replace(/\D/g, '') !== b.replace(/\D/g, '')) return undefined
  let at = 0
  while (a[at] === b[at]) at++
  if (a[at] === b[at + 1] && a[at + 1] === b[at] && a.slice(at + 2) === b.slice(at + 2)) return 'swap'
  if (Math.max(a.length, b.length) < SHORTEST_WITH_TYPO) return undefined
  const variants = new Set(variantsOf(a))
  return variantsOf(b).some((variant) => variants.has(variant)) ? 'letter' : undefined
}
