/** HTML that `html` made, and so is safe to put into more. */
export class Markup {
  constructor(readonly text: string) {}
}

type Value = Markup | string | number | false | undefined | Value[]

function textOf(value: Value): string {
  if (value instanceof Markup) return value.text
  if (Array.isArray(value)) return value.map(textOf).join('')
  if (value === false || value === undefined) return ''
  return String(value)
    .toWellFormed()
    .replace(/[&<>"']/g, (sign) => `&#${sign.charCodeAt(0)};`)
}

/** A template whose values are all escaped, in text and in quoted attributes. Its own indentation is left out. */
export const html = (parts: TemplateStringsArray, ...values: Value[]): Markup =>
  new Markup(parts.map((part, place) => part.replace(/\s*\n\s*/g, ' ') + textOf(values[place])).join(''))
