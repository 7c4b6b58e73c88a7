import { posix } from 'node:path'
import { InputError, type InputProblem } from '../../../domain/input-error'
import { quote } from '../problems'
import { bestHeaderScore, cleanText, HEADER_SEARCH_ROWS, type HeaderScore, type Table } from '../table/table'
import { readNumberFormats } from './number-formats'
import { readSheet, type SheetContext } from './sheet'
import { elementsOf, TextRuns, walkXml } from './xml'
import { damagedWorkbook, openZip } from './zip'

/*
 * Workbooks are read here, on a plain XML parser, because an import needs what the ready-made readers drop: error
 * cells (#N/A is no blank), the zeros that a format puts before an id, hidden rows, and a stop at the limits.
 */

const MOST_SHEETS_SEARCHED = 50

interface SheetEntry {
  name: string
  hidden: boolean
  part(): Uint8Array
}

function readSharedStrings(part: Uint8Array | undefined): string[] {
  const strings: string[] = []
  const runs = new TextRuns()
  walkXml(part, {
    open: (tag) => runs.mark(tag, true),
    text: (text) => runs.add(text),
    close(tag) {
      if (tag === 'si') strings.push(cleanText(runs.take()).replace(/\r\n?/g, '\n'))
      else runs.mark(tag, false)
    },
  })
  return strings
}

function openWorkbook(bytes: Uint8Array): { sheets: SheetEntry[]; context: SheetContext } {
  const partNamed = openZip(bytes)
  const main = elementsOf(partNamed('_rels/.rels'), 'Relationship').find(({ Type }) =>
    Type?.endsWith('/officeDocument'),
  )
  const path = posix.resolve('/', main?.Target ?? 'xl/workbook.xml')
  const { dir: folder, base, ext } = posix.parse(path)
  const partAt = (target: string) => partNamed(posix.resolve(folder, target).slice(1))
  const workbook = ext === '.bin' ? undefined : partAt(path)
  if (!workbook || elementsOf(workbook, 'workbook').length === 0)
    throw new InputError('This is a zip file, but not an .xlsx workbook. Save the rows as CSV or .xlsx.')
  const links = elementsOf(partAt(`_rels/${base}.rels`), 'Relationship')
  const linked = (link?: { Target?: string }) => partAt(link?.Target ?? '')
  const ofType = (type: string) => linked(links.find((link) => link.Type?.endsWith(`/${type}`)))
  const sheets = elementsOf(workbook, 'sheet').map(({ name = '', id, state = 'visible' }) => ({
    name,
    hidden: state !== 'visible',
    part() {
      const part = linked(links.find((link) => link.Id === id))
      if (!part) throw damagedWorkbook()
      return part
    },
  }))
  if (sheets.length === 0) throw damagedWorkbook()
  const isSet = (tag: string, flag: string) => /^(?:1|true)$/.test(elementsOf(workbook, tag)[0]?.[flag] ?? '')
  const strings = readSharedStrings(ofType('sharedStrings') ?? partAt('sharedStrings.xml'))
  const formats = readNumberFormats(ofType('styles'), isSet('workbookPr', 'date1904'))
  return { sheets, context: { strings, formats, recalculates: isSet('calcPr', 'fullCalcOnLoad') } }
}

/** The visible sheets, those with the most recognised headers first. */
function rankSheets(sheets: SheetEntry[], context: SheetContext, score: HeaderScore) {
  const visible = sheets.filter((sheet) => !sheet.hidden).slice(0, MOST_SHEETS_SEARCHED)
  if (visible.length < 2) return [{ sheet: visible[0] ?? sheets[0], named: 0 }]
  return visible
    .map((sheet) => {
      const { rows } = readSheet(sheet.part(), context, HEADER_SEARCH_ROWS)
      return { sheet, named: rows.length < 2 ? -1 : bestHeaderScore(rows, score) }
    })
    .sort((a, b) => b.named - a.named)
}

function findSheet(sheets: SheetEntry[], wanted: string): SheetEntry {
  const sheet = sheets.find(({ name }) => name.toLowerCase() === wanted.toLowerCase()) ?? sheets[Number(wanted) - 1]
  if (sheet) return sheet
  const names = sheets.map(({ name }) => quote(name)).join(', ')
  throw new InputError(`The workbook has no sheet ${quote(wanted)}. It has ${names}.`)
}

export function readWorkbook(bytes: Uint8Array, wanted: string | undefined, score: HeaderScore): Table {
  const { sheets, context } = openWorkbook(bytes)
  const [best, ...others] = wanted === undefined ? rankSheets(sheets, context, score) : []
  const sheet = wanted === undefined ? best.sheet : findSheet(sheets, wanted)
  const { rows, hiddenLines } = readSheet(sheet.part(), context)
  const warnings: InputProblem[] = []
  const rivals = others.filter(({ named }) => named >= 2).map((rival) => quote(rival.sheet.name))
  if (rivals.length > 0) {
    const message = `Only the sheet ${quote(sheet.name)} was read, not ${rivals.join(', ')}. Choose the sheet if that is wrong.`
    warnings.push({ severity: 'warning', message, field: 'options.sheet' })
  }
  if (hiddenLines.length > 0) {
    const message = `Rows that are hidden or filtered out were read too (${hiddenLines.length} in all).`
    warnings.push({ severity: 'warning', line: hiddenLines[0], message })
  }
  return { rows, sheet: sheet.name, sheets: sheets.map(({ name }) => name), warnings }
}
