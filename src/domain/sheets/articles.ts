import { groupBy, sum } from '../collections'
import type { Day, Order, Quantity } from '../model'
import { isPart } from './sheet-text'
import type { SheetOrder } from './sheets'

const ARTICLE_HEADERS = [
  /^(?:arti(?:cle|kel|culo|go)|produ(?:ct|kt|it|cto|to)|item|goods|ware)s?(?: ?(?:name|description|bezeichnung))?$/,
  /品名|商品|产品|货物/,
  /arti(?:cle|kel|culo|go)|produ(?:ct|kt|it|to)|sku/,
]

/** The headers of the columns that Splitload only carries. */
export const extraHeaders = ({ orders }: Day): string[] => [
  ...new Set(orders.flatMap(({ extra = [] }) => extra.map(([header]) => header))),
]

export function guessArticleHeader(headers: string[]): string | undefined {
  const plain = (header: string) => header.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase()
  return ARTICLE_HEADERS.flatMap((pattern) => headers.filter((header) => pattern.test(plain(header)))).at(0)
}

export const cellOf = ({ extra }: Pick<Order, 'extra'>, header: string): string =>
  extra?.find(([own]) => own === header)?.[1] ?? ''

export interface ArticleAmount {
  /** Empty where the order names none. */
  article: string
  quantity: Quantity
}

/** What an order consists of. A part of an order with several lines, or one since edited, cannot be told by article. */
export function articlesIn(entry: SheetOrder, header: string): ArticleAmount[] {
  const { order, quantity } = entry
  const lines = (order.lines ?? []).map((line) => ({ article: cellOf(line, header), quantity: line.quantity }))
  if (new Set(lines.map(({ article }) => article)).size < 2)
    return [{ article: lines.at(0)?.article ?? cellOf(order, header), quantity }]
  if (!isPart(entry) && sum(lines, (line) => line.quantity) === quantity) return lines
  return [{ article: `${order.id}: ${cellOf(order, header)}`, quantity }]
}

const byName = new Intl.Collator(undefined, { numeric: true })

/** What the warehouse picks for these orders, in alphabetical order. */
export function articleTotals(entries: SheetOrder[], header: string): ArticleAmount[] {
  const amounts = entries.flatMap((entry) => articlesIn(entry, header))
  return [...groupBy(amounts, ({ article }) => article)]
    .map(([article, own]) => ({ article, quantity: sum(own, ({ quantity }) => quantity) }))
    .sort((a, b) => Number(!a.article) - Number(!b.article) || byName.compare(a.article, b.article))
}
