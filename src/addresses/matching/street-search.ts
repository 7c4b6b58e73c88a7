import { groupBy } from '../../domain/collections'
import { greatCircleKm, type Doubt, type GeoPosition } from '../../domain/model'
import type { AddressMatch } from '../../domain/roads/address-match'
import { centreOf, rounded } from '../geometry'
import type { House, IndexFile, Spot, StreetLayout } from '../offline/index-file'
import { startOfRange, type HouseNumber } from '../text/house-numbers'
import { estimateHouse, middleOfStreet } from './interpolation'
import { bestOf, conflictsOf, FIT, Locality, type Fit } from './locality'
import type { StreetSpan } from './names-in'
import type { Reading } from './readings'

/** Doors and shops with one address that lie this close to the chosen one are the same place. */
export const SAME_PLACE_KM = 0.09
export const MOST_MATCHES = 5
/** A street may change its postcode on the way, and people often give the wrong one. */
const WRONG_POSTCODE_KM = 1
/** Beyond this many pieces, a name is a common one, and is first narrowed to the typed area. */
const FEW_PIECES = 60

type Judged<Each> = Each & { fit: Fit }

export interface StreetMatch extends AddressMatch {
  fit: Fit
}

/** Finds one reading's house among all the streets that bear its street's name. */
export class StreetSearch {
  private readonly locality: Locality
  private readonly layout: StreetLayout
  private readonly streets: number[]
  /** Those that contradict the address the least. */
  private readonly pieces: Judged<Spot>[]

  constructor(
    private readonly index: IndexFile,
    private readonly reading: Reading & { street: StreetSpan },
    private readonly near?: GeoPosition,
  ) {
    this.streets = reading.street.streets
    this.locality = new Locality(index, reading)
    this.layout = index.layoutOf(this.streets)
    const pieces = this.judge(this.layout.pieces)
    const fewest = pieces.reduce((least, { fit }) => Math.min(least, conflictsOf(fit)), Infinity)
    this.pieces = pieces.filter(({ fit }) => conflictsOf(fit) === fewest)
  }

  matches(): StreetMatch[] {
    const { index, streets } = this
    const { number } = this.reading
    if (!number || this.pieces.length === 0) return this.alongStretches(this.pieces)
    const houses =
      this.fitting(index.housesNumbered(streets, number.value), number) ??
      this.fitting(index.housesInRanges(streets, number), number)
    return houses ? this.atHouses(houses) : this.alongStretches(this.pieces)
  }

  /** The best first. */
  private judge<Each extends Spot>(spots: Each[]): Judged<Each>[] {
    const narrowed = this.layout.pieces.length > FEW_PIECES ? this.locality.nearby(spots) : spots
    const score = ({ postcode = 0, town = 0 }: Fit) => postcode + town
    return narrowed
      .map((spot) => ({ ...spot, fit: this.locality.fitOf(spot), km: this.near ? greatCircleKm(this.near, spot) : 0 }))
      .sort((a, b) => conflictsOf(a.fit) - conflictsOf(b.fit) || score(b.fit) - score(a.fit) || a.km - b.km)
  }

  private fitting(houses: House[], number: HouseNumber): Judged<House>[] | undefined {
    const all = this.judge(houses)
    const allowed = conflictsOf(this.pieces[0].fit)
    const isBesideFit = (house: Judged<House>) =>
      house.fit.town !== FIT.conflict && this.pieces.some((piece) => greatCircleKm(piece, house) < WRONG_POSTCODE_KM)
    for (const text of [number.text, startOfRange(number)]) {
      const numbered = all.filter((house) => house.number === text)
      const fitting = numbered.filter(({ fit }) => conflictsOf(fit) <= Math.min(allowed, conflictsOf(numbered[0].fit)))
      const found = fitting.length > 0 ? fitting : numbered.filter(isBesideFit)
      if (found.length > 0) return found
    }
    return undefined
  }

