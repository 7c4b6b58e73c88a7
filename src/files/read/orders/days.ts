import type { ImportProblem, OrdersReading } from '../../../domain/parsing/import'
import { counted } from '../../../domain/plural'
import type { ReadContext } from './context'
import type { HeadingDate } from './heading-date'
import type { FileReading } from './read-file'

const MOST_DAYS_LISTED = 14

function listed(dates: OrdersReading['dates']): string {
  const days = dates.slice(0, MOST_DAYS_LISTED).map(({ date, rows }) => `${date} (${counted(rows, 'row')})`)
  const more = dates.length - days.length
  return `${days.join(', ')}${more > 0 ? ` and ${more} more, up to ${dates[dates.length - 1].date}` : ''}`
}

/** The days that the files have rows for, and which of them the orders belong to. */
export function gatherDays(
  files: FileReading[],
  { date: picked, existing }: ReadContext,
  problems: ImportProblem[],
): Pick<OrdersReading, 'dates' | 'date' | 'dateSource'> {
  const counts = new Map<string, number>()
  for (const file of files) for (const [date, rows] of file.dates) counts.set(date, (counts.get(date) ?? 0) + rows)
  const dates = [...counts.keys()].sort().map((date) => ({ date, rows: counts.get(date) ?? 0 }))
  const report = (
    { source: { file, fileIndex } }: FileReading,
    severity: ImportProblem['severity'],
    message: string,
    field = 'date',
  ) => problems.push({ severity, file, fileIndex, message, field })
  const dated = files.find((file) => file.dates.size > 0)
  if (dated && !picked && dates.length > 1)
    report(
      dated,
      'warning',
      `The rows are for ${dates.length} days, and are planned as one until you pick a day: ${listed(dates)}.`,
    )
  if (dated && picked && !counts.has(picked))
    report(dated, 'error', `No row is for ${picked}. The days are ${listed(dates)}.`)
  for (const file of files.filter((each) => picked && each.dates.size === 0 && each.rows.some((row) => !row.isDepot)))
    report(file, 'warning', `No column gives a date, so every row is planned for ${picked}.`, 'options.columns')
  if (files.length === 0) return { dates }
  const headed = files.flatMap(({ headingDate }) => headingDate ?? [])
  const headedDays = [...new Set(headed.map(({ date }) => date))].sort()
  if (!picked && !dated && headedDays.length > 1)
    report(
      files[1],
      'warning',
      `The files are for different days, and are planned as one: ${headedDays.join(', ')}.`,
      'files',
    )
  const [day]: HeadingDate[] = picked
    ? [{ date: picked, source: 'picked' }]
    : dates.length === 1
      ? [{ date: dates[0].date, source: 'rows' }]
      : !dated && headedDays.length === 1
        ? headed
        : []
  if (day && existing?.date && day.date !== existing.date)
    report(
      dated ?? files[0],
      'warning',
      `These orders are for ${day.date}, but would be added to the day of ${existing.date}.`,
      'existing',
    )
  return { dates, date: day?.date, dateSource: day?.source }
}
