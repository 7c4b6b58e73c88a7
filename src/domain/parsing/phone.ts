/** Phone numbers as people write them, in no one country's rules. */

/** In digits. A shorter run is an extension or an hour, and no number may be longer. */
const SHORTEST = 5
const LONGEST = 15
/** A part this long is a number of its own, rather than an area code or the rest after one. */
const SHORTEST_WHOLE = 7
/** This much of the end settles who it is, whatever stands before it: Russia's 8 as well as its +7. */
const TELLING = 10
const SHORTEST_QUERY = 4

const RUN = /\+?\d[\d \t().\-\u2010-\u2015/]*/g

/** The "(0)" of "+49 (0)761" is not dialled. */
const tidied = (text: string) =>
  text
    .normalize('NFKC')
    .replace(/\p{Cf}/gu, '')
    .replace(/(?<=(?:\+|\b00)\d{1,3} ?)\(0\)/g, '')
const digitsOf = (text: string) => text.replace(/\D/g, '')
const dialled = (text: string) => (text.startsWith('+') ? '+' : '') + digitsOf(text)

/** "0761 4455 / 0171 998877" is two numbers, but "0761/445566" is one. */
function split(run: string): string[] {
  const separators = [/\s\/\s/, '/', ...(digitsOf(run).length > LONGEST ? [/\s+/] : [])]
  const areWhole = (parts: string[]) =>
    parts.length > 1 && parts.every((part) => digitsOf(part).length >= SHORTEST_WHOLE)
  return separators.map((separator) => run.trim().split(separator)).find(areWhole) ?? [run]
}

/** Each number in a cell, as digits with at most a plus before them. Nothing else can reach a phone's dialler. */
export const phoneNumbersIn = (text = ''): string[] =>
  (tidied(text).match(RUN) ?? [])
    .flatMap(split)
    .filter((number) => digitsOf(number).length >= SHORTEST && digitsOf(number).length <= LONGEST)
    .map(dialled)

const significant = (text: string) => digitsOf(text).replace(/^0+/, '')

/** Finds the whole or a part of a number, however either is spaced, and with or without its country or area code. */
export function phoneMatcher(query: string): (phone?: string) => boolean {
  const typed = tidied(query)
    .trim()
    .replace(/^tel:\s*/i, '')
  const wanted = significant(typed)
  if (/[^\d\s+().\-\u2010-\u2015/]/.test(typed) || wanted.length < SHORTEST_QUERY) return () => false
  const isInternational = /^\D*(\+|00)/.test(typed)
  const withoutCountry = (isInternational ? [1, 2, 3] : [])
    .map((length) => significant(wanted.slice(length)))
    .filter(({ length }) => length >= SHORTEST_QUERY)
  const isWanted = (number: string) =>
    number.includes(wanted) ||
    (number.length > SHORTEST && wanted.endsWith(number)) ||
    (wanted.length > TELLING && number.endsWith(wanted.slice(-TELLING))) ||
    withoutCountry.some((start) => number.startsWith(start))
  return (phone) => phone !== undefined && [...phoneNumbersIn(phone), phone].map(significant).some(isWanted)
}
