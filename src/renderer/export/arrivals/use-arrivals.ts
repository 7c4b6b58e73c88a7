import { computed, ref, watch } from 'vue'
import { arrivalsOf, DEFAULT_WIDTH } from '../../../domain/sheets/arrival-windows'
import { fileNameOf } from '../../../domain/sheets/file-name'
import { sheetsOf } from '../../../domain/sheets/sheets'
import { search } from '../../customers/search'
import { useSettingsStore } from '../../state/settings-store'
import { useExports } from '../../state/use-exports'
import { call, copyText } from '../../transport'
import { toast } from '../../ui/feedback/toasts'
import { useTask } from '../../ui/use-task'
import type { HandoutSource } from '../use-handout'
import { arrivalRow, arrivalTable, defaultTemplate, templateFault, type ArrivalRow } from './arrival-rows'

export function useArrivals({ planned, date }: HandoutSource) {
  const settings = useSettingsStore()
  const exports = useExports()
  const sheets = sheetsOf(planned)
  const usual = defaultTemplate(
    sheets.vehicles.every(({ route }) => route.name) && Boolean(planned.day.drivers?.length),
  )

  const width = ref<number | undefined>(settings.values.arrivals?.width ?? DEFAULT_WIDTH)
  const template = ref(settings.values.arrivals?.template ?? usual)
  const fault = computed(() => templateFault(template.value))
  watch([width, template], () => {
    const own = [usual, ''].includes(template.value.trim()) ? undefined : template.value
    void settings.changeQuietly({ arrivals: { width: width.value ?? DEFAULT_WIDTH, template: own } })
  })

  const arrivals = computed(() => arrivalsOf(sheets, width.value ?? DEFAULT_WIDTH))
  const rows = computed(() =>
    arrivals.value.map((arrival) => arrivalRow(arrival, date, template.value.trim() || usual)),
  )
  const query = ref('')
  const shown = computed(() =>
    search(rows.value, query.value, ({ id, customer, address, phone, orders }) => [
      { id: `${id}\n${orders}`, name: customer, address, phone },
    ]),
  )

  /** A dispatcher copies many messages in a row, so the plan is asked about once. */
  let agreed = false
  async function copy({ customer, message }: ArrivalRow) {
    if (!(agreed ||= await exports.mayHandOut('Copy'))) return
    if (await copyText(message)) toast(`Copied the message for ${customer}`, { tone: 'success' })
    else toast('The browser did not allow copying. Export the messages instead.', { tone: 'warning' })
  }

  const exporting = useTask(async () => {
    if (!(await exports.mayHandOut('Export'))) return
    const table = { name: exports.title, rows: arrivalTable(rows.value), csvStyle: exports.csvStyle }
    const { bytes } = await call('exports.table', table)
    await exports.save({ fileName: fileNameOf(exports.title, ['arrival windows'], '.csv'), bytes })
  })

  return { width, template, usual, fault, query, shown, copy, ...exporting }
}
