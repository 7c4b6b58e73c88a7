import { computed, ref, shallowRef, watch } from 'vue'
import { renameDepot } from '../../domain/editing/depot-edits'
import { InputError, type InputProblem } from '../../domain/input-error'
import { fileTooLarge, MAX_FILE_BYTES, type InputFile } from '../../domain/parsing/import'
import { useScenarioStore } from '../state/scenario-store'
import { call, type CallResult } from '../transport'
import { chooseFile } from '../transport/browser-files'
import { useTask } from '../ui/use-task'
import { matrixCoverage } from './sources'

async function chooseTable(): Promise<InputFile | undefined> {
  const file = await chooseFile(['csv', 'tsv', 'txt', 'xlsx'])
  if (file && file.size > MAX_FILE_BYTES) throw new InputError([fileTooLarge(file.name)])
  return file && { name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) }
}

/** The day's matrix: what it covers, and the choice of its two files. */
export function useMatrixImport() {
  const scenario = useScenarioStore()
  const source = computed(() => (scenario.day?.source.kind === 'matrix' ? scenario.day.source : undefined))
  const matrix = shallowRef<CallResult<'roads.describeMatrix'>>()
  const warnings = shallowRef<InputProblem[]>([])
  /** Times are read together with their distances, so that file is held while this view is open. */
  const distances = shallowRef<InputFile>()
  const reading = ref(false)

  const describing = useTask(async () => {
    matrix.value = undefined
    matrix.value = source.value && (await call('roads.describeMatrix', { tableId: source.value.tableId }))
  })
  watch(source, describing.run, { immediate: true })

  const importing = useTask(async (part: 'distances' | 'times') => {
    const file = await chooseTable()
    if (!file) return
    const files =
      part === 'times' && distances.value ? { distances: distances.value, times: file } : { distances: file }
    reading.value = true
    const result = await call('roads.importMatrix', files).finally(() => (reading.value = false))
    distances.value = files.distances
    warnings.value = result.warnings
    scenario.changeDay({ source: result.source })
  })

  return {
    source,
    matrix,
    warnings,
    reading,
    takesTimes: computed(() => distances.value !== undefined),
    error: computed(() => importing.error.value ?? describing.error.value),
    coverage: computed(() => scenario.day && matrix.value && matrixCoverage(scenario.day, matrix.value.sites)),
    choose: importing.run,
    nameDepot: (id?: string) => id && scenario.day && scenario.changeDay(renameDepot(scenario.day, 0, id)),
  }
}
