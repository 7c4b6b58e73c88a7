import { isGeo, type Site } from '../model'
import type { Details } from './details'
import { spellingsOf, valuesOf, type BookEntry } from './entry'
import { addressHint, keyOf, type Spelling } from './spelling'

/** What a row or a form says about who a customer is. `label` is its id in the day. */
export interface Identity extends Spelling, Pick<Site, 'address' | 'position'> {
  label: string
}

/** A key that more entries share, such as the name of a large chain, is of no use in finding one. */
const MOST_COMPARED = 200

const nameKeys = ({ number, name }: Spelling) => [number, name].flatMap((text) => (text ? keyOf(text) : []))

function placeKeys({ address, position }: Details): string[] {
  const axes = position && (isGeo(position) ? [position.latitude, position.longitude] : [position.x, position.y])
  return [
    ...(address ? [`@${keyOf(address)}`, `~${addressHint(address)}`] : []),
    ...(axes ? [`#${axes.map((axis) => axis.toFixed(4)).join()}`] : []),
  ]
}

/** The entries, indexed by everything that they are known by. */
export class Book {
  private readonly byId = new Map<string, BookEntry>()
  private readonly idsByKey = new Map<string, Set<string>>()
  /** Indexing places is slow, and most imports find every customer by name, so it waits until it is needed. */
  private readonly unindexed: BookEntry[] = []

  constructor(entries: BookEntry[] = []) {
    for (const entry of entries) this.put(entry)
  }

  /** Adds an entry, or replaces the one with its id. */
  put(entry: BookEntry): void {
    for (const id of [entry.id, ...(entry.formerIds ?? [])]) this.byId.set(id, entry)
    this.index(entry, [keyOf(entry.customer.id), ...spellingsOf(entry).flatMap(nameKeys)])
    this.unindexed.push(entry)
  }

  get isEmpty(): boolean {
    return this.byId.size === 0
  }

  /** Also by the id of an entry that was merged into it. */
  get(id: string | undefined): BookEntry | undefined {
    return id === undefined ? undefined : this.byId.get(id)
  }

  /** The entries that share a number or a name with it. */
  namesakes(identity: Identity): BookEntry[] {
    return this.withKeys([keyOf(identity.label), ...nameKeys(identity)], identity)
  }

  /** The same, and those that may be at its place. */
  candidates(identity: Identity): BookEntry[] {
    for (const entry of this.unindexed.splice(0))
      this.index(
        entry,
        [...new Set([...valuesOf(entry, 'address'), ...valuesOf(entry, 'position')])].flatMap(placeKeys),
      )
    return this.withKeys([keyOf(identity.label), ...nameKeys(identity), ...placeKeys(identity)], identity)
  }

  private index({ id }: BookEntry, keys: string[]): void {
    for (const key of keys) this.idsByKey.set(key, (this.idsByKey.get(key) ?? new Set<string>()).add(id))
  }

  private withKeys(keys: string[], { address, position }: Identity): BookEntry[] {
    const most = (address ?? position) ? MOST_COMPARED : Infinity
    const ids = new Set<string>()
    for (const own of keys.map((key) => this.idsByKey.get(key)))
      if (own && own.size <= most) own.forEach((id) => ids.add(id))
    return [...ids].map((id) => this.byId.get(id)!)
  }
}
