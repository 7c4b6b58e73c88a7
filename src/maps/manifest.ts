import { readFileSync, renameSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import * as z from 'zod'
import { MAP_FILES } from './map-files'

/** The size of each of a part's files, by its path in the map's folder. */
const filesSchema = z.record(z.string(), z.number())

const manifestSchema = z.object({
  format: z.literal(1),
  name: z.string(),
  title: z.string(),
  builtAt: z.string(),
  dataDate: z.string().optional(),
  area: z.object({ south: z.number(), west: z.number(), north: z.number(), east: z.number() }).optional(),
  region: z.string().optional(),
  /** The MD5 of a download, which tells whether the provider has a newer one. */
  checksum: z.string().optional(),
  replaces: z.array(z.string()),
  /** The extract last seen with this content. Unset once the map lacks anything that the extract would give. */
  origin: z.string().optional(),
  roads: z.object({ files: filesSchema }).optional(),
  valhalla: z.object({ files: filesSchema }).optional(),
  addresses: z.object({ files: filesSchema, houses: z.number(), streets: z.number() }).optional(),
})

export type Manifest = z.infer<typeof manifestSchema>

export const PARTS = ['roads', 'valhalla', 'addresses'] as const
export type Part = (typeof PARTS)[number]

export function readManifest(folder: string): Manifest | undefined {
  try {
    return manifestSchema.parse(JSON.parse(readFileSync(join(folder, MAP_FILES.manifest), 'utf8')))
  } catch {
    return undefined
  }
}

export function writeManifest(folder: string, manifest: Manifest): void {
  const path = join(folder, MAP_FILES.manifest)
  writeFileSync(`${path}.new`, JSON.stringify(manifest, null, 2), { flush: true })
  renameSync(`${path}.new`, path)
}
