import { xmlText } from '../text'
import { zipOf } from './archive'
import { Styles, type Alignment, type Look } from './styles'

export interface ExcelCell {
  value?: string | number
  /** Excel's code for it. */
  format?: string
  look?: Look
}

export interface ExcelRow {
  cells: ExcelCell[]
  look?: Look
  /** By column. */
  alignments?: Alignment[]
  height?: number
}

export interface Worksheet {
  name: string
  widths: number[]
  rows: Iterable<ExcelRow>
  /** A list keeps its first row in view. Any other sheet has no grid lines. */
  isList: boolean
}

const DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>'
const SCHEMAS = 'http://schemas.openxmlformats.org'
const MAIN = `xmlns="${SCHEMAS}/spreadsheetml/2006/main"`
const RELATIONS = `${SCHEMAS}/officeDocument/2006/relationships`
const CONTENT_TYPE = 'application/vnd.openxmlformats'

const FROZEN_HEADING = '<pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/>'
/** One A4 page wide, under the sheet's name. */
const PRINT_SETUP =
  '<pageMargins left="0.7" right="0.7" top="0.75" bottom="0.75" header="0.3" footer="0.3"/>' +
  '<pageSetup fitToHeight="0" paperSize="9" orientation="landscape"/>' +
  '<headerFooter><oddHeader>&amp;L&amp;A</oddHeader></headerFooter>'

const columnName = (column: number): string =>
  (column >= 26 ? columnName(Math.floor(column / 26) - 1) : '') + String.fromCharCode(65 + (column % 26))

/** Writes row by row. The libraries hold every cell at once, which takes over a gigabyte for the largest days. */
export const writeXlsx = (sheets: Iterable<Worksheet>): Uint8Array => zipOf(partsOf(sheets))

function* partsOf(sheets: Iterable<Worksheet>): Generator<[string, Iterable<string>]> {
  const [styles, texts] = [new Styles(), new Map<string, number>()]
  const parts: [kind: string, path: string][] = []
  const tabs: string[] = []
  for (const sheet of sheets) {
    const number = parts.push(['worksheet', `worksheets/sheet${parts.length + 1}.xml`])
    tabs.push(
      `<sheet name="${xmlText(sheet.name).replaceAll('"', '&quot;')}" sheetId="${number}" r:id="rId${number}"/>`,
    )
    yield [`xl/${parts[number - 1][1]}`, sheetXml(sheet, styles, texts)]
  }
  parts.push(['styles', 'styles.xml'], ['sharedStrings', 'sharedStrings.xml'])
  yield ['xl/styles.xml', element(`styleSheet ${MAIN}`, [styles.xml()])]
  const items = [...texts.keys()].map((text) => `<si><t xml:space="preserve">${xmlText(text)}</t></si>`)
  yield ['xl/sharedStrings.xml', element(`sst ${MAIN}`, items)]
  const contents = ['<bookViews><workbookView/></bookViews><sheets>', ...tabs, '</sheets>']
  yield ['xl/workbook.xml', element(`workbook ${MAIN} xmlns:r="${RELATIONS}"`, contents)]
  yield ['xl/_rels/workbook.xml.rels', relationsXml(parts)]
  yield ['_rels/.rels', relationsXml([['officeDocument', 'xl/workbook.xml']])]
  const types = [['sheet.main', 'workbook.xml'], ...parts].map(
    ([kind, path]) =>
      `<Override PartName="/xl/${path}" ContentType="${CONTENT_TYPE}-officedocument.spreadsheetml.${kind}+xml"/>`,
  )
  const ofRelations = `<Default Extension="rels" ContentType="${CONTENT_TYPE}-package.relationships+xml"/>`
  const ofOthers = '<Default Extension="xml" ContentType="application/xml"/>'
  yield [
    '[Content_Types].xml',
    element(`Types xmlns="${SCHEMAS}/package/2006/content-types"`, [ofRelations, ofOthers, ...types]),
  ]
}

/** A whole document, given its root's opening tag. */
function* element(opening: string, contents: Iterable<string>): Generator<string> {
  yield `${DECLARATION}<${opening}>`
  yield* contents
  yield `</${opening.split(' ')[0]}>`
}

const relationsXml = (parts: [kind: string, path: string][]) =>
  element(
    `Relationships xmlns="${SCHEMAS}/package/2006/relationships"`,
    parts.map(
      ([kind, path], place) => `<Relationship Id="rId${place + 1}" Type="${RELATIONS}/${kind}" Target="${path}"/>`,
    ),
  )

function* sheetXml({ widths, rows, isList }: Worksheet, styles: Styles, texts: Map<string, number>): Generator<string> {
  const view = `<sheetView workbookViewId="0" showGridLines="${Number(isList)}">${isList ? FROZEN_HEADING : ''}</sheetView>`
  const columns = widths.map(
    (width, place) => `<col min="${place + 1}" max="${place + 1}" width="${width}" customWidth="1"/>`,
  )
  yield `${DECLARATION}<worksheet ${MAIN}><sheetPr><pageSetUpPr fitToPage="1"/></sheetPr><sheetViews>${view}</sheetViews>`
  yield `<cols>${columns.join('')}</cols><sheetData>`
  let number = 0
  for (const row of rows) {
    let xml = `<row r="${++number}"${row.height ? ` ht="${row.height}" customHeight="1"` : ''}>`
    for (const [column, { value, format, look = row.look ?? 'plain' }] of row.cells.entries()) {
      xml += `<c r="${columnName(column)}${number}" s="${styles.idOf(look, row.alignments?.[column], format)}"`
      if (typeof value !== 'string') xml += value === undefined ? '/>' : `><v>${value}</v></c>`
      else xml += ` t="s"><v>${texts.get(value) ?? texts.set(value, texts.size).size - 1}</v></c>`
    }
    yield `${xml}</row>`
  }
  yield `</sheetData>${PRINT_SETUP}</worksheet>`
}