  private atHouses(all: Judged<House>[]): StreetMatch[] {
    const [best] = all
    const isExact = best.fit.postcode === FIT.exact
    let left = isExact ? all.filter(({ fit }) => fit.postcode === FIT.exact) : all
    const matches: StreetMatch[] = []
    while (left.length > 0 && matches.length < MOST_MATCHES) {
      const [first] = left
      const centre =
        centreOf(
          left.filter((other) => greatCircleKm(first, other) <= 2 * SAME_PLACE_KM),
          SAME_PLACE_KM,
        ) ?? first
      left = left.filter((other) => greatCircleKm(centre, other) > SAME_PLACE_KM)
      const doubt = first.isInterpolated ? 'interpolated' : undefined
      matches.push(this.matchAt(centre, first, { level: 'house', number: first.number, doubt }))
    }
    return isExact || matches.length > 1 ? matches : [...matches, ...this.alongStretches(this.namesakesOf(best))]
  }

  /** Other streets of the name that fit as well. The house may be there too, and only be missing from the map. */
  private namesakesOf(house: Judged<House>): Judged<Spot>[] {
    const town = bestOf(house.fit) < FIT.confirmed ? this.locality.townOf({ ...house, town: null }) : undefined
    return this.pieces.filter((piece) => {
      if (conflictsOf(piece.fit) > conflictsOf(house.fit)) return false
      if ((['postcode', 'town'] as const).some((part) => (piece.fit[part] ?? 0) < (house.fit[part] ?? 0))) return false
      if (this.stretchOf(piece) !== this.stretchOf(house)) return true
      // Numbers start again where a road enters the next town.
      return town !== undefined && (this.locality.townOf(piece) ?? town) !== town
    })
  }

  /** Spellings of one name make one street, but "Maxim." may be both a street and the square beside it. */
  private streetsAt({ street }: Spot): number[] {
    return this.reading.street.spelling === 'short' ? [street] : this.streets
  }

  private stretchOf(spot: Spot): string {
    return `${this.streetsAt(spot)[0]} ${this.layout.stretches.get(spot.cell)}`
  }

  private alongStretches(pieces: Judged<Spot>[]): StreetMatch[] {
    const { index } = this
    const { number } = this.reading
    const stretches = [...groupBy(pieces, (piece) => this.stretchOf(piece)).values()]
    return stretches.slice(0, MOST_MATCHES).map((own) => {
      const [first] = own
      const streets = this.streetsAt(first)
      const best = own.filter(({ fit }) => bestOf(fit) === bestOf(first.fit))
      if (!number)
        return this.matchAt(middleOfStreet(index, streets, best), first, { level: 'street', doubt: 'no-number' })
      const cells = own.map(({ cell }) => cell)
      const houses = index
        .housesIn(streets, cells)
        .filter((house) => conflictsOf(this.locality.fitOf(house)) <= conflictsOf(first.fit))
      const { position, doubt } = estimateHouse(index, streets, { pieces: best, houses }, number.value)
      return this.matchAt(position, first, { level: 'street', doubt })
    })
  }

  private matchAt(
    position: GeoPosition,
    spot: Judged<Spot>,
    { level, number, doubt }: { level: 'house' | 'street'; number?: string; doubt?: Doubt },
  ): StreetMatch {
    const town = this.locality.townOf(spot)
    const street = [this.index.streetName(spot.street), number]
    const area = [spot.district?.toUpperCase(), town && this.index.townName(town)]
    const label = [street, area]
      .map((words) => words.filter(Boolean).join(' '))
      .filter(Boolean)
      .join(', ')
    const doubts = [...this.doubtsAbout(spot.fit), ...(doubt ? [doubt] : [])]
    return { label, position: rounded(position), level, doubts, fit: spot.fit }
  }

  private doubtsAbout(fit: Fit): Doubt[] {
    const { street, unknown } = this.reading
    const byPostcode = (fit.postcode ?? 0) >= FIT.confirmed
    const isConfirmed = bestOf(fit) >= FIT.confirmed
    const doubts: Doubt[] = []
    // Two swapped letters hardly ever spell another street of the same postcode, but one changed letter may.
    const isSameName = ['exact', 'short'].includes(street.spelling) || (street.spelling === 'swap' && byPostcode)
    if (!isSameName) doubts.push('spelling')
    // Words before the street are usually a name, and words after it a town.
    if (unknown.has('after') && !isConfirmed) doubts.push('unknown-area')
    else if (unknown.has('touching') || (unknown.has('after') ? !byPostcode : unknown.has('before') && !isConfirmed))
      doubts.push('unknown-words')
    if (conflictsOf(fit) > 0) doubts.push('other-area')
    else if (bestOf(fit) === FIT.possible || (unknown.has('vague') && !isConfirmed)) doubts.push('unconfirmed-area')
    return doubts
  }
}
