/** The world's width in the units of the street map, which is in Web Mercator. One unit is 15 cm at the equator. */
export const WORLD_UNITS = 2 ** 28

/** The zoom from which each kind of thing is drawn. Stored tiles number the kinds in this order, so add at the end. */
export const FIRST_ZOOM = {
  // `land` and `sea` replace the world's rough coast where the map has a better one.
  land: 10,
  sea: 10,
  wood: 10,
  park: 11,
  water: 6,
  river: 9,
  stream: 14,
  railway: 11,
  ferry: 11,
  motorway: 6,
  trunk: 6,
  primary: 8,
  secondary: 10,
  tertiary: 11,
  unclassified: 12,
  residential: 12.5,
  pedestrian: 14,
  service: 14.5,
  track: 14.5,
  city: 6,
  town: 8,
  village: 11,
  suburb: 11.5,
  hamlet: 13,
  quarter: 14,
} as const

export type ShapeKind = keyof typeof FIRST_ZOOM

export const AREA_KINDS: ShapeKind[] = ['land', 'sea', 'wood', 'park', 'water']
/** The most important first, as with `PLACE_KINDS`. */
export const STREET_KINDS = [
  'motorway',
  'trunk',
  'primary',
  'secondary',
  'tertiary',
  'unclassified',
  'residential',
  'pedestrian',
  'service',
  'track',
] as const
export const PLACE_KINDS = ['city', 'town', 'village', 'suburb', 'hamlet', 'quarter'] as const

/** All that says how a thing on the street map is drawn, but not where. */
export interface Look {
  kind: ShapeKind
  /** Empty if it has none. */
  name: string
  isTunnel?: boolean
  /** A slip road. */
  isLink?: boolean
  /** Of two places whose names would collide, the one with more people is named. */
  population?: number
}

export interface Shape extends Look {
  /** Lines, rings or one point, each as x, y, x, y... Outer rings run clockwise, and holes the other way. */
  parts: number[][]
}

/** The zooms at which tiles are stored. A tile is 512 to 2,048 pixels wide when drawn, and the last serves all closer views. */
export const TILE_ZOOMS = [5, 7, 9, 11, 13]

export interface TileAddress {
  z: number
  x: number
  y: number
}

/** Undefined for a view that is too wide for streets. */
export const tileZoomFor = (zoom: number): number | undefined => TILE_ZOOMS.findLast((z) => z + 1 <= zoom)
