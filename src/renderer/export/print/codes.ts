import { encode } from 'uqr'
import type { NavigationApp } from '../../../domain/sheets/exports'
import { stopsOf, type TripSheet, type Visit } from '../../../domain/sheets/sheets'
import { canNavigateTo, navigationLink } from '../navigation'

/** A code grows with its link, since a phone cannot read finer squares from an office printer. */
const MODULE_MM = 0.4
const SMALLEST_MM = 17
/** In characters: what fits in a code of about 21 mm, and of about 36 mm. */
const LONGEST_SHARED_LINK = 192
const LONGEST_LINK = 640

export interface Code {
  modules: boolean[][]
  millimetres: number
}

export function codeOf(link: string): Code {
  const { data, size } = encode(link, { border: 2 })
  return { modules: data, millimetres: Math.max(SMALLEST_MM, size * MODULE_MM) }
}

export const stopLink = (app: NavigationApp, { site }: Visit) => navigationLink(app, [site], LONGEST_LINK)

/** In millimetres. The longest link makes the largest code. */
export function widestCode(app: NavigationApp, trip: TripSheet): number {
  const links = stopsOf(trip).map((stop) => (stop.done ? '' : (stopLink(app, stop) ?? '')))
  return codeOf(links.reduce((longest, link) => (link.length > longest.length ? link : longest), '')).millimetres
}

export const whyNoCode = ({ site }: Visit): string => (canNavigateTo(site) ? 'address too long' : 'no position')

/** Links that lead through a trip's open stops, each through as many as the app and a small code can take. */
export function tripLinks(app: NavigationApp, trip: TripSheet): { label: string; link?: string }[] {
  const groups: { stops: Visit[]; link?: string }[] = []
  for (const stop of stopsOf(trip).filter(({ done }) => !done)) {
    const stops = [...(groups.at(-1)?.stops ?? []), stop]
    const sites = stops.map(({ site }) => site)
    const link = stops.length > 1 && navigationLink(app, sites, LONGEST_SHARED_LINK)
    if (link) groups[groups.length - 1] = { stops, link }
    else groups.push({ stops: [stop], link: stopLink(app, stop) })
  }
  return groups.map(({ stops: [first, ...rest], link }) => {
    const label = rest.length > 0 ? `stops ${first.number}–${rest.at(-1)!.number}` : `stop ${first.number}`
    return { label: link ? label : `${label}: ${whyNoCode(first)}`, link }
  })
}
