export const utf8 = (text: string): Uint8Array => new TextEncoder().encode(text)

export const rounded = (value: number, decimals = 2): number => Number(value.toFixed(decimals))

/** Replaces what XML 1.0 cannot hold even when escaped, which would make a whole file unreadable. */
export const xmlSafe = (text: string): string =>
  text.replace(/[^\t\n\r\u0020-\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/gu, '\uFFFD')

export const xmlText = (text: string): string => xmlSafe(text).replace(/[&<>\r]/g, (sign) => `&#${sign.charCodeAt(0)};`)
