import type { GeoPosition } from '../../domain/model'
import { createPrompt } from '../ui/dialogs/confirm'

const { pending, ask } = createPrompt<{ mapTitle: string; give(depot: GeoPosition): void }>()
export const depotQuestion = pending

/** The places to keep of a very large map, when the day has none. Undefined if the user gives up. */
export async function askForDepot(mapTitle: string): Promise<GeoPosition[] | undefined> {
  const around: GeoPosition[] = []
  await ask({ mapTitle, give: (depot) => around.push(depot) })
  return around.length > 0 ? around : undefined
}
