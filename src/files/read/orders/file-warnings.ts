import type { Datum, ImportProblem } from '../../../domain/parsing/import'
import { isGeo } from '../../../domain/model'
import { isOnGlobe } from '../../../domain/parsing/typed-position'
import type { Columns } from '../layout/draft'
import { mentions } from '../layout/header'
import { isFigure } from '../layout/layout'
import { quote } from '../problems'
import { isFilled, textOf, type Row } from '../table/table'
import { isTotalLabel } from '../words/vocabulary'
import type { OpenFile } from './open-file'
import type { OrderRow } from './order-row'

const DATUM_NAMES: [Datum, RegExp][] = [
  ['bd09', /bd.?09|baidu|百度/i],
  ['gcj02', /gcj|amap|gaode|tencent|高德|腾讯|騰訊|火星/i],
  ['wgs84', /wgs|gps/i],
]
/** A day's places in degrees lie within a few of each other, and have more decimals than metres or km need. */
const WIDEST_DEGREES = 5
const FEWEST_DECIMALS = 4

/** Some files say only in a heading, or in their name, that rows are pickups. */
function pickupHeadings(name: string, { table, layout }: OpenFile, columns: Columns, remarks: Row[]): ImportProblem[] {
  if (columns.type !== undefined || columns.pickup !== undefined) return []
  const headings = [
    ...[...layout.titles, ...remarks].map(({ line, cells }) => ({ line, text: textOf(cells.find(isFilled)) })),
    ...[table.sheet ?? '', name.replace(/.*[\\/]/, '')].map((text) => ({ line: undefined, text })),
  ]
  const found = headings.find(({ text }) => mentions(text, 'pickup') && !mentions(text, 'delivery'))
  if (!found) return []
  const message = `${quote(found.text)} mentions pickups, but every row is read as a delivery. For pickups, add a type column, or read the amounts as the pickup column.`
  return [{ severity: 'warning', line: found.line, message, field: 'options.columns' }]
}

function ordersAboveHeader({ layout }: OpenFile, columns: Columns): ImportProblem[] {
  const amounts = [columns.quantity, columns.delivery, columns.pickup].filter((column) => column !== undefined)
  const found = layout.titles.find(({ cells }) => {
    const customer = textOf(cells[columns.customer ?? -1])
    const isFull = cells.filter(isFilled).length >= Math.max(3, Object.keys(columns).length - 1)
    return isFull && customer && !isTotalLabel(customer) && amounts.some((column) => isFigure(cells[column] ?? ''))
  })
  const message = 'This row looks like an order, but is above the header and is not read.'
  return found ? [{ severity: 'warning', line: found.line, message }] : []
}

/** The map, or its system, that a header of the position names. */
export function datumNamed(headers: string[], columns: Columns): { datum: Datum; header: string } | undefined {
  return [columns.coordinates, columns.latitude, columns.longitude]
    .flatMap((column) => headers[column ?? -1] ?? [])
    .flatMap((header) => DATUM_NAMES.filter(([, names]) => names.test(header)).map(([datum]) => ({ datum, header })))[0]
}

/** Once the user works with a shifted map, a header that names a system is believed. Until then it only suggests one. */
export function datumOf({ layout, options }: OpenFile, columns: Columns, usual: Datum = 'wgs84'): Datum | undefined {
  return options.datum ?? (usual === 'wgs84' ? undefined : (datumNamed(layout.headers, columns)?.datum ?? usual))
}

export function unconvertedDatum({ layout }: OpenFile, columns: Columns): ImportProblem[] {
  const named = datumNamed(layout.headers, columns)
  if (!named || named.datum === 'wgs84') return []
  const message =
    named.datum === 'bd09'
      ? 'These seem to be Baidu coordinates (BD-09), which are about 1 km off unless converted.'
      : 'These seem to be Amap or Tencent coordinates (GCJ-02), which are about 500 m off unless converted.'
  return [
    {
      severity: 'warning',
      line: layout.headerLine,
      column: named.header,
      message,
      field: 'options.datum',
      fix: 'datum',
    },
  ]
}

function degreesOnPlane({ layout, options }: OpenFile, columns: Columns, rows: OrderRow[]): ImportProblem[] {
  if (columns.x === undefined || options.columns?.x) return []
  const points = rows.flatMap(({ position }) => (position && !isGeo(position) ? [position] : []))
  const [first] = points
  const isFine = (value: number) => Number(value.toFixed(FEWEST_DECIMALS - 1)) !== value
  const areNear = points.every(({ x, y }) => Math.hypot(x - first.x, y - first.y) < WIDEST_DEGREES)
  if (!areNear || !points.some(({ x, y }) => isFine(x) && isFine(y))) return []
  const fitsGlobe = (latitude: number, longitude: number) => isOnGlobe({ latitude, longitude })
  if (!fitsGlobe(first.y, first.x) && !fitsGlobe(first.x, first.y)) return []
  const message =
    'x and y are read as a plane, but look like degrees. If they are longitude and latitude, say which column is which.'
  const column = layout.headers[columns.x]
  return [{ severity: 'warning', line: layout.headerLine, column, message, field: 'options.columns' }]
}

/** Signs that a file means something other than what was read, though no single cell is wrong. */
export const fileWarnings = (
  name: string,
  file: OpenFile,
  columns: Columns,
  rows: OrderRow[],
  remarks: Row[],
): ImportProblem[] => [
  ...pickupHeadings(name, file, columns, remarks),
  ...ordersAboveHeader(file, columns),
  ...degreesOnPlane(file, columns, rows),
]
