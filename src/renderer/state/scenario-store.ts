import { defineStore } from 'pinia'
import { computed, ref, shallowRef } from 'vue'
import { reversed, type BookChange } from '../../domain/customers/book-changes'
import type { CustomerEdit } from '../../domain/customers/edits'
import { DEFAULT_SEARCH, type Day, type Scenario, type SearchSettings } from '../../domain/model'
import { completeDay, rememberable } from '../../domain/next-day/remembered'
import { call, type ScenarioEntry } from '../transport'
import { toast } from '../ui/feedback/toasts'
import { createAutosave } from './autosave'
import { useBookStore } from './book-store'
import { createHistory } from './history'
import { freeName, nameForDate, today } from './names'
import { useSettingsStore } from './settings-store'
import { isFailure } from './uncaught'
import { mayLeave } from './unsaved-work'

const UNDO_STEPS = 100

type Heading = Pick<Scenario, 'name' | 'date'>

/** Holds only the parts of the day, and the entries of the customer book, that it changed. */
interface Step {
  before: Partial<Day>
  after: Partial<Day>
  book: BookChange[]
  usual: boolean
  heading?: { before: Heading; after: Heading }
}

/** The open scenario. Every change to it is saved at once. */
export const useScenarioStore = defineStore('scenario', () => {
  const settings = useSettingsStore()
  const book = useBookStore()
  const current = shallowRef<Scenario>()
  const list = shallowRef<ScenarioEntry[]>([])
  /** Incremented whenever a scenario is opened or closed, but not when the open one changes. */
  const openings = ref(0)
  /** Undefined until the scenario has been saved successfully. */
  let stored: Pick<Scenario, 'id' | 'revision'> | undefined
  let dismissUndo = () => {}

  const autosave = createAutosave(async ({ name, date, day, search }: Scenario) => {
    const content = { name, date, day, search }
    if (stored) stored.revision = (await call('scenarios.save', { ...stored, ...content })).revision
    else {
      const { id, revision } = await call('scenarios.create', content)
      stored = { id, revision }
      current.value &&= { ...current.value, id }
      await call('settings.set', { lastScenarioId: id })
    }
  })
  const flushes = [autosave.flush]
  const history = createHistory<Step>(UNDO_STEPS)

  function show(scenario: Scenario | undefined, isStored = true) {
    autosave.discard()
    history.clear()
    dismissUndo()
    stored = scenario && isStored ? { id: scenario.id, revision: scenario.revision } : undefined
    current.value = scenario
    openings.value++
    if (scenario && !isStored) autosave.save(scenario)
  }

  function change(patch: Partial<Pick<Scenario, 'name' | 'date' | 'day' | 'search'>>) {
    if (!current.value) throw new Error('No scenario is open')
    current.value = { ...current.value, ...patch }
    autosave.save(current.value)
  }

  function applyToDay(patch: Partial<Day>, usual: boolean) {
    if (!current.value) throw new Error('No scenario is open')
    const before = current.value.day
    dismissUndo()
    if (Object.keys(patch).length === 0) return
    change({ day: { ...before, ...patch } })
    if (usual) settings.remember(rememberable(before, current.value.day, settings.remembered))
  }

  /** With a message, the change is announced and can be undone. A `usual` set-up carries over to new days. */
  function changeDay(
    patch: Partial<Day>,
    undoMessage?: string,
    usual = true,
    bookChanges: BookChange[] = [],
    renamed?: Heading,
  ) {
    const before = Object.fromEntries(
      (Object.keys(patch) as (keyof Day)[]).map((part) => [part, current.value?.day[part]]),
    )
    const heading = renamed &&
      current.value && { before: { name: current.value.name, date: current.value.date }, after: renamed }
    if (undoMessage && current.value) history.record({ before, after: patch, book: bookChanges, usual, heading })
    // Undoing an earlier change to the same part would silently drop this one.
    else history.forget(({ after }) => Object.keys(patch).some((part) => part in after))
    applyToDay(patch, usual)
    if (renamed) change(renamed)
    if (undoMessage) dismissUndo = toast(undoMessage, { action: { label: 'Undo', run: undo } })
  }

  /** Changes the day and the customer book as one step. */
  function changeCustomers(edit: CustomerEdit, undoMessage: string) {
    changeDay(edit.day, undoMessage, false, edit.book)
    book.change(edit.book)
  }

  function replay(step: Step, from: 'before' | 'after', to: 'before' | 'after') {
    applyToDay(step[to], step.usual)
    book.change(to === 'before' ? reversed(step.book) : step.book)
    // A name or date that was typed since then stays.
    for (const part of ['name', 'date'] as const)
      if (step.heading && current.value?.[part] === step.heading[from][part]) change({ [part]: step.heading[to][part] })
  }

  const undo = () => history.undo((step) => replay(step, 'after', 'before'))
  const redo = () => history.redo((step) => replay(step, 'before', 'after'))

  function changeSearch(patch: Partial<SearchSettings>) {
    if (current.value) change({ search: { ...current.value.search, ...patch } })
    if (patch.effort) void settings.changeQuietly({ effort: patch.effort })
  }

  async function refreshList() {
    list.value = await call('scenarios.list')
  }

  /** Opens the stored version, discarding unsaved changes. */
  async function load(id: string) {
    show(await call('scenarios.open', { id }))
    await refreshList()
  }

  async function open(id: string) {
    if (await mayLeave(flushes)) await load(id)
  }

  async function create(given: { name?: string; date?: string; day?: Partial<Day> } = {}) {
    if (!(await mayLeave(flushes))) return
    const date = given.date ?? today()
    const name = freeName(given.name ?? nameForDate(date), list.value)
    const search = { ...DEFAULT_SEARCH, effort: settings.values.effort ?? DEFAULT_SEARCH.effort }
    const content = { name, date, day: completeDay(given.day ?? {}, settings.remembered), search }
    try {
      const created = await call('scenarios.create', content)
      await Promise.all([settings.changeQuietly({ lastScenarioId: created.id }), refreshList()])
      // Show it last, so that the caller can switch views before the wrong one is drawn.
      show(created)
    } catch (error) {
      if (!isFailure(error, 'storage')) throw error
      // Planning must still work when the disk is full.
      show({ ...content, id: crypto.randomUUID(), revision: 0 }, false)
    }
  }

  return {
    current,
    list,
    openings,
    day: computed(() => current.value?.day),
    saving: autosave.saving,
    saveFailure: autosave.failure,
    canUndo: computed(() => history.undoable.value !== undefined),
    canRedo: computed(() => history.redoable.value !== undefined),
    undo,
    redo,
    flush: autosave.flush,
    /** Adds work that must be stored before another scenario opens. */
    guardLeaving: (flush: () => Promise<boolean>) => void flushes.push(flush),
    isStored: () => stored !== undefined,
    rememberedDay: () => completeDay({}, settings.remembered),
    show,
    change,
    changeDay,
    /** `stored` is what the book has already taken from the same step, which Undo takes back too. */
    changeThisDay: (patch: Partial<Day>, undoMessage?: string, stored?: BookChange[], renamed?: Heading) =>
      changeDay(patch, undoMessage, false, stored, renamed),
    changeCustomers,
    changeSearch,
    refreshList,
    load,
    open,
    create,
  }
})
