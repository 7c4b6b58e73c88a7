import * as z from 'zod'
import { OfflineAddresses } from '../../addresses/offline/offline-addresses'
import { MATCH_LEVELS } from '../../domain/model'
import { isSure, OSM_CREDIT, type AddressAnswer } from '../../domain/roads/address-match'
import { clearLookUps, countLookUps } from '../../store/address-look-ups'
import { geoPositionSchema } from '../../wire/schemas'
import { call } from '../call'
import type { Context } from '../context'
import { Geocoder } from './geocoder'
import { indexPathsOf } from './indexes'

const searchSchema = z.object({ address: z.string().trim().min(1).max(500), near: geoPositionSchema.optional() })

/** The server's word counts only where it is more exact, so it cannot settle what the map shows to be ambiguous. */
function combined(offline: AddressAnswer, online: AddressAnswer): AddressAnswer {
  const rank = ({ matches: [first] }: AddressAnswer) => (first ? MATCH_LEVELS.indexOf(first.level) : Infinity)
  const [first, second] = rank(online) < rank(offline) ? [online, offline] : [offline, online]
  return { ...offline, matches: [...first.matches, ...second.matches] }
}

export function addressCalls(context: Context) {
  const geocoder = new Geocoder(context)

  /** The files are open only meanwhile, so that any window may replace or remove them. */
  function withIndexes<Result>(work: (offline: OfflineAddresses) => Result): Result {
    const offline = new OfflineAddresses(indexPathsOf(context))
    try {
      return work(offline)
    } finally {
      offline.close()
    }
  }

  return {
    'addresses.countCached': call(z.void(), () => countLookUps(context.database())),
    'addresses.clearCache': call(z.void(), () => clearLookUps(context.database())),
    'addresses.streets': call(geoPositionSchema, (position) =>
      withIndexes((offline) => offline.streetsAround(position)),
    ),
    /** With `online`, the server of the settings is asked about what the extracts leave in doubt. */
    'addresses.find': call(
      searchSchema.extend({ online: z.boolean().optional() }),
      async ({ address, near, online }) => {
        const answer = withIndexes((offline) => offline.find(address, near))
        if (isSure(answer.matches[0]) || !online || !geocoder.server) return answer
        return combined(answer, await geocoder.find(address, near))
      },
    ),
    'book.lookUp': call(searchSchema, async ({ address, near }) =>
      (await geocoder.search(address, near)).map((result) => ({ ...result, credit: OSM_CREDIT })),
    ),
  }
}
