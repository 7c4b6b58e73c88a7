import { computed, reactive, shallowRef, watch } from 'vue'
import type { PlannedDay } from '../../domain/model'
import { extraHeaders, guessArticleHeader } from '../../domain/sheets/articles'
import { afterHandingOut, changedSheets, digestOf, type SheetDigest } from '../../domain/sheets/changed-sheets'
import { driverSheetOf, type DriverSheet } from '../../domain/sheets/driver-sheet'
import { sheetsOf, type Sheets } from '../../domain/sheets/sheets'
import { usePlanStore } from '../state/plan-store'
import { useScenarioStore } from '../state/scenario-store'
import { useSettingsStore } from '../state/settings-store'
import type { HandoutDialog } from '../state/use-exports'
import { call } from '../transport'
import { messageOf, toast } from '../ui/feedback/toasts'
import { defaultNavigationApp } from './navigation'
import { defaultPrintOptions } from './print/print-job'

export interface HandoutSource extends Omit<HandoutDialog, 'kind'> {
  planned: PlannedDay
  date: string
}

/** What printing and sending to phones share: the drivers' sheets, their options, and which of them have changed. */
export function useHandout({ planned, date, since, ...source }: HandoutSource) {
  const settings = useSettingsStore()
  const plans = usePlanStore()
  const scenarioId = useScenarioStore().current?.id ?? ''

  const options = reactive({
    ...defaultPrintOptions(navigator.language),
    ...settings.values.printing,
    navigationApp:
      settings.values.printing?.navigationApp ?? defaultNavigationApp(navigator.language, settings.values.datum),
  })
  watch(options, () => settings.changeQuietly({ printing: { ...options, hiddenColumns: [...options.hiddenColumns] } }))

  const headers = extraHeaders(planned.day)
  const articleColumn = computed({
    get: () => {
      const chosen = options.articleColumn
      return chosen === '' || (chosen && headers.includes(chosen)) ? chosen : (guessArticleHeader(headers) ?? '')
    },
    set: (header) => (options.articleColumn = header),
  })

  function driverSheets({ day, vehicles }: Sheets): DriverSheet[] {
    const hiddenColumns = options.hiddenColumns.filter((header) => header !== articleColumn.value)
    return vehicles.map((sheet) => driverSheetOf(sheet, { day, date, hiddenColumns }))
  }
  const all = sheetsOf(planned)
  const sheets = computed(() => driverSheets(all))
  const handedOut = shallowRef(source.handedOut ?? (since && driverSheets(sheetsOf(since)).map(digestOf)))
  /** Undefined when there is nothing to compare with. */
  const changes = computed(() => handedOut.value && changedSheets(handedOut.value, sheets.value))

  async function store(digests: SheetDigest[]) {
    handedOut.value = digests
    try {
      await plans.flush()
      await call('handouts.save', { scenarioId, planId: plans.current?.id, sheets: digests })
    } catch (error) {
      toast(`Splitload could not note which sheets were handed out. ${messageOf(error)}`, { tone: 'warning' })
    }
  }

  return {
    options,
    headers,
    articleColumn,
    all,
    sheets,
    changes,
    hasChanged: (vehicle: number) => Boolean(changes.value?.changed.includes(vehicle)),
    note: (given: DriverSheet[]) => store(afterHandingOut(handedOut.value ?? [], sheets.value, given)),
    /** The drivers whose sheets no longer apply have been told. */
    forgetWithdrawn: () => store((handedOut.value ?? []).filter((own) => !changes.value?.withdrawn.includes(own))),
  }
}
