import type { Site } from '../../domain/model'
import { depotsRead, type FileOptions, type LayoutOptions, type OrdersReading } from '../../domain/parsing/import'
import { acceptedAfter } from '../../domain/parsing/import-warnings'
import type { ReadContext } from '../../files/read/orders'
import { changeBook, loadBook } from '../../store/customer-book'
import { inTransaction, type Database } from '../../store/database'
import { loadLayouts, saveLayout } from '../../store/layouts'
import { loadSettings } from '../../store/settings'
import type { Settings } from '../settings'

export const usualDepots = (db: Database): Site[] => depotsRead((loadSettings(db) as Settings).defaults ?? {})

/** What was saved from earlier imports. */
export const recall = (
  db: Database,
): Pick<ReadContext, 'book' | 'layouts' | 'usualDepot' | 'knownDepots' | 'datum'> => ({
  book: loadBook(db),
  layouts: loadLayouts(db),
  usualDepot: usualDepots(db)[0]?.position,
  knownDepots: usualDepots(db),
  datum: (loadSettings(db) as Settings).datum,
})

/** Fixes to single rows apply only to this file, so they are not remembered. */
function layoutPart({ edits, skipLines, swapLines, ...layout }: FileOptions): LayoutOptions {
  return layout
}

/** `layouts` names each file's layout as it is found without overrides, because the next import looks it up that way. */
export function remember(
  db: Database,
  reading: Pick<OrdersReading, 'bookChanges' | 'files' | 'problems'>,
  layouts: (string | undefined)[],
): void {
  inTransaction(db, () => {
    changeBook(db, reading.bookChanges)
    reading.files.forEach((report, index) => {
      const layout = layouts[index]
      if (!report || layout === undefined) return
      const acceptedWarnings = acceptedAfter(
        report,
        reading.problems.filter(({ fileIndex }) => fileIndex === index),
      )
      saveLayout(db, layout, {
        ...layoutPart(report.options),
        ...(acceptedWarnings.length > 0 && { acceptedWarnings }),
      })
    })
  })
}
