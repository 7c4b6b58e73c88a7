import * as z from 'zod'
import { InputError } from '../../domain/input-error'
import { titleOfExtract } from '../../domain/roads/stored-map'
import { ask, isWebAddress, textOf } from './map-server'
import type { Outline } from './outline'

/** A part of the world of which the provider has an extract. */
export interface Region {
  id: string
  name: string
  parent?: Region
  /** ISO 3166 codes: "DE" for a country, and "DE-BY" for a part of one. */
  codes: string[]
  url: string
  outline: Outline
}

const LONGEST_LIST_BYTES = 50e6

const rings = z.array(z.array(z.array(z.number())))
const codes = z.array(z.string()).catch([])
const featureSchema = z.object({
  properties: z.object({
    id: z.string(),
    parent: z.string().nullish(),
    name: z.string().nullish(),
    'iso3166-1:alpha2': codes,
    'iso3166-2': codes,
    urls: z.object({ pbf: z.string() }),
  }),
  geometry: z
    .union([
      z.object({ type: z.literal('Polygon'), coordinates: rings }).transform(({ coordinates }) => [coordinates]),
      z.object({ type: z.literal('MultiPolygon'), coordinates: z.array(rings) }).transform((all) => all.coordinates),
    ])
    .catch([]),
})
const listSchema = z.object({ features: z.array(z.unknown()) })

const ENTITIES = new Map(
  Object.entries({ amp: '&', apos: "'", quot: '"', lt: '<', gt: '>', nbsp: ' ', szlig: 'ß', oslash: 'ø', aelig: 'æ' }),
)
/** As in "&uuml;", which is a letter and the name of its mark. */
const MARKS = new Map(
  Object.entries({ grave: 0x300, acute: 0x301, circ: 0x302, tilde: 0x303, uml: 0x308, ring: 0x30a, cedil: 0x327 }),
)

function decodeEntity(whole: string, name: string): string {
  const code = name.startsWith('#') ? Number(name.replace('#', '0')) : NaN
  if (code <= 0x10ffff) return String.fromCodePoint(code)
  const mark = MARKS.get(name.slice(1))
  return ENTITIES.get(name) ?? (mark ? (name[0] + String.fromCodePoint(mark)).normalize() : whole)
}

/** The list has names in HTML, and some that are only an id, such as "us/new-york". */
function readName(name: string, id: string): string {
  if (name === '' || name === id) return titleOfExtract(id.slice(id.lastIndexOf('/') + 1))
  return name
    .replace(/<[^>]*>/g, ' ')
    .replace(/&(#?\w+);/g, decodeEntity)
    .replace(/\s+/g, ' ')
    .trim()
}

/** Reads a list in the form of Geofabrik's index-v1.json. An entry without an extract is no region. */
export function readRegions(json: unknown, listUrl: string): Region[] {
  const regions = new Map<string, Region>()
  const parents = new Map<Region, string>()
  for (const feature of listSchema.safeParse(json).data?.features ?? []) {
    const { data } = featureSchema.safeParse(feature)
    const url = data && URL.parse(data.properties.urls.pbf, listUrl)?.href
    if (!url || !isWebAddress(url)) continue
    const { id, name, parent, 'iso3166-1:alpha2': countries, 'iso3166-2': parts } = data.properties
    const region = { id, name: readName(name ?? '', id), codes: [...countries, ...parts], url, outline: data.geometry }
    regions.set(id, region)
    if (parent) parents.set(region, parent)
  }
  for (const [region, id] of parents) {
    const parent = regions.get(id)
    if (parent && ![parent, ...ancestorsOf(parent)].includes(region)) region.parent = parent
  }
  return [...regions.values()]
}

/** The nearest first. */
export const ancestorsOf = ({ parent }: Region): Region[] => (parent ? [parent, ...ancestorsOf(parent)] : [])

export async function fetchRegions(listUrl: string, signal: AbortSignal): Promise<Region[]> {
  const text = await textOf(await ask(listUrl, signal), LONGEST_LIST_BYTES)
  const regions = readRegions(jsonOrNothing(text), listUrl)
  if (regions.length > 0) return regions
  throw new InputError(
    `The map server ${new URL(listUrl).host} did not send a list of regions. If this network asks you to sign in, do that first.`,
  )
}

function jsonOrNothing(text: string): unknown {
  try {
    return JSON.parse(text)
  } catch {
    return undefined
  }
}
