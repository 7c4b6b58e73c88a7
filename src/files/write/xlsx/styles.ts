/** Colours are ARGB. */
interface LookDetails {
  size?: number
  bold?: boolean
  colour?: string
  fill?: string
  lineAbove?: boolean
  /** Text wraps where this is set. */
  vertical?: 'top' | 'center'
}

const BODY = { lineAbove: true, vertical: 'top' } as const

const LOOKS = {
  plain: {},
  title: { size: 16, bold: true },
  total: { bold: true },
  heading: { bold: true, colour: 'FFFFFFFF', fill: 'FF1F2A37', vertical: 'center' },
  body: BODY,
  continued: { vertical: 'top' },
  shaded: { ...BODY, fill: 'FFEEF1F5' },
  problem: { ...BODY, fill: 'FFFDE7E4', colour: 'FF9F1D12' },
} satisfies Record<string, LookDetails>

export type Look = keyof typeof LOOKS
export type Alignment = 'left' | 'right'

const ALIGNMENTS = { left: ' horizontal="left" indent="1"', right: ' horizontal="right"' }
const BORDERS = ['<top/>', '<top style="thin"><color rgb="FFC9CED6"/></top>'].map(
  (top) => `<border><left/><right/>${top}<bottom/><diagonal/></border>`,
)
/** Excel reserves the first two fills, and the number formats below this id. */
const RESERVED_FILLS = ['none', 'gray125'].map((type) => `<fill><patternFill patternType="${type}"/></fill>`)
const FIRST_FORMAT_ID = 164

const fontOf = ({ size = 11, bold, colour }: LookDetails) =>
  `<font>${bold ? '<b/>' : ''}<sz val="${size}"/>${colour ? `<color rgb="${colour}"/>` : ''}<name val="Calibri"/></font>`

const fillOf = (colour: string) =>
  `<fill><patternFill patternType="solid"><fgColor rgb="${colour}"/></patternFill></fill>`

const listed = (tag: string, items: string[]) =>
  items.length > 0 ? `<${tag} count="${items.length}">${items.join('')}</${tag}>` : ''

/** The item's place in the list, which gets it if it is new. */
const placeIn = (list: string[], item: string) => (list.includes(item) ? list.indexOf(item) : list.push(item) - 1)

/** Numbers the cell styles of a workbook as they are first used. */
export class Styles {
  private readonly ids = new Map<string, number>()
  private readonly styles: string[] = []
  private readonly formats: string[] = []
  private readonly fonts: string[] = []
  private readonly fills = [...RESERVED_FILLS]

  constructor() {
    this.idOf('plain')
  }

  idOf(look: Look, alignment?: Alignment, format?: string): number {
    const key = `${look} ${alignment} ${format}`
    let id = this.ids.get(key)
    if (id === undefined) this.ids.set(key, (id = this.add(LOOKS[look], alignment, format)))
    return id
  }

  /** The content of the styleSheet element. */
  xml(): string {
    const formats = this.formats.map(
      (code, place) => `<numFmt numFmtId="${FIRST_FORMAT_ID + place}" formatCode="${code}"/>`,
    )
    return [
      listed('numFmts', formats),
      listed('fonts', this.fonts),
      listed('fills', this.fills),
      listed('borders', BORDERS),
      listed('cellStyleXfs', ['<xf numFmtId="0" fontId="0" fillId="0" borderId="0"/>']),
      listed('cellXfs', this.styles),
      listed('cellStyles', ['<cellStyle name="Normal" xfId="0" builtinId="0"/>']),
    ].join('')
  }

  private add(look: LookDetails, alignment?: Alignment, format?: string): number {
    const ids = {
      numFmtId: format ? FIRST_FORMAT_ID + placeIn(this.formats, format) : 0,
      fontId: placeIn(this.fonts, fontOf(look)),
      fillId: look.fill ? placeIn(this.fills, fillOf(look.fill)) : 0,
      borderId: look.lineAbove ? 1 : 0,
      xfId: 0,
    }
    const attributes = [
      ...Object.entries(ids).map(([name, id]) => `${name}="${id}"`),
      ...['NumberFormat', 'Font', 'Fill', 'Border', 'Alignment'].map((part) => `apply${part}="1"`),
    ]
    const across = alignment ? ALIGNMENTS[alignment] : ''
    const down = look.vertical ? ` vertical="${look.vertical}" wrapText="1"` : ''
    return this.styles.push(`<xf ${attributes.join(' ')}><alignment${across}${down}/></xf>`) - 1
  }
}
