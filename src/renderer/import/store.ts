import { defineStore } from 'pinia'
import { computed, ref, shallowRef } from 'vue'
import { InputError } from '../../domain/input-error'
import type { Question } from '../../domain/customers/questions'
import { emptyDay, type Day, type Position } from '../../domain/model'
import { fileTooLarge, MAX_FILE_BYTES, type FileOptions, type ImportPreview } from '../../domain/parsing/import'
import { runCommand } from '../state/commands'
import { isFirstMorning } from '../state/essentials'
import { today } from '../state/names'
import { useScenarioStore } from '../state/scenario-store'
import { useSettingsStore } from '../state/settings-store'
import { call, type CallInput } from '../transport'
import { confirm, toast, useTask } from '../ui'
import { contextOf, applyImport, type Destination } from './destination'
import { fixCount, type Change } from './file-options'

interface OpenFile {
  id: string
  name: string
  options: FileOptions
}

export const ALL_DAYS = 'all'

/** One import, from the chosen files to the orders in a scenario. */
export const useImportStore = defineStore('import', () => {
  const scenario = useScenarioStore()
  const open = ref(false)
  const files = shallowRef<OpenFile[]>([])
  /** Which file's settings and rows are shown. */
  const shown = ref(0)
  const preview = shallowRef<ImportPreview>()
  const destination = ref<Destination>('new')
  const placed = shallowRef(new Map<string, Position>())
  const answers = shallowRef(new Map<string, string | undefined>())
  const skipBadRows = ref(false)
  const withoutPositions = ref(false)
  /** The date that the user has picked, or `ALL_DAYS`. */
  const day = ref<string>()
  const typedDate = ref<string>()
  /** The date of a new scenario. */
  const date = computed({
    get: () => typedDate.value ?? preview.value?.date ?? today(),
    set: (typed) => (typedDate.value = typed),
  })
  const asksForDay = computed(() => day.value !== undefined || (preview.value?.dates.length ?? 0) > 1)
  const hasOpenQuestion = computed(() => preview.value?.questions.some((each) => each.answer === undefined) ?? false)
  let turn = 0

  const request = (): CallInput<'imports.preview'> => ({
    files: files.value.map(({ id, options }) => ({ id, options })),
    placed: [...placed.value],
    answers: [...answers.value].filter((pair): pair is [string, string] => pair[1] !== undefined),
    placeByAddress: true,
    skipBadRows: skipBadRows.value,
    ...(day.value !== ALL_DAYS && { date: day.value }),
    ...contextOf(destination.value, scenario.current),
    ...(withoutPositions.value && { positions: 'optional' }),
  })

  /** Runs `prepare`, then reads the files again. Only the latest reading is shown. */
  const reading = useTask(async (prepare?: () => Promise<unknown>) => {
    try {
      await prepare?.()
    } finally {
      const mine = ++turn
      const result = files.value.length > 0 ? await call('imports.preview', request()) : undefined
      if (mine === turn) preview.value = result
    }
  })

  const committing = useTask(async () => {
    const result = await call('imports.commit', request())
    await applyImport(destination.value === 'new' ? { ...result, date: date.value } : result, destination.value)
    close()
    if (scenario.day && isFirstMorning(scenario.day)) runCommand('solve')
  })

  function refresh(prepare?: () => Promise<unknown>) {
    committing.error.value = undefined
    return reading.run(prepare)
  }

  function start() {
    if (open.value) return
    open.value = true
    destination.value = scenario.day?.orders.length === 0 ? 'replace' : 'new'
  }

  function add(chosen: File[]) {
    start()
    return refresh(async () => {
      for (const file of chosen.filter(({ size }) => size <= MAX_FILE_BYTES)) {
        const { id } = await call('imports.open', { name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) })
        if (!open.value) return call('imports.close', { ids: [id] })
        files.value = [...files.value, { id, name: file.name, options: {} }]
      }
      const tooLarge = chosen.filter(({ size }) => size > MAX_FILE_BYTES)
      if (tooLarge.length > 0) throw new InputError(tooLarge.map(({ name }) => fileTooLarge(name)))
    })
  }

  function remove(index: number) {
    const { id } = files.value[index]
    files.value = files.value.toSpliced(index, 1)
    preview.value = undefined
    day.value = undefined
    shown.value = 0
    return refresh(() => call('imports.close', { ids: [id] }))
  }

  /** The first change starts from what was remembered for the layout. */
  function change(index: number, how: Change) {
    const file = files.value[index]
    const inForce = Object.keys(file.options).length > 0 ? file.options : (preview.value?.files[index]?.options ?? {})
    files.value = files.value.with(index, { ...file, options: how(inForce) })
    return refresh()
  }

  /** Makes the map that a file's header names the user's own, so that the depot and later positions match the file. */
  function adoptDatum(index: number) {
    const datum = preview.value?.files[index]?.suggestedDatum
    if (!datum) return
    toast('Positions that you import or paste are converted from now on. You can change this under Settings.')
    return refresh(() => useSettingsStore().chooseDatum(datum))
  }

  function forgetLayout(index: number) {
    const file = files.value[index]
    files.value = files.value.with(index, { ...file, options: {} })
    return refresh(() => call('imports.forgetLayout', { id: file.id }))
  }

  function choose(choices: {
    destination?: Destination
    skipBadRows?: boolean
    withoutPositions?: boolean
    day?: string
  }) {
    day.value = choices.day ?? day.value
    if (choices.day) typedDate.value = undefined
    destination.value = choices.destination ?? destination.value
    skipBadRows.value = choices.skipBadRows ?? skipBadRows.value
    withoutPositions.value = choices.withoutPositions ?? withoutPositions.value
    return refresh()
  }

  function place(positions: ReadonlyMap<string, Position>) {
    placed.value = new Map([...placed.value, ...positions])
    return refresh()
  }

  function answer(questions: Question[], given: string | undefined) {
    answers.value = new Map([...answers.value, ...questions.map(({ key }) => [key, given] as const)])
    return refresh()
  }

  function close() {
    const ids = files.value.map(({ id }) => id)
    open.value = skipBadRows.value = withoutPositions.value = false
    files.value = []
    preview.value = undefined
    turn++
    placed.value = new Map()
    answers.value = new Map()
    day.value = typedDate.value = undefined
    shown.value = 0
    return refresh(() => call('imports.close', { ids }))
  }

  async function cancel() {
    const hasWork =
      placed.value.size + answers.value.size > 0 || files.value.some(({ options }) => fixCount(options) > 0)
    const message = 'Your fixes, your answers and the customers you placed will be lost.'
    if (!hasWork || (await confirm({ title: 'Leave this import?', message, action: 'Leave', danger: true }))) close()
  }

  /** What a map should show around the customers that are being placed. */
  const mapDay = computed((): Day => {
    const usual = destination.value === 'new' ? scenario.rememberedDay() : (scenario.day ?? emptyDay())
    const { depot = usual.depot, otherDepots } = preview.value?.depot ? preview.value : usual
    return { ...emptyDay(), depot, otherDepots, customers: preview.value?.somePlaced ?? [] }
  })

  return {
    open,
    files,
    shown,
    preview,
    destination,
    skipBadRows,
    withoutPositions,
    day,
    date,
    asksForDay,
    hasOpenQuestion,
    mapDay,
    busy: reading.busy,
    committing: committing.busy,
    error: computed(() => committing.error.value ?? reading.error.value),
    ready: computed(
      () =>
        preview.value?.errors === 0 &&
        !hasOpenQuestion.value &&
        (destination.value !== 'new' || /^(?:19[7-9]|[2-9]\d\d)\d-/.test(date.value)) &&
        !reading.busy.value &&
        (!asksForDay.value || day.value !== undefined),
    ),
    add,
    remove,
    change,
    adoptDatum,
    forgetLayout,
    choose,
    place,
    answer,
    commit: committing.run,
    cancel,
  }
})
