import { groupBy, sum } from '../../../domain/collections'
import { TYPE_LETTERS, type OrderType } from '../../../domain/model'
import type { ImportProblem } from '../../../domain/parsing/import'
import { quote } from '../problems'
import { placeOf, rowProblem, type OrderRow } from './order-row'

const distinct = <Value>(values: (Value | undefined)[]): Value[] =>
  [...new Set(values)].filter((value) => value !== undefined)

const highest = (values: (number | undefined)[]) => distinct(values).sort((a, b) => b - a)[0]

/** One row in place of an order's lines. It needs whatever any of them needs, and keeps all their text. */
function joined(lines: OrderRow[], type: OrderType, id: string): OrderRow {
  const loads = lines.flatMap((line) => line.loads.filter((load) => load.type === type))
  const quantityOn = (line: OrderRow) => sum(line.loads, (load) => (load.type === type ? load.quantity : 0))
  const volume = loads.some((load) => load.volume !== undefined) ? sum(loads, (load) => load.volume ?? 0) : undefined
  const skills = distinct(lines.flatMap((line) => line.skills))
  const cells = groupBy(
    lines.flatMap((line) => line.extra ?? []),
    ([header]) => header,
  )
  // Where lines differ, each is listed, so that "Flour; Oil" and "2; 2" still belong together.
  const extra = [...cells].map(([header, own]): [string, string] => {
    const texts = own.map(([, text]) => text)
    return [header, new Set(texts).size === 1 && !/^[\d.,]{1,4}$/.test(texts[0]) ? texts[0] : texts.join('; ')]
  })
  return {
    ...lines[0],
    id,
    loads: [{ type, quantity: sum(loads, (load) => load.quantity), volume }],
    priority: highest(lines.map((line) => line.priority)),
    goodsReady: highest(lines.map((line) => line.goodsReady)),
    depot: lines.find((line) => line.depot)?.depot,
    skills: skills.length > 0 ? skills : undefined,
    notes: distinct(lines.map((line) => line.notes)).join('; ') || undefined,
    extra: extra.length > 0 ? extra : undefined,
    lines:
      extra.length > 0 && lines.length > 1
        ? lines.map((line) => ({ quantity: quantityOn(line), extra: line.extra }))
        : undefined,
  }
}

function checkDepots(lines: OrderRow[], problems: ImportProblem[]): void {
  const first = lines.find((line) => line.depot)
  for (const line of lines.filter(({ depot }) => depot && depot !== first?.depot)) {
    const message = `The order ${quote(line.id)} travels whole, but has another depot on ${placeOf(first ?? line, line)}.`
    problems.push(rowProblem(line, 'error', ['depot'], message))
  }
}

/** Some exports repeat the order's total on each of its lines, and some files hold a row twice. */
function repeatWarnings(orders: OrderRow[][]): ImportProblem[] {
  const textOfRow = (row: OrderRow) => JSON.stringify(row.cells)
  const warning = (row: OrderRow, message: string) =>
    rowProblem(row, 'warning', ['quantity', 'delivery', 'pickup'], message)
  const copies = orders.flatMap((lines) => [...groupBy(lines, textOfRow).values()].filter((same) => same.length > 1))
  if (copies.length > 0)
    return copies.map(([first, copy]) =>
      warning(copy, `This row repeats ${placeOf(first, copy)} exactly. Both are added to the order ${quote(copy.id)}.`),
    )
  const amountOf = (row: OrderRow) => sum(row.loads, (load) => load.quantity)
  const isRepeated = (lines: OrderRow[]) =>
    lines.every((line) => amountOf(line) > 0 && amountOf(line) === amountOf(lines[0]))
  if (orders.length === 0 || !orders.every(isRepeated)) return []
  const message =
    "All the lines of an order have the same amount, and they are added up. If that is the order's total, choose the column with each line's amount."
  return [{ ...warning(orders[0][1], message), field: 'options.columns' }]
}

/** Rows of one file with the same order id, customer and day are the lines of one order, or of one of each type. */
export function joinLines(rows: OrderRow[], problems: ImportProblem[]): OrderRow[] {
  const ids = rows.map((row) => row.id).filter(Boolean)
  if (new Set(ids).size === ids.length) return rows
  const replaced = new Map<OrderRow, OrderRow[]>()
  const added: OrderRow[][] = []
  const keyOf = ({ source, id, customer, date }: OrderRow) =>
    `${source.fileIndex}\n${date}\n${id.length}\n${id}${customer}`
  for (const group of groupBy(
    rows.filter((row) => row.id),
    keyOf,
  ).values()) {
    if (group.length < 2) continue
    checkDepots(group, problems)
    const sound = group.filter((row) => !row.failed)
    const types = distinct(sound.flatMap((row) => row.loads.map((load) => load.type)))
    const orders = types.map((type) => {
      const lines = sound.filter((row) => row.loads.some((load) => load.type === type))
      if (lines.length > 1) added.push(lines)
      return joined(lines, type, types.length > 1 ? `${group[0].id}-${TYPE_LETTERS[type]}` : group[0].id)
    })
    group.forEach((row, place) => replaced.set(row, place === 0 ? orders : []))
  }
  for (const row of new Set(added.flatMap((lines) => lines.slice(1)))) row.source.report.furtherLines++
  for (const warning of repeatWarnings([...new Map(added.map((lines) => [lines[1], lines])).values()]))
    problems.push(warning)
  return rows.flatMap((row) => replaced.get(row) ?? row)
}
