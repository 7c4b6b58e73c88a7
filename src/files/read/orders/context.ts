import type { BookEntry } from '../../../domain/customers/entry'
import type { Customer, GeoPosition, Position, Site } from '../../../domain/model'
import type { Datum, LayoutOptions } from '../../../domain/parsing/import'
import type { AddressAnswer } from '../../../domain/roads/address-match'

export type Finder = (address: string, near?: GeoPosition) => AddressAnswer

/** What is known from outside the files. */
export interface ReadContext {
  /** Wins over a depot row. */
  depot?: Position
  /** Where the depot has been so far. It only helps to catch swapped coordinates. */
  usualDepot?: Position
  /** The depots of the day that the orders are for, which its orders may name without a depot row. */
  knownDepots?: Site[]
  /** Optional for a day with a matrix, or whose customers will be placed later. */
  positions?: 'required' | 'optional'
  book?: BookEntry[]
  /** By the key of each question. Without this list there is nobody to ask, and a question is a warning. */
  answers?: [key: string, answer: string][]
  /** Customers that the user has just placed, which wins over the book. */
  placed?: [customer: string, position: Position][]
  /** Places sites that have only an address: by a map, or else among placed sites. */
  addresses?: { map?: Finder; among(sites: Site[]): Finder }
  layouts?: ReadonlyMap<string, LayoutOptions>
  /** The system of the user's positions, for a file whose options and headers name none. */
  datum?: Datum
  /** The day that the orders will be added to. */
  existing?: {
    orderIds: string[]
    /** The `orderLikeness` of each order. */
    likenesses?: string[]
    customers: Customer[]
    unit: string
    volumeUnit: string
    date?: string
  }
  /** Read only the rows of this day, as YYYY-MM-DD. */
  date?: string
  /** A date with no year is the one nearest to this. By default, the system's date. */
  today?: string
  /** Leave out the rows with errors, and report those as warnings. */
  skipBadRows?: boolean
}
