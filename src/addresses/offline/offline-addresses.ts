import { InputError } from '../../domain/input-error'
import { MATCH_LEVELS, type GeoPosition } from '../../domain/model'
import { doubtIfFar, type AddressAnswer, type AddressMatch, type StreetLine } from '../../domain/roads/address-match'
import { codeOf } from '../../wire/failure'
import { distinctMatches, findAddress } from '../matching/find-address'
import type { AddressSource } from '../source'
import { IndexFile } from './index-file'

/** How many cells each way are drawn around a position. */
const DRAWN_REACH = 2

/** Lower is better. A house in the wrong town is worse than a street in the right one. */
function rankOf({ level, doubts }: AddressMatch): number {
  const isElsewhere = doubts.includes('unknown-area') || doubts.includes('other-area')
  return Math.max(MATCH_LEVELS.indexOf(level), isElsewhere ? 1.5 : 0)
}

/** Searches the indexes of one or more extracts, which may overlap. */
export class OfflineAddresses implements AddressSource {
  private readonly indexes: IndexFile[]

  constructor(paths: string[]) {
    this.indexes = paths.map((path) => new IndexFile(path))
  }

  find(address: string, near?: GeoPosition): AddressAnswer {
    const answers = this.fromEach((index) => findAddress(index, address, near))
    const found = answers.map(({ matches }) => matches).filter(({ length }) => length > 0)
    if (found.length === 0) return { matches: [], outside: answers.some(({ outside }) => outside) }
    const least = Math.min(...found.map(([first]) => rankOf(first)))
    const best = found.filter(([first]) => rankOf(first) === least)
    const matches = best.length > 1 ? distinctMatches(best.flat()) : best[0]
    return { matches: matches.map((match) => doubtIfFar(match, near)) }
  }

  streetsAround(position: GeoPosition): StreetLine[] {
    const lines = this.fromEach((index) => index.linesAround(position, DRAWN_REACH)).find(({ length }) => length > 0)
    return (lines ?? []).map(({ name, points }) => ({ name, points }))
  }

  close(): void {
    for (const index of this.indexes) index.close()
  }

  private fromEach<Result>(query: (index: IndexFile) => Result): Result[] {
    try {
      return this.indexes.map(query)
    } catch (error) {
      if (!codeOf(error).startsWith('SQLITE_CORRUPT')) throw error
      throw new InputError('The addresses of a map are damaged. Remove that map in the settings, and get it again.')
    }
  }
}
