import { InvalidArgumentError, Option, type Command } from 'commander'
import {
  CLOCK_FORMS,
  DATUMS,
  DECIMAL_MARKS,
  FIELDS,
  ROW_STATUSES,
  ROW_TYPES,
  TIME_UNITS,
  type ColumnChoices,
  type Datum,
  type DecimalMark,
  type LayoutOptions,
} from '../domain/parsing/import'
import { FLEET_FIELDS, type FleetOptions } from '../domain/parsing/fleet-import'
import type { GeoPosition } from '../domain/model'
import { DATE_ORDERS, parseDate } from '../domain/parsing/typed-date'
import { parseGeoPosition } from '../domain/parsing/typed-position'
import { filled, wholeNumber } from './flag-values'

export interface ImportFlags extends Pick<
  LayoutOptions,
  'negativePickups' | 'clockForm' | 'serviceUnit' | 'timeZone' | 'dateOrder' | 'nightHours' | 'leaveOut'
> {
  date?: string
  depot?: GeoPosition
  addresses?: string
  skipBadRows?: boolean
  encoding?: string
  separator?: string
  sheet?: string
  headerLine?: number
  column?: LayoutOptions['columns']
  fleetColumn?: FleetOptions['columns']
  typeWord?: LayoutOptions['typeWords']
  decimal?: DecimalMark
  datum?: Datum
  swapCoordinates?: boolean
  /** When set, positions are not needed. */
  matrix?: string
}

const SEPARATOR_NAMES = new Map(
  Object.entries({ tab: '\t', '\\t': '\t', comma: ',', semicolon: ';', pipe: '|', space: ' ' }),
)

/** Two plain numbers may be a point on a plane, so their range is judged once the file is read. */
function depot(text: string): GeoPosition {
  const [, first, second] = /^\s*(-?\d+(?:\.\d+)?)\s*,\s*(-?\d+(?:\.\d+)?)\s*$/.exec(text) ?? []
  const position = first ? { latitude: Number(first), longitude: Number(second) } : parseGeoPosition(text)
  if (!position) throw new InvalidArgumentError('It must be a latitude and a longitude, such as 50.8428,4.3515.')
  return position
}

function date(text: string): string {
  if (parseDate(text) !== text) throw new InvalidArgumentError('It must be a date such as 2031-05-06.')
  return text
}

const columnAmong =
  <Name extends string>(fields: readonly Name[]) =>
  (text: string, earlier?: ColumnChoices<Name>): ColumnChoices<Name> => {
    const [, name, header] = /^([^=]*)=(.*)$/s.exec(text) ?? []
    const field = fields.find((known) => known === name?.trim().toLowerCase())
    if (!field) throw new InvalidArgumentError(`It must be FIELD=HEADER, where FIELD is one of ${fields.join(', ')}.`)
    return Object.assign({}, earlier, { [field]: header.trim() || null })
  }

function typeWord(text: string, earlier: ImportFlags['typeWord'] = []): ImportFlags['typeWord'] {
  const [, word, name] = /^(.+)=([^=]*)$/s.exec(text) ?? []
  const type = ROW_TYPES.find((known) => known === name?.trim().toLowerCase())
  if (!type) throw new InvalidArgumentError('It must be WORD=delivery, WORD=pickup or WORD=depot.')
  return [...earlier, [word.trim(), type]]
}

function statuses(text: string): ImportFlags['leaveOut'] {
  return text.split(',').map((name) => {
    const status = ROW_STATUSES.find((known) => known === name.trim().toLowerCase())
    if (!status) throw new InvalidArgumentError(`It must list some of ${ROW_STATUSES.join(', ')}, with commas between.`)
    return status
  })
}

export const addImportFlags = (command: Command): Command =>
  command
    .option('--depot <lat,lon>', "the depot's position, in place of the depot row", depot)
    .option('--addresses <file>', 'place customers by address, in this OpenStreetMap extract (.osm.pbf)', filled)
    .option('--date <yyyy-mm-dd>', 'read only the rows of this day', date)
    .option('--skip-bad-rows', 'use the good rows and list the others')
    .option('--leave-out <statuses>', `leave out the rows marked so: ${ROW_STATUSES.join(',')}`, statuses)
    .option('--encoding <name>', 'such as utf-8, utf-16le, windows-1250 or gb18030', filled)
    .option(
      '--separator <character>',
      'between the cells; also tab, comma or semicolon',
      (text) => SEPARATOR_NAMES.get(text) ?? text,
    )
    .option('--sheet <name>', 'the sheet of a workbook, by name or number', filled)
    .option('--header-line <n>', 'the line with the headers; 0 for none', wholeNumber(0))
    .option(
      '--column <field=header>',
      'read a column, by header or number, as this field; repeatable',
      columnAmong(FIELDS),
    )
    .option('--fleet-column <field=header>', 'the same for the fleet file', columnAmong(FLEET_FIELDS))
    .option('--type-word <word=type>', 'read a word as delivery, pickup or depot; repeatable', typeWord)
    .addOption(new Option('--decimal <mark>', 'the decimal mark').choices(DECIMAL_MARKS))
    .addOption(new Option('--datum <name>', "the system of the file's coordinates").choices(DATUMS))
    .option('--swap-coordinates', 'exchange the latitudes and longitudes')
    .option('--negative-pickups', 'read a negative amount as a pickup')
    .addOption(
      new Option('--clock-form <form>', 'read 540 as 05:40, or as so much after midnight').choices(CLOCK_FORMS),
    )
    .option('--night-hours', 'read hours such as 2-6 as at night, not in the afternoon')
    .addOption(new Option('--service-unit <unit>', 'of service times that are plain numbers').choices(TIME_UNITS))
    .option('--time-zone <name>', 'convert times that name a zone to this one, such as Europe/Berlin', filled)
    .addOption(new Option('--date-order <order>', 'whether the day or the month comes first').choices(DATE_ORDERS))

export function layoutOptions(flags: ImportFlags): LayoutOptions {
  const { encoding, separator, sheet, headerLine, decimal, datum } = flags
  const { negativePickups, clockForm, serviceUnit, timeZone, dateOrder, nightHours, leaveOut } = flags
  const cells = { negativePickups, clockForm, serviceUnit, timeZone, dateOrder, nightHours, leaveOut }
  const renamed = { columns: flags.column, typeWords: flags.typeWord, swap: flags.swapCoordinates }
  const options: LayoutOptions = { encoding, separator, sheet, headerLine, decimal, datum, ...cells, ...renamed }
  return Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined))
}
