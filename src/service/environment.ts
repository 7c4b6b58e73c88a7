import { regionListUrl } from '../maps/download/map-server'
import { tilesFromEnvironment } from './tiles'

/** The hosts call this at start-up, so that a wrong value is refused at once. */
export function checkEnvironment(): void {
  tilesFromEnvironment()
  regionListUrl()
}
