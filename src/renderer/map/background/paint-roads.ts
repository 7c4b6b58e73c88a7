import { VectorTile } from '@mapbox/vector-tile'
import { PbfReader } from 'pbf'

/** Muted colours, so that the routes stand out. */
const COLOURS = {
  light: { major: '#d3b77e', middle: '#b5b0a4', minor: '#c9c5bb' },
  dark: { major: '#77705c', middle: '#586271', minor: '#414a57' },
}

/** By Valhalla's road class, from motorway to service road. Widths are in pixels at zoom 14. */
const CLASSES = [
  { colour: 'major', width: 4 },
  { colour: 'major', width: 3.6 },
  { colour: 'major', width: 3.2 },
  { colour: 'middle', width: 2.8 },
  { colour: 'middle', width: 2.2 },
  { colour: 'minor', width: 1.8 },
  { colour: 'minor', width: 1.8 },
  { colour: 'minor', width: 0.9 },
] as const

const GROWTH_PER_ZOOM = 1.3
const TUNNEL_OPACITY = 0.4

/** The roads of one class, in a square whose side is 1. */
export interface RoadGroup {
  roadClass: number
  tunnel: boolean
  path: Path2D
}

/** Small roads first, so that the large ones are drawn over them. */
export function readRoads(bytes: Uint8Array): RoadGroup[] {
  const { edges } = new VectorTile(new PbfReader(bytes)).layers
  const groups = new Map<string, RoadGroup>()
  for (let at = 0; at < (edges?.length ?? 0); at++) {
    const edge = edges.feature(at)
    const roadClass = Number(edge.properties.road_class)
    const tunnel = edge.properties.tunnel === true
    const key = `${roadClass} ${tunnel}`
    const group = groups.get(key) ?? { roadClass, tunnel, path: new Path2D() }
    groups.set(key, group)
    for (const line of edge.loadGeometry())
      line.forEach(({ x, y }, step) => group.path[step === 0 ? 'moveTo' : 'lineTo'](x / edges.extent, y / edges.extent))
  }
  return [...groups.values()].sort((a, b) => b.roadClass - a.roadClass)
}

/** `side` is the width of the roads' square in screen pixels; the context already maps that square into place. */
export function paintRoads(
  context: CanvasRenderingContext2D,
  roads: RoadGroup[],
  side: number,
  zoom: number,
  dark: boolean,
): void {
  context.lineCap = context.lineJoin = 'round'
  for (const { roadClass, tunnel, path } of roads) {
    const { colour, width } = CLASSES[roadClass]
    context.strokeStyle = COLOURS[dark ? 'dark' : 'light'][colour]
    context.globalAlpha = tunnel ? TUNNEL_OPACITY : 1
    context.lineWidth = (width * GROWTH_PER_ZOOM ** (zoom - 14)) / side
    context.stroke(path)
  }
}
