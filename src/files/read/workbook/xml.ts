import { decode as decodeEntities, Parser } from 'saxen'
import { damagedWorkbook } from './zip'

export type Attributes = Record<string, string | undefined>

export interface XmlVisitor {
  open?(tag: string, attributes: () => Attributes): void
  /** Returns true to stop reading. */
  close?(tag: string): boolean | void
  text?(text: string): void
}

/** The parser's own decoding cuts a character number past 16 bits short. */
const decode = (text: string) =>
  text.includes('&')
    ? decodeEntities(
        text.replace(/&#(x[\da-f]{5}|\d{5,6});/gi, (_, code: string) => String.fromCodePoint(Number(`0${code}`))),
      )
    : text

/** Writers differ in their namespace prefixes. */
const localName = (name: string) => (name.length < 3 ? name : name.slice(name.indexOf(':') + 1))

export function walkXml(part: Uint8Array | string | undefined, visitor: XmlVisitor): void {
  if (!part) return
  const parser = new Parser()
  parser.on('openTag', (name, attributes) => visitor.open?.(localName(name), attributes))
  parser.on('closeTag', (name) => visitor.close?.(localName(name)) && parser.stop())
  parser.on('text', (text) => visitor.text?.(decode(text)))
  parser.on('cdata', (text) => visitor.text?.(text))
  parser.on('error', () => {
    throw damagedWorkbook()
  })
  parser.parse(typeof part === 'string' ? part : new TextDecoder().decode(part))
}

/** The attributes of every `tag` element, or of those inside `parent`. */
export function elementsOf(part: Uint8Array | undefined, tag: string, parent?: string): Attributes[] {
  const found: Attributes[] = []
  let inside = !parent
  walkXml(part, {
    open(name, attributes) {
      if (name === parent) inside = true
      if (name === tag && inside)
        found.push(
          Object.fromEntries(Object.entries(attributes()).map(([key, value]) => [localName(key), decode(value ?? '')])),
        )
    },
    close: (name) => name === parent,
  })
  return found
}

/** Gathers a cell's text from its runs, leaving out the phonetic guides of East Asian text. */
export class TextRuns {
  private gathered = ''
  /** Some writers give a cell both a value and inline text, which say the same. */
  private value = ''
  private inside = ''
  private inGuide = false

  mark(tag: string, opens: boolean): void {
    if (tag === 'v' && opens) this.value = ''
    if (tag === 't' || tag === 'v') this.inside = opens ? tag : ''
    else if (tag === 'rPh') this.inGuide = opens
  }

  add(text: string): void {
    if (this.inside === 'v') this.value += text
    else if (this.inside === 't' && !this.inGuide) this.gathered += text
  }

  take(prefer: 'text' | 'value' = 'text'): string {
    const text = prefer === 'text' ? this.gathered || this.value : this.value || this.gathered
    this.gathered = this.value = ''
    if (!text.includes('_x')) return text
    return text.replace(/_x([0-9A-F]{4})_/g, (_, code: string) => String.fromCharCode(parseInt(code, 16)))
  }
}
