import { watch } from 'vue'
import { sameValue } from '../../domain/editing/day-changes'
import { importInto } from '../../domain/editing/order-edits'
import { depotsOf, type Day, type Scenario, type Site } from '../../domain/model'
import { otherDepot } from '../../domain/next-day/depot-warning'
import { unitInFiles, unitsForDay } from '../../domain/next-day/remembered'
import { orderLikeness } from '../../domain/parsing/import'
import { freeName, nameForDate } from '../state/names'
import { useNavigation } from '../state/navigation'
import { useScenarioStore } from '../state/scenario-store'
import { useSettingsStore } from '../state/settings-store'
import type { CallInput, CallResult } from '../transport'
import { toast } from '../ui/feedback/toasts'
import { formatCount, formatDistance } from '../ui/format'

export type Destination = 'new' | 'add' | 'replace'

/** What the file reader needs to know about the destination day. */
export function contextOf(destination: Destination, scenario?: Scenario): Omit<CallInput<'imports.preview'>, 'files'> {
  if (destination === 'new' || !scenario) return {}
  const { day, date } = scenario
  const adding = destination === 'add'
  // A day with a fleet keeps its units even when its orders are replaced, because the capacities use them.
  const { unit, volumeUnit } = adding || day.fleet.length > 0 ? day : { unit: '', volumeUnit: '' }
  const { remembered } = useSettingsStore()
  return {
    usualDepot: day.depot.position,
    knownDepots: depotsOf(day),
    positions: day.source.kind === 'matrix' ? 'optional' : 'required',
    existing: {
      orderIds: adding ? day.orders.map(({ id }) => id) : [],
      customers: adding ? day.customers : [],
      ...(adding && { likenesses: day.orders.map(orderLikeness), date }),
      unit: unitInFiles(unit, remembered),
      volumeUnit: unitInFiles(volumeUnit, remembered),
    },
  }
}

/** A file's depot becomes the usual one only if there is none yet, or if the user says so. */
function offerAsUsual({ depot, otherDepots }: Day, usual?: Site): void {
  const remember = () => useSettingsStore().remember({ depot, otherDepots })
  if (!usual?.position) return remember()
  const other = otherDepot(depot.position!, usual.position)
  if (!other) return
  const where = other.km === undefined ? '' : `, ${formatDistance(other.km)} from your usual one`
  const dismiss = toast(`This day starts at the file's own depot${where}. Later days keep the usual one.`, {
    tone: 'warning',
    action: { label: 'Make it the usual one', run: remember },
  })
  watch(() => useScenarioStore().openings, dismiss, { once: true })
}

/** The import has warned that it takes this for the usual depot's address, and need not do so again. */
function learnDepotAddress(address: string): void {
  const { remembered, remember } = useSettingsStore()
  const { depot } = remembered
  if (depot?.position && !depot.address && sameValue(depot.position, useScenarioStore().day?.depot.position))
    remember({ depot: { ...depot, address } })
}

export async function applyImport(result: CallResult<'imports.commit'>, destination: Destination): Promise<void> {
  const { skippedRows, notRemembered, date, dateSource: _, measure, bookChanges, ...read } = result
  const scenario = useScenarioStore()
  const { remembered, remember } = useSettingsStore()
  const orders = formatCount(read.orders.length, 'order')
  const rows = formatCount(skippedRows, 'row')
  const added = skippedRows > 0 ? `Added ${orders}, leaving out ${rows}` : `Added ${orders}`
  const imported = skippedRows > 0 ? `Imported ${orders}, leaving out ${rows}` : `Imported ${orders}`
  const message = destination === 'add' ? added : imported
  if (destination !== 'new' && scenario.current) {
    const { day, name, date: before } = scenario.current
    const units = unitsForDay(read, day, remembered)
    // A name that only gave the old date follows the new one.
    const heading =
      date && date !== before && destination === 'replace'
        ? { date, name: name === nameForDate(before) ? freeName(nameForDate(date), scenario.list) : name }
        : undefined
    scenario.changeThisDay(importInto(day, { ...read, ...units }, destination), message, bookChanges, heading)
  } else {
    const { openings } = scenario
    await scenario.create({ date, day: read })
    if (scenario.openings === openings)
      throw new Error('The orders were not imported, since the open scenario has unsaved work.')
    toast(message, { tone: 'success' })
  }
  if (destination !== 'add' && measure !== remembered.measure) remember({ measure })
  if (read.depot?.position && scenario.day) offerAsUsual(scenario.day, remembered.depot)
  else if (read.depot?.address) learnDepotAddress(read.depot.address)
  if (destination !== 'add') useNavigation().view = 'orders'
  if (notRemembered) toast(`The customer book was not updated. ${notRemembered}`, { tone: 'warning' })
}
