import * as z from 'zod'
import { version } from '../../package.json'
import { call } from './call'
import type { Context } from './context'
import { readSettings } from './settings'
import { OPENSTREETMAP_TILES, tilesFromEnvironment } from './tiles'

function appInfo(context: Context) {
  const storage = context.storage.status()
  const readable = storage.state === 'ready' || storage.state === 'read-only'
  const fixed = tilesFromEnvironment()
  const tiles = fixed ?? (readable ? readSettings(context).tiles : 'off') ?? OPENSTREETMAP_TILES
  return {
    version,
    host: context.hostKind,
    dataDir: context.dataDir,
    /** The tile address in force, or null when tiles are off. */
    tiles: tiles === 'off' ? null : tiles,
    tilesFixed: fixed !== undefined,
    storage,
  }
}

export const appCalls = (context: Context) => ({ 'app.info': call(z.void(), () => appInfo(context)) })
