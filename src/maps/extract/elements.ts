/** Positions are whole numbers of this size, about 1 cm, as in OpenStreetMap itself. `x` is longitude, `y` latitude. */
export const UNITS_PER_DEGREE = 1e7

/** Stands for both coordinates of a node that lies beyond the extract or the area that is kept. */
export const MISSING = -(2 ** 31)

export interface Tags {
  readonly size: number
  get(key: string): string | undefined
  keyAt(index: number): string
  valueAt(index: number): string
}

export interface OsmNode {
  id: number
  tags: Tags
  x: number
  y: number
}

export interface OsmWay {
  id: number
  tags: Tags
  nodeIds: number[]
  /** The x and y of each node in turn, or MISSING. Looking them up is the costly part, so check the tags first. */
  points(): Int32Array
}

export interface Member {
  type: 'node' | 'way' | 'relation'
  id: number
  role: string
}

export interface OsmRelation {
  id: number
  tags: Tags
  members: Member[]
}

/**
 * Is given all relations, then the nodes that have tags, then all ways. A `Tags` holds on to its whole block of the
 * file, so keep its strings rather than the element.
 */
export interface Collector {
  relation?(relation: OsmRelation): void
  node?(node: OsmNode): void
  way?(way: OsmWay): void
}

/** Tags from a plain object, for elements that come from no file. */
export function tagsOf(record: Record<string, string>): Tags {
  const keys = Object.keys(record)
  return {
    size: keys.length,
    get: (key) => record[key],
    keyAt: (index) => keys[index],
    valueAt: (index) => record[keys[index]],
  }
}
