import type { PrintJob } from './print-job'

export const pageNameOf = (vehicle?: number): string => (vehicle === undefined ? 'overview' : `vehicle-${vehicle}`)

const FOOTER_STYLE = 'font: 7pt Inter, system-ui, sans-serif; color: #4f5866; vertical-align: top; padding-top: 2mm'

/**
 * Each vehicle has a named page, whose footer says whose a loose second sheet is. No user's text goes into these rules.
 * The empty top box keeps a browser from printing its own header there.
 */
export function pageRules({ paper, date, sheets }: PrintJob): string {
  const footer = (text: string) => `@bottom-left { content: '${text} · ${date}'; ${FOOTER_STYLE} }`
  return [
    `@page { size: ${paper}; margin: 10mm 12mm 12mm; @top-left { content: '' }`,
    `  @bottom-right { content: 'Page ' counter(page) ' of ' counter(pages); ${FOOTER_STYLE} } }`,
    `@page ${pageNameOf()} { ${footer('Overview')} }`,
    ...sheets.vehicles.map(
      ({ route }) => `@page ${pageNameOf(route.vehicle)} { ${footer(`Vehicle ${route.vehicle}`)} }`,
    ),
  ].join('\n')
}
