/** What a map's folder holds. */
export const MAP_FILES = {
  manifest: 'map.json',
  roads: 'roads.bin',
  hierarchy: 'hierarchy.bin',
  drawing: 'drawing.sqlite',
  addresses: 'addresses.sqlite',
  /** A download of which only a part is in the map, so that the map can be widened. */
  extract: 'extract.osm.pbf',
  /** A folder of what has been prepared for recent vehicles. */
  vehicles: 'vehicles',
  /** A folder of the tiles that an earlier release built, until they are converted. */
  valhalla: 'valhalla',
}
