import { join } from 'node:path'
import { MAP_FILES } from '../../maps/map-files'
import type { MapEntry } from '../../maps/map-store'
import type { Context } from '../context'

export const indexPathOf = ({ folder }: MapEntry): string => join(folder, MAP_FILES.addresses)

export const indexPathsOf = (context: Context): string[] =>
  context.maps
    .list()
    .filter(({ addresses }) => addresses)
    .map(indexPathOf)
