import type { PlannedDay } from '../../../domain/model'
import { changedSheets, digestOf, type SheetChanges } from '../../../domain/sheets/changed-sheets'
import { sheetsOf, type Sheets, type VehicleSheet } from '../../../domain/sheets/sheets'
import { useScenarioStore } from '../../state/scenario-store'
import { useSettingsStore } from '../../state/settings-store'

/** Sheets are reprinted on the day, so only the last few scenarios are worth remembering. */
const SCENARIOS_KEPT = 5

/** What the open scenario's sheets said when they were last printed. */
export function usePrinted() {
  const settings = useSettingsStore()
  const scenarioId = useScenarioStore().current?.id ?? ''
  const all = () => settings.values.printed ?? []
  const own = () => all().find((entry) => entry.scenarioId === scenarioId)?.sheets

  /** Undefined when there is nothing to compare with. */
  function changesIn(sheets: Sheets, since?: PlannedDay): SheetChanges | undefined {
    const earlier = own() ?? (since && sheetsOf(since).vehicles.map(digestOf))
    return earlier && changedSheets(earlier, sheets)
  }

  function note(printed: VehicleSheet[], withdrawn: number[] = []) {
    const replaced = [...withdrawn, ...printed.map(({ route }) => route.vehicle)]
    const sheets = [...(own() ?? []).filter(({ vehicle }) => !replaced.includes(vehicle)), ...printed.map(digestOf)]
    const others = all().filter((entry) => entry.scenarioId !== scenarioId)
    void settings.changeQuietly({ printed: [...others, { scenarioId, sheets }].slice(-SCENARIOS_KEPT) })
  }

  return { changesIn, note }
}
