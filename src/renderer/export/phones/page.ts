import { html, Markup } from './markup'
import styles from './page.css?raw'
import type { Job, PhoneSheet, PhoneStep } from './phone-sheet'

const STYLES = new Markup(`<style>${styles.replace(/\s+/g, ' ').replace(/ ?([{};]) ?/g, '$1')}</style>`)

const paragraphs = (kind: string, texts: (string | undefined)[]) =>
  texts.filter(Boolean).map((text) => html`<p class="${kind}">${text}</p>`)

const jobMarkup = ({ type, action, article, details }: Job) =>
  html`<label class="${type}">
    <input type="checkbox" /><span><b>${action}</b> <bdi>${article}</bdi><small>${details}</small></span>
  </label>`

/** Directions open beside the page, which would lose its ticks if it were left. */
function linksMarkup({ link, numbers }: PhoneStep) {
  const links = [
    ...(link ? [html`<a class="navigate" href="${link}" target="_blank" rel="noreferrer">Navigate</a>`] : []),
    ...numbers.map((number) => html`<a href="tel:${number}">${numbers.length > 1 ? `Call ${number}` : 'Call'}</a>`),
  ]
  return links.length > 0 && html`<div class="links">${links}</div>`
}

function stepMarkup(step: PhoneStep) {
  const { stop, time, title, address, hours, phone, jobs, notes, warnings } = step
  const heading =
    stop === undefined
      ? html`<p>${title}</p>`
      : html`<b class="number">${stop}</b>
          <h2>${title}</h2>`
  const body = [
    paragraphs('address', [address]),
    paragraphs('soft', [hours, phone]),
    paragraphs(stop === undefined ? 'soft' : 'note', notes),
    paragraphs('warning', warnings),
    jobs.map(jobMarkup),
    linksMarkup(step),
  ]
  return html`<section class="${stop === undefined ? 'between' : 'stop'}">
    <header>${heading}<b>${time}</b></header>
    ${body}
  </section>`
}

/** One file that needs no script and no network, and by its own policy may use neither. */
export function pageOf({ title, summary, trips }: PhoneSheet): string {
  const body = trips.map(({ title, remarks, steps }) => [
    title && html`<h2 class="trip">${title}</h2>`,
    paragraphs('soft', remarks),
    steps.map(stepMarkup),
  ])
  return html`<!doctype html>
    <html lang="en">
      <head>
        <meta charset="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <meta name="format-detection" content="telephone=no" />
        <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'" />
        <title>${title}</title>
        ${STYLES}
      </head>
      <body>
        <main>
          <h1>${title}</h1>
          <p class="soft">${summary}</p>
          ${body}
        </main>
      </body>
    </html>`.text
}
