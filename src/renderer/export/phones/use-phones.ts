import { zipSync } from 'fflate'
import { computed, ref } from 'vue'
import { vehicleName } from '../../../domain/model'
import type { DriverSheet } from '../../../domain/sheets/driver-sheet'
import { fileNameOf } from '../../../domain/sheets/file-name'
import { vehicleTitle } from '../../../domain/sheets/sheet-text'
import { stopsOf } from '../../../domain/sheets/sheets'
import { useExports } from '../../state/use-exports'
import { copyText } from '../../transport'
import { toast } from '../../ui/feedback/toasts'
import { useTask } from '../../ui/use-task'
import { useHandout, type HandoutSource } from '../use-handout'
import { messageOf } from './message'
import { pageOf } from './page'
import { phoneSheetOf } from './phone-sheet'

/** The number keeps two drivers of one name apart, and the date today's page from yesterday's in a chat. */
export const pageFileName = ({ heading: { vehicle, name, date } }: DriverSheet): string =>
  fileNameOf(name ?? 'Route', [`vehicle ${vehicle}`, date], '.html')

export function usePhones(source: HandoutSource) {
  const exports = useExports()
  const handout = useHandout(source)
  const { options, articleColumn, sheets, changes, hasChanged } = handout

  const vehicle = ref(source.firstChoice ?? changes.value?.changed.at(0) ?? sheets.value[0].route.vehicle)
  const sheet = computed(() => sheets.value.find(({ route }) => route.vehicle === vehicle.value)!)
  const drivers = computed(() =>
    sheets.value.map((own) => ({
      vehicle: own.route.vehicle,
      title: vehicleTitle(own.heading),
      isDue: hasChanged(own.route.vehicle),
      isFinished: stopsOf(own).every(({ done }) => done),
    })),
  )

  const linesOf = (own: DriverSheet) =>
    phoneSheetOf(source.planned.day, own, { ...options, articleColumn: articleColumn.value })
  const fileOf = (own: DriverSheet) => ({
    fileName: pageFileName(own),
    bytes: new TextEncoder().encode(pageOf(linesOf(own))),
  })
  const message = computed(() => messageOf(linesOf(sheet.value)))

  const { run, error } = useTask(async (verb: 'Copy' | 'Save', given: DriverSheet[], give: () => Promise<boolean>) => {
    const vehicles = given.map(({ route }) => route.vehicle)
    if ((await exports.mayHandOut(verb, vehicles)) && (await give())) await handout.note(given)
  })

  async function copy() {
    const copied = await copyText(message.value)
    if (copied) toast(`Copied the message for ${vehicleName(sheet.value.route)}`, { tone: 'success' })
    else toast('The browser did not allow copying. Select the message, and copy it yourself.', { tone: 'warning' })
    return copied
  }

  function saveAll() {
    const pages = Object.fromEntries(sheets.value.map(fileOf).map(({ fileName, bytes }) => [fileName, bytes]))
    return exports.save({ fileName: fileNameOf(exports.title, ['phone pages'], '.zip'), bytes: zipSync(pages) })
  }

  return {
    ...handout,
    vehicle,
    drivers,
    message,
    error,
    copyMessage: () => run('Copy', [sheet.value], copy),
    savePage: () => run('Save', [sheet.value], () => exports.save(fileOf(sheet.value))),
    saveAllPages: () => run('Save', sheets.value, saveAll),
  }
}
