import { groupBy } from '../../domain/collections'
import type { IndexFile } from '../offline/index-file'
import { AbbreviatedName } from '../text/abbreviations'
import { keysOf, plainKey, shortTownName } from '../text/names'
import type { Span, Token } from '../text/tokens'
import { countryNames } from '../text/vocabulary'

const LONGEST_NAME = 10

/** How a typed name differs from the map's. `short` is abbreviated, and `bare` lacks its "Street", "Rua" or "North". */
export type Spelling = 'exact' | 'short' | 'swap' | 'letter' | 'bare'

export interface StreetSpan extends Span {
  streets: number[]
  spelling: Spelling
}

/** A country has no `towns`. */
export interface TownSpan extends Span {
  towns: string[]
}

let countries: Set<string> | undefined

/** Finds the map's names in an address, by looking up every run of its words. */
export class NamesIn {
  private readonly runs: (Span & { keys: string[] })[] = []
  private readonly keys: string[]

  constructor(
    private readonly index: IndexFile,
    private readonly tokens: Token[],
  ) {
    // The "a" of "12a" starts no name, and none ends before it.
    const isSuffix = (at: number) =>
      tokens[at - 1]?.isNumber && tokens[at]?.gap === '' && /^[a-z]{1,2}$/.test(tokens[at].text)
    for (const [start, first] of tokens.entries())
      for (let end = start + 1; end <= start + LONGEST_NAME && tokens[end - 1]?.part === first.part; end++) {
        const run = tokens.slice(start, end)
        if (isSuffix(start) || isSuffix(end) || run.every(({ isNumber }) => isNumber)) continue
        this.runs.push({ start, end, keys: keysOf(run) })
      }
    this.keys = this.runs.flatMap(({ keys }) => keys)
  }

  streets(): StreetSpan[] {
    const found = groupBy(this.index.streetsByKey(this.keys), ({ key }) => key)
    return this.runs.flatMap((run) => {
      const rows = run.keys.flatMap((key) => found.get(key) ?? [])
      return spansOf(run, rows, ({ bare }) => (bare ? 'bare' : 'exact'))
    })
  }

  /** Much slower than `streets`, so it is only for the runs that `isWorthTrying`. */
  abbreviatedStreets(isWorthTrying: (run: Span) => boolean): StreetSpan[] {
    return this.runs.filter(isWorthTrying).flatMap((run) => {
      const typed = this.abbreviated(run)
      const rows = typed ? this.index.streetNamesLike(typed.pattern).filter(({ name }) => typed.fits(name)) : []
      return spansOf(run, rows, () => 'short')
    })
  }

  /** Slower still. */
  misspeltStreets(isWorthTrying: (run: Span) => boolean): StreetSpan[] {
    return this.runs
      .filter(isWorthTrying)
      .flatMap((run) => spansOf(run, this.index.streetsByTypo(run.keys), ({ typo }) => typo))
  }

  /** The longest first. */
  towns(): TownSpan[] {
    const found = groupBy(this.index.townsByKey(this.keys), ({ key }) => key)
    const spans = this.runs.flatMap(({ start, end, keys }) => {
      const towns = [...new Set(keys.flatMap((key) => found.get(key) ?? []).map(({ town }) => town))]
      return towns.length > 0 || this.isCountry(start, end, keys) ? [{ start, end, towns }] : []
    })
    return [...spans, ...this.abbreviatedTowns(spans)].sort((a, b) => b.end - b.start - (a.end - a.start))
  }

  /** Only where a town would stand, and only if no other is named: a note such as "Hinterh." may fit a village. */
  private abbreviatedTowns(inFull: TownSpan[]): TownSpan[] {
    const { tokens } = this
    const isBreak = (at: number, beside: number) => tokens[at]?.part !== tokens[beside].part || tokens[at].isNumber
    const named = inFull.filter(({ towns }) => towns.length > 0)
    return this.runs.flatMap(({ start, end }) => {
      if (start === 0 || !isBreak(start - 1, start) || !isBreak(end, start)) return []
      if (named.some((town) => town.start >= end || town.end <= start || town.end - town.start === end - start))
        return []
      const typed = this.abbreviated({ start, end })
      if (!typed) return []
      const rows = this.index
        .townNamesLike(typed.pattern)
        .filter(({ name }) => typed.fits(name) || typed.fits(shortTownName(name)))
      return rows.length > 0 ? [{ start, end, towns: rows.map(({ town }) => town) }] : []
    })
  }

  private abbreviated({ start, end }: Span): AbbreviatedName | undefined {
    return AbbreviatedName.of(this.tokens.slice(start, end))
  }

  private isCountry(start: number, end: number, keys: string[]): boolean {
    if (start > 0 && end < this.tokens.length) return false
    const known = (countries ??= new Set(countryNames().map(plainKey)))
    return keys.some((key) => known.has(key))
  }
}

function spansOf<Row extends { street: number }>(
  { start, end }: Span,
  rows: Row[],
  spellingOf: (row: Row) => Spelling,
): StreetSpan[] {
  return [...groupBy(rows, spellingOf)].map(([spelling, own]) => ({
    start,
    end,
    spelling,
    streets: [...new Set(own.map(({ street }) => street))],
  }))
}
