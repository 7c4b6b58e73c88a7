const isWebAddress = (text: string) => /^https?:\/\//i.test(text) && URL.canParse(text.replace(/[{}]/g, ''))

export const checkServerAddress = (text: string): string | undefined =>
  !text || isWebAddress(text) ? undefined : 'Enter an address that starts with https:// or http://.'

export function checkTileAddress(text: string): string | undefined {
  const hasPlaces = !text || [/\{z\}/, /\{x\}/, /\{-?y\}/].every((place) => place.test(text))
  return checkServerAddress(text) ?? (hasPlaces ? undefined : 'A tile address needs {z}, {x} and {y} in it.')
}
