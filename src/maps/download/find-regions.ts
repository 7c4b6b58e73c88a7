import type { GeoPosition } from '../../domain/model'
import type { RegionChoice } from '../../domain/roads/map-download'
import { outlineHolds, sizeOfOutline } from './outline'
import { ancestorsOf, type Region } from './region-list'

const MOST_MATCHES = 50
const MOST_COVERING = 3
/** One mistyped position must not leave a continent as the only offer. */
const MOST_OF_THE_DAY = 0.9
/** Of the addresses. A region that fewer name is more likely a namesake. */
const NAMED_SHARE = 0.2

const PLAIN_LETTERS: Record<string, string> = { ß: 'ss', æ: 'ae', œ: 'oe', ø: 'o', ł: 'l', đ: 'd', ı: 'i' }
/** An address says "London" where the region is "Greater London". */
const KINDS_OF_REGION = /\b(greater|regierungsbezirk|region|province|county|state|city|of)\b/g

/** Lower-case words without accents. */
const plain = (text: string) =>
  text
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[\u0300-\u036f]/g, '')
    .replace(/[ßæœøłđı]/g, (letter) => PLAIN_LETTERS[letter])
    .replace(/[^\p{L}\p{M}\p{N}]+/gu, ' ')
    .trim()

const bare = (name: string) => name.replace(KINDS_OF_REGION, '').replace(/ +/g, ' ').trim()

const smallestFirst = (regions: Region[]) =>
  regions.toSorted((a, b) => sizeOfOutline(a.outline) - sizeOfOutline(b.outline))

/** Finds the provider's regions for a user who reads the language of `locale`. */
export class RegionFinder {
  private readonly names = new Map<Region, string[]>()
  private readonly countries = new Map<string, string[]>()

  constructor(
    private readonly regions: Region[],
    private readonly locale: Intl.Locale,
  ) {
    for (const region of regions) {
      const { name, id, codes } = region
      const countries = codes.flatMap((code) => this.namesOfCountry(code))
      this.names.set(
        region,
        [...[...name.split(/[()]/), id.split('/').at(-1)!].map(plain), ...countries].filter(Boolean),
      )
    }
  }

  /** Regions of that name come first, and then the regions inside them. */
  search(query: string): RegionChoice[] {
    const typed = plain(query)
    const words = typed.split(' ')
    const begins = (names: string[], word: string) => names.some((name) => ` ${name}`.includes(` ${word}`))
    const rank = (region: Region) => {
      const own = this.names.get(region)!
      if (own.includes(typed) || region.codes.some((code) => plain(code) === typed)) return 0
      if (words.every((word) => begins(own, word))) return 1
      const all = [...own, ...this.namesAbove(region)]
      if (!words.every((word) => begins(all, word))) return Infinity
      return words.some((word) => begins(own, word)) ? 2 : 3 + ancestorsOf(region).length
    }
    return (typed ? this.regions : [])
      .map((region) => ({ region, rank: rank(region) }))
      .filter(({ rank }) => rank < Infinity)
      .sort((a, b) => a.rank - b.rank || a.region.name.localeCompare(b.region.name))
      .slice(0, MOST_MATCHES)
      .map(({ region }) => choiceOf(region))
  }

  /** From the best evidence that there is: the day's positions, its addresses, or else the computer's country. */
  suggest(positions: GeoPosition[], addresses: string[]): RegionChoice[] {
    const choices = [...this.covering(positions), ...this.namedIn(addresses)]
    if (choices.length > 0) return choices.filter(({ id }, at) => choices.findIndex((first) => first.id === id) === at)
    const { region: country } = this.locale
    const own = smallestFirst(this.regions.filter(({ codes }) => country && codes.includes(country))).slice(0, 1)
    const parts = this.regions.filter(({ parent }) => parent && own.includes(parent))
    return [...own.map((region) => choiceOf(region, 'own-country')), ...parts.map((region) => choiceOf(region))]
  }

  private covering(positions: GeoPosition[]): RegionChoice[] {
    if (positions.length === 0) return []
    const holds = ({ outline }: Region, share: number) => {
      let mayMiss = Math.floor(positions.length * (1 - share) + 1e-9)
      return positions.every((position) => outlineHolds(outline, position) || --mayMiss >= 0)
    }
    const most = smallestFirst(this.regions.filter((region) => holds(region, MOST_OF_THE_DAY)))
    const all = most.filter((region) => holds(region, 1)).slice(0, MOST_COVERING)
    return [
      ...all.map((region) => choiceOf(region, 'covers-day')),
      ...most.slice(0, 1).map((region) => choiceOf(region, 'covers-most')),
    ]
  }

  /** Only a whole part of an address counts, and never its first, so that "Berliner Straße" and "Jordan 5" name nothing. */
  private namedIn(addresses: string[]): RegionChoice[] {
    const parts = addresses.map((address) => {
      const all = address.split(/[,;\n]|[^\s,;]*\d[^\s,;]*/).map(plain)
      return new Set(all.filter(Boolean).slice(1))
    })
    const isNamed = (region: Region) => {
      const names = this.names.get(region)!.flatMap((name) => [name, bare(name)])
      const count = parts.filter((own) => names.some((name) => own.has(name))).length
      return count > 0 && count >= NAMED_SHARE * addresses.length
    }
    return smallestFirst(this.regions.filter(isNamed)).map((region) => choiceOf(region, 'in-addresses'))
  }

  /** The states of the USA lie directly under their continent, so a code's country counts as well. */
  private namesAbove(region: Region): string[] {
    return [
      ...ancestorsOf(region).flatMap((above) => this.names.get(above)!),
      ...region.codes.flatMap((code) => this.namesOfCountry(code.slice(0, 2))),
    ]
  }

  /** In English, in the user's language and in the country's own. */
  private namesOfCountry(code: string): string[] {
    if (!/^[A-Z]{2}$/.test(code)) return []
    if (!this.countries.has(code)) {
      const languages = ['en', this.locale, new Intl.Locale('und', { region: code }).maximize()]
      const names = languages.map((language) => new Intl.DisplayNames([language, 'en'], { type: 'region' }).of(code))
      this.countries.set(code, [...new Set(names.map((name) => plain(name ?? code)))])
    }
    return this.countries.get(code)!
  }
}

const choiceOf = (region: Region, reason?: RegionChoice['reason']): RegionChoice => ({
  id: region.id,
  name: region.name,
  within: ancestorsOf(region).map(({ name }) => name),
  reason,
})
