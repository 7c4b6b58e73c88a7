import { sameValue } from '../../../domain/editing/day-changes'
import { isListOfStops, shownOrderId, siteLabel, vehicleName, type Day, type Order } from '../../../domain/model'
import { estimateOf } from '../../../domain/roads/address-match'
import { articlesIn } from '../../../domain/sheets/articles'
import type { PrintOptions } from '../../../domain/sheets/exports'
import { orderConditions } from '../../../domain/sheets/sheet-text'
import type { SheetOrder, Visit } from '../../../domain/sheets/sheets'
import { formatShare } from '../../map/scene/order-shares'
import { formatCount, formatQuantity } from '../../ui/format'
import { listText } from '../../wording/plans'

type Columns = Pick<PrintOptions, 'articleColumn' | 'hiddenColumns'>

export interface OrderLine extends SheetOrder {
  article: string
  details: string
}

const isFigure = (cell: string) => /^[\d\s.,;-]+$/.test(cell)
const distinct = (texts: (string | undefined)[]) => [...new Set(texts)].filter((text): text is string => Boolean(text))

function articleText(entry: SheetOrder, header: string): string {
  const [first, ...more] = articlesIn(entry, header)
  if (more.length === 0) return first.article
  return [first, ...more].map(({ article, quantity }) => `${formatQuantity(quantity)} ${article}`).join(', ')
}

/** A stop's orders, and the notes that are printed once for them all. A figure always stays with its order. */
export function linesOf(day: Day, { dropped, collected, leftOut }: Visit, { articleColumn, hiddenColumns }: Columns) {
  const entries = [...dropped, ...collected]
  const extrasOf = ({ extra = [] }: Order) =>
    extra.filter(([header, cell]) => cell && header !== articleColumn && !hiddenColumns.includes(header))
  const textOf = ([header, cell]: [string, string]) => `${header}: ${cell}`
  const everyHas = (own: [string, string]) =>
    entries.every(({ order }) => extrasOf(order).some((other) => sameValue(own, other)))
  const shared =
    entries.length > 1
      ? extrasOf(entries[0].order)
          .filter((own) => !isFigure(own[1]) && everyHas(own))
          .map(textOf)
      : []
  const notes = distinct(entries.map(({ order }) => order.notes))
  const withNotes = notes.map((note) => {
    const ids = entries.filter(({ order }) => order.notes === note).map(({ order }) => shownOrderId(day, order))
    return ids.length < entries.length && ids.every(Boolean) ? `${ids.join(', ')}: ${note}` : note
  })

  const deliveries = [...dropped, ...leftOut].filter(({ order }) => order.type === 'delivery')
  const lines = entries.map((entry): OrderLine => {
    const { order, volume } = entry
    // A row with a delivery and a pickup gives its columns to both, but they describe the delivery.
    const repeats = order.type === 'pickup' && deliveries.some((other) => sameValue(other.order.extra, order.extra))
    const extras = repeats
      ? []
      : extrasOf(order)
          .map(textOf)
          .filter((text) => !shared.includes(text))
    const size = volume === undefined ? '' : formatQuantity(volume, day.volumeUnit || 'by volume')
    const details = [size, ...orderConditions(order), order.name, order.address, order.phone, ...extras]
    const article = articleColumn && !repeats ? articleText(entry, articleColumn) : ''
    return { ...entry, article, details: details.filter(Boolean).join(' · ') }
  })
  return { lines, notes: [...withNotes, ...shared] }
}

/** The phone number, and the customer's id where a name stands in for it. */
export const contactLine = ({ site }: Visit): string =>
  [site.phone, siteLabel(site) !== site.id && site.id].filter(Boolean).join(' · ')

/** Tells the driver why the customer may ask for more than is on board, or be somewhere else. */
export function remarksOn(day: Day, { site, sharedWith, again, leftOut }: Visit): string[] {
  const left = (type: Order['type'], lead: string) => {
    const own = leftOut.filter(({ order }) => order.type === type)
    if (own.length > 0 && isListOfStops(day)) return `${lead}: ${formatCount(own.length, 'order')}`
    return own.length > 0
      ? `${lead}: ${own.map((entry) => `${entry.order.id} (${formatShare(entry, '')})`).join(', ')}`
      : ''
  }
  return distinct([
    left('delivery', 'Not on board'),
    left('pickup', 'Not collected today'),
    sharedWith.length > 0 ? `Also served by ${listText(sharedWith.map(vehicleName))}` : '',
    again && `More to come: you call again on trip ${again.trip}, as stop ${again.stop}`,
    site.position && estimateOf(site.position) && 'Only roughly placed: go by the address',
  ])
}
