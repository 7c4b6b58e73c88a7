// What to draw, and in which order, for both the screen's canvas and the printed sketch.
import { FIRST_ZOOM, STREET_KINDS, type ShapeKind } from '../../../domain/street-map'
import { overlaps, type View } from '../painting/surface'
import type { Line } from '../scene/projection'
import type { StreetColours } from './colours'
import { partsOf, zoomOf, type Part, type StreetTile } from './tiles'

export interface StreetLayer {
  lines: Line[]
  colour: string
  /** In pixels. Without it, the lines are rings to be filled. */
  width?: number
  dashes?: number[]
}

/** Widths are in pixels at `USUAL_ZOOM`. */
const STREETS: Record<(typeof STREET_KINDS)[number], { rank: 'major' | 'middle' | 'minor'; width: number }> = {
  motorway: { rank: 'major', width: 6 },
  trunk: { rank: 'major', width: 5.5 },
  primary: { rank: 'middle', width: 5.5 },
  secondary: { rank: 'middle', width: 5 },
  tertiary: { rank: 'middle', width: 4.2 },
  unclassified: { rank: 'minor', width: 3.2 },
  residential: { rank: 'minor', width: 3.2 },
  pedestrian: { rank: 'minor', width: 2 },
  service: { rank: 'minor', width: 1.3 },
  track: { rank: 'minor', width: 1 },
}
const USUAL_ZOOM = 15
const GROWTH_PER_ZOOM = 1.55
const LINK_SHARE = 0.6
const THINNEST = { major: 1.3, middle: 1, minor: 0.8 }
/** All streets get their edges at once, or a white main road would look smaller than the grey lanes around it. */
const FIRST_ZOOM_WITH_EDGES = 15.5
const NARROWEST_WITH_EDGE = 2.2
const EDGE = 0.8

/** The lowest first. Tiles overlap a little, so each layer takes in all of them, and none is translucent. */
export function layersOf(tiles: StreetTile[], view: View, colours: StreetColours): StreetLayer[] {
  const zoom = zoomOf(view)
  const growth = GROWTH_PER_ZOOM ** (zoom - USUAL_ZOOM)
  const inSight = (kind: ShapeKind) =>
    zoom >= FIRST_ZOOM[kind] ? partsOf(tiles, kind).filter((part) => overlaps(view, part)) : []
  const linesOf = (parts: Part[]) => parts.map(({ line }) => line)
  const layer = (kind: ShapeKind, colour: string, width?: number, dashes?: number[]) => ({
    lines: linesOf(inSight(kind)),
    colour,
    width,
    dashes,
  })

  const [tunnels, edges, surfaces]: StreetLayer[][] = [[], [], []]
  for (const kind of STREET_KINDS.toReversed()) {
    const { rank, width: usual } = STREETS[kind]
    const parts = inSight(kind)
    for (const isLink of [true, false]) {
      const width = Math.max(THINNEST[rank], usual * growth) * (isLink ? LINK_SHARE : 1)
      const own = parts.filter(({ look }) => Boolean(look.isLink) === isLink)
      const lines = linesOf(own.filter(({ look }) => !look.isTunnel))
      const edge = colours[`${rank}Edge`]
      tunnels.push({ lines: linesOf(own.filter(({ look }) => look.isTunnel)), colour: colours.tunnel, width })
      const hasEdge = zoom >= FIRST_ZOOM_WITH_EDGES && width >= NARROWEST_WITH_EDGE && colours[rank] !== edge
      // An edge is a hairline, so it needs the darkest grey.
      edges.push({ lines, colour: hasEdge ? colours.majorEdge : edge, width })
      if (hasEdge) surfaces.push({ lines, colour: colours[rank], width: width - 2 * EDGE })
    }
  }
  return [
    layer('land', colours.land),
    layer('sea', colours.water),
    layer('wood', colours.wood),
    layer('park', colours.park),
    layer('stream', colours.waterLine, Math.max(1, 1.2 * growth)),
    layer('river', colours.waterLine, Math.max(1, 3 * growth)),
    layer('water', colours.water),
    layer('ferry', colours.waterName, 0.6, [4, 5]),
    ...tunnels,
    layer('railway', colours.railway, Math.min(1.2, Math.max(0.6, growth)), zoom >= 13 ? [7, 3] : undefined),
    ...edges,
    ...surfaces,
  ].filter(({ lines }) => lines.length > 0)
}
