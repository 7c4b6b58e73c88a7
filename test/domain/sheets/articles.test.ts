import { expect, test } from 'vitest'
import { articleTotals, extraHeaders, guessArticleHeader } from '../../../src/domain/sheets/articles'
import { readOrders } from '../../../src/files/read/orders'

const text = `order,customer,product,quantity,x,y,Product code
S1,Deli,Flour,20,1,1,F
S1,Deli,Oil,5,1,1,O
S2,Cafe,Flour,30,2,2,F
S3,Cafe,,4,2,2,
`
const day = await readOrders([{ name: 'orders.csv', bytes: new TextEncoder().encode(text), options: {} }], {})
const whole = day.orders.map((order) => ({ order, quantity: order.quantity }))

test('finds the column that names the article', () => {
  expect(guessArticleHeader(extraHeaders(day))).toBe('product')
  expect(guessArticleHeader(['Artikel-Nr', 'Artikelbezeichnung'])).toBe('Artikelbezeichnung')
  expect(guessArticleHeader(['Invoice'])).toBeUndefined()
})

test("adds up an order's lines by article, and loses nothing without one", () => {
  expect(articleTotals(whole, 'product')).toEqual([
    { article: 'Flour', quantity: 50_000 },
    { article: 'Oil', quantity: 5000 },
    { article: '', quantity: 4000 },
  ])
})

test('counts only the part of a cut order, and does not guess its articles', () => {
  const parts = whole.slice(0, 2).map((entry) => ({ ...entry, quantity: 10_000 }))
  expect(articleTotals(parts, 'product')).toEqual([
    { article: 'Flour', quantity: 10_000 },
    { article: 'S1: Flour; Oil', quantity: 10_000 },
  ])
})
