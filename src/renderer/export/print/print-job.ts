import type { LegShapes } from '../../../domain/model'
import type { DriverSheet } from '../../../domain/sheets/driver-sheet'
import type { NavigationApp, PrintOptions } from '../../../domain/sheets/exports'
import type { Sheets } from '../../../domain/sheets/sheets'
import type { Atlas } from '../../map/background/outlines'

/** All that the printed pages are made from. */
export interface PrintJob extends PrintOptions {
  sheets: Omit<Sheets, 'vehicles'> & { vehicles: DriverSheet[] }
  navigationApp: NavigationApp
  title: string
  /** YYYY-MM-DD. */
  date: string
  shapes?: LegShapes
  atlas?: Atlas
}

const LETTER_REGIONS = ['US', 'CA', 'MX', 'PH', 'CL', 'CO', 'VE', 'CR', 'GT', 'PA', 'PR']

export function defaultPrintOptions(language: string): PrintOptions {
  const letter = LETTER_REGIONS.includes(language.match(/-([A-Z]{2})\b/)?.[1] ?? '')
  return {
    paper: letter ? 'letter' : 'a4',
    overview: true,
    sketch: true,
    loadingList: 'below',
    codes: 'none',
    hiddenColumns: [],
  }
}
