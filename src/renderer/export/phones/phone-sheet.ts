/** A driver's sheet as the lines that a phone shows. The page and the message only lay these out. */
import { sum } from '../../../domain/collections'
import { formatClock, formatDuration, isListOfStops, shownOrderId, siteLabel } from '../../../domain/model'
import type { Day, OrderType, Site } from '../../../domain/model'
import { phoneNumbersIn } from '../../../domain/parsing/phone'
import type { DriverSheet } from '../../../domain/sheets/driver-sheet'
import type { NavigationApp, PrintOptions } from '../../../domain/sheets/exports'
import { pauseText, tripTitle, vehicleTitle, windowsText } from '../../../domain/sheets/sheet-text'
import { isPause, stepsOf, stopsOf, timeOf } from '../../../domain/sheets/sheets'
import type { Pause, TripSheet, Visit } from '../../../domain/sheets/sheets'
import { formatAction } from '../../map/scene/order-shares'
import { formatCount, formatDate, formatQuantity } from '../../ui/format'
import { navigationLink } from '../navigation'
import { depotAction, doneText, surplusText } from '../print/sheet-facts'
import { linesOf, remarksOn } from '../print/stop-lines'

export interface PhoneOptions extends Pick<PrintOptions, 'articleColumn' | 'hiddenColumns'> {
  navigationApp: NavigationApp
}

export interface Job {
  type: OrderType
  /** Such as "Drop 12 crates". */
  action: string
  article: string
  details: string
}

export interface PhoneStep {
  /** Absent for the depot, a break or a reload. */
  stop?: number
  time: string
  title: string
  address?: string
  hours?: string
  /** As the user wrote it. */
  phone?: string
  /** What can be dialled, including the orders' own numbers. */
  numbers: string[]
  jobs: Job[]
  notes: string[]
  warnings: string[]
  link?: string
}

export interface PhoneSheet {
  title: string
  summary: string
  trips: { title: string; remarks: string[]; steps: PhoneStep[] }[]
}

const BARE = { numbers: [], jobs: [], notes: [], warnings: [] }
const FERRY = 'By ferry: check its times'

const warningsAt = ({ byFerry, brokenRules }: Visit) => [...(byFerry ? [FERRY] : []), ...brokenRules]

const pauseStep = (pause: Pause): PhoneStep => ({ ...BARE, time: formatClock(pause.start), title: pauseText(pause) })

function depotStep(day: Day, visit: Visit, from: Site, { navigationApp }: PhoneOptions): PhoneStep {
  const { kind, site, atDepot, load } = visit
  const isElsewhere = kind === 'end' && atDepot && site !== from
  return {
    ...BARE,
    time: formatClock(timeOf(visit)),
    title: `${depotAction(visit, from)} ${siteLabel(site)}`,
    address: isElsewhere ? site.address : undefined,
    notes: load > 0 ? [`On board: ${formatQuantity(load, day.unit)}`] : [],
    warnings: warningsAt(visit),
    link: kind === 'end' && atDepot ? navigationLink(navigationApp, [site]) : undefined,
  }
}

function stopStep(day: Day, visit: Visit, options: PhoneOptions): PhoneStep {
  const { number, site, wait } = visit
  const { lines, notes } = linesOf(day, visit, options)
  const phones = [site.phone, ...lines.map(({ order }) => order.phone)]
  return {
    stop: number,
    time: formatClock(timeOf(visit)),
    title: siteLabel(site),
    address: site.address,
    hours: [windowsText(site) && `Open ${windowsText(site)}`, wait >= 0.5 && `Wait ${formatDuration(wait)}`]
      .filter(Boolean)
      .join(' · '),
    phone: site.phone,
    numbers: [...new Set(phones.flatMap((phone) => phoneNumbersIn(phone)))],
    jobs: lines.map((line) => ({
      type: line.order.type,
      action: formatAction(line, day),
      article: line.article,
      details: [shownOrderId(day, line.order), line.details].filter(Boolean).join(' · '),
    })),
    notes,
    warnings: [...remarksOn(day, visit), ...warningsAt(visit)],
    link: navigationLink(options.navigationApp, [site]),
  }
}

function stepsAhead(day: Day, trip: TripSheet, options: PhoneOptions): PhoneStep[] {
  return stepsOf(trip)
    .filter(({ done }) => !done)
    .map((step) => {
      if (isPause(step)) return pauseStep(step)
      return step.kind === 'stop' ? stopStep(day, step, options) : depotStep(day, step, trip.visits[0].site, options)
    })
}

export function phoneSheetOf(day: Day, sheet: DriverSheet, options: PhoneOptions): PhoneSheet {
  const { heading, route, departure, back, trips } = sheet
  const open = sum(stopsOf(sheet), ({ done }) => Number(!done))
  const summary = [
    formatDate(heading.date),
    heading.type,
    `${formatClock(departure)}–${formatClock(back)}`,
    route.now === undefined ? formatCount(open, 'stop') : formatCount(open, 'stop left', 'stops left'),
    route.now !== undefined && `As of ${formatClock(route.now)}`,
  ]
  return {
    title: vehicleTitle(heading),
    summary: summary.filter(Boolean).join(' · '),
    trips: trips.map((trip) => ({
      title: tripTitle(sheet, trip),
      remarks: [doneText(trip), !trip.visits.at(-1)!.done && !isListOfStops(day) && surplusText(day, trip)].filter(
        (text): text is string => Boolean(text),
      ),
      steps: stepsAhead(day, trip, options),
    })),
  }
}
