import { defineStore } from 'pinia'
import { computed, ref, shallowRef } from 'vue'
import type { PlannedDay } from '../../domain/model'
import type { SheetDigest } from '../../domain/sheets/changed-sheets'
import { SCENARIO_EXTENSION, type ExportedFile, type PlanFormat } from '../../domain/sheets/exports'
import { call, saveFile } from '../transport'
import { chooseFile } from '../transport/browser-files'
import { confirm } from '../ui/dialogs/confirm'
import { toast, toastError } from '../ui/feedback/toasts'
import { useCsvStyle } from './csv-style'
import { questionBefore, type Handout } from './export-warnings'
import { usePlanStore } from './plan-store'
import { useScenarioStore } from './scenario-store'
import { useSolveStore } from './solve-store'

export interface HandoutDialog {
  kind: 'print' | 'phones' | 'arrivals'
  firstChoice?: number
  /** What the drivers hold. Absent if nothing was handed out. */
  handedOut?: SheetDigest[]
  /** The plan that re-planning started from. Without `handedOut`, its sheets count as handed out. */
  since?: PlannedDay
}

/** Exporting and printing. Each action reports its own outcome. */
export const useExports = defineStore('exports', () => {
  const scenarios = useScenarioStore()
  const plans = usePlanStore()
  const solving = useSolveStore()
  const csvStyle = useCsvStyle()
  const running = ref(0)
  const dialog = shallowRef<HandoutDialog>()

  /** Undefined while a search shows other routes, since an export must match the screen. */
  const planned = computed(() => (solving.shown === plans.current ? plans.current : undefined))
  const title = computed(() =>
    [scenarios.current?.name, planned.value?.draft ? '' : planned.value?.name].filter(Boolean).join(', '),
  )

  async function attempt(work: () => Promise<unknown>) {
    running.value++
    await work().catch(toastError)
    running.value--
  }

  async function save({ fileName, bytes }: ExportedFile) {
    const saved = await saveFile({ fileName, bytes })
    if (saved) toast(`Exported ${fileName}`, { tone: 'success' })
    return saved
  }

  async function open(wanted: HandoutDialog) {
    const scenarioId = scenarios.current?.id
    if (!planned.value || !scenarioId) return
    // Without the record, every sheet is offered.
    const handout = await call('handouts.get', { scenarioId }).catch(toastError)
    if (planned.value && scenarioId === scenarios.current?.id) dialog.value = { ...wanted, handedOut: handout?.sheets }
  }

  async function mayHandOut(verb: Handout['verb'], vehicles?: number[]): Promise<boolean> {
    if (!planned.value) return false
    const question = questionBefore(planned.value, { verb, vehicles, outOfDate: plans.outOfDate, real: scenarios.day })
    return !question || confirm(question)
  }

  async function exportPlan(format: PlanFormat, vehicle?: number) {
    if (!planned.value) return
    const request = { planned: planned.value, format, vehicle, title: title.value, csvStyle: csvStyle.value }
    if (await mayHandOut('Export', vehicle === undefined ? undefined : [vehicle]))
      await attempt(async () => save(await call('exports.plan', request)))
  }

  const exportScenario = () =>
    attempt(async () => {
      if (!scenarios.current) return
      const open = plans.current
      const openPlan = open && { id: open.id, name: open.name, draft: open.draft, planned: open }
      const file = await call('exports.scenario', { scenario: scenarios.current, openPlan })
      await save(file)
      if (!file.complete)
        toast('The saved plans could not be read, so the file holds only what is on screen.', { tone: 'warning' })
    })

  async function importScenario(given?: File) {
    const file = given ?? (await chooseFile([SCENARIO_EXTENSION.slice(1)]))
    if (!file) return
    await attempt(async () => {
      const bytes = new Uint8Array(await file.arrayBuffer())
      const { id, name, day } = await call('exports.importScenario', { fileName: file.name, bytes })
      await scenarios.open(id)
      toast(`Imported ${name}`, { tone: 'success' })
      // The address comes from someone else's file, so tell the user about it.
      if (day.source.kind === 'osrm')
        toast(
          `This scenario sends its positions to the routing server at ${day.source.url}. Change that under Set-up.`,
          { tone: 'warning' },
        )
    })
  }

  return {
    planned,
    title,
    csvStyle,
    dialog,
    busy: computed(() => running.value > 0),
    print: (firstChoice?: number) => open({ kind: 'print', firstChoice }),
    printChanged: (since: PlannedDay) => open({ kind: 'print', since }),
    sendToPhones: (firstChoice?: number) => open({ kind: 'phones', firstChoice }),
    showArrivals: () => void (dialog.value = planned.value && { kind: 'arrivals' }),
    save,
    mayHandOut,
    exportPlan,
    exportScenario,
    importScenario,
  }
})
