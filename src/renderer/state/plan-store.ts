import { defineStore } from 'pinia'
import { computed, shallowRef, watch } from 'vue'
import { withCurrentNames } from '../../domain/editing/roster-edits'
import type { LegShapes, PlannedDay, SavedPlan } from '../../domain/model'
import { call, type PlanEntry } from '../transport'
import { needsReplanning } from '../wording/out-of-date'
import { createAutosave } from './autosave'
import { useScenarioStore } from './scenario-store'
import { useSettingsStore } from './settings-store'
import { mayLeave } from './unsaved-work'

/** Saving a large plan at once would delay the frame that shows the edit. */
const SAVE_DELAY_MS = 80

/** A plan without its name, its ids or what was worked out from it. */
export const contentOf = ({ day, plan, minimumVehicles, search, table, shapes }: PlannedDay): PlannedDay => ({
  day,
  plan,
  minimumVehicles,
  search,
  table,
  shapes,
})

const labelOf = ({ id, revision, scenarioId, name, draft, createdAt }: PlanEntry) => ({
  id,
  revision,
  scenarioId,
  name,
  draft,
  createdAt,
})

/** The open scenario's plans, and the one that is open. Every edit to it is stored at once. */
export const usePlanStore = defineStore('plans', () => {
  const scenario = useScenarioStore()
  const settings = useSettingsStore()
  const current = shallowRef<SavedPlan>()
  const list = shallowRef<PlanEntry[]>([])
  /** The open plan as the database has it; undefined until it has been saved successfully. */
  let stored: SavedPlan | undefined

  /** A plan of the open scenario, with its vehicles and drivers called what they are now. A new name dates no plan. */
  function withNames<Own extends SavedPlan>(plan: Own): Own {
    const isOwn = [scenario.current?.id, ''].includes(plan.scenarioId)
    const day = isOwn && scenario.day ? withCurrentNames(plan.day, scenario.day) : plan.day
    return day === plan.day ? plan : { ...plan, day }
  }
  // Saving would mark an untouched draft as edited, so the names are stored with its next edit.
  watch(
    () => scenario.day,
    () => (current.value &&= withNames(current.value)),
    { flush: 'sync' },
  )

  function write(edited: SavedPlan): Promise<PlanEntry> {
    const { name, draft, plan, shapes } = edited
    const planned = contentOf(edited)
    if (!stored) return call('plans.create', { scenarioId: scenario.current?.id ?? '', name, draft, planned })
    const { id, revision } = stored
    if (edited.day !== stored.day || edited.search !== stored.search)
      return call('plans.replace', { id, revision, planned })
    return call('plans.update', { id, revision, plan, shapes: shapes === stored.shapes ? undefined : shapes })
  }

  const autosave = createAutosave(async (edited: SavedPlan) => {
    if (!stored) await scenario.flush()
    const entry = await write(edited)
    if (current.value?.id === edited.id) {
      stored = { ...edited, ...labelOf(entry) }
      if (entry.id !== edited.id) current.value = { ...current.value, ...labelOf(entry) }
    }
    enlist(entry)
  }, SAVE_DELAY_MS)
  scenario.guardLeaving(autosave.flush)

  function enlist(entry: PlanEntry) {
    if (entry.scenarioId !== scenario.current?.id) return
    const others = list.value.filter(({ id, draft }) => id !== entry.id && !(draft && entry.draft))
    list.value = [entry, ...others].sort((a, b) => b.createdAt.localeCompare(a.createdAt))
  }

  function show(plan: SavedPlan | undefined, isStored = true) {
    autosave.discard()
    stored = isStored ? plan : undefined
    current.value = plan && withNames(plan)
    if (plan && !isStored) autosave.save(plan)
    else if (plan && plan.id !== settings.values.lastPlanId) settings.changeQuietly({ lastPlanId: plan.id })
  }

  /** Opens a solve's result. It has no entry when the service could not store it. */
  function adopt(planned: PlannedDay, entry?: PlanEntry): SavedPlan {
    const label = entry
      ? labelOf(entry)
      : { id: crypto.randomUUID(), revision: 0, scenarioId: '', name: 'Draft', draft: true, createdAt: '' }
    const plan = { ...contentOf(planned), ...label }
    if (entry) enlist(entry)
    show(plan, entry !== undefined)
    return plan
  }

  function edit(patch: Partial<PlannedDay>) {
    if (!current.value) throw new Error('No plan is open')
    current.value = withNames({ ...current.value, ...patch })
    autosave.save(current.value)
  }

  /** Saving shapes would mark an untouched draft as edited, so they are saved when it is first edited or named. */
  function addShapes(found: LegShapes) {
    const plan = current.value
    if (!plan) return
    const shapes = { ...plan.shapes, ...found }
    const untouched = stored?.revision === 1 && plan.plan === stored.plan && !autosave.saving.value
    if (plan.draft && untouched) current.value = { ...plan, shapes }
    else edit({ shapes })
  }

  async function refreshList() {
    const scenarioId = scenario.current?.id
    const entries = scenarioId ? await call('plans.list', { scenarioId }) : []
    if (scenarioId === scenario.current?.id) list.value = entries
  }

  /** Opens the stored version, discarding unsaved changes. */
  async function load(id: string) {
    const plan = await call('plans.get', { id })
    if (plan.scenarioId === scenario.current?.id) show(plan)
  }

  async function measureAgain(jobId: string) {
    if (!(await autosave.flush()) || !current.value) return
    const { id } = current.value
    await call('plans.measureAgain', { jobId, id })
    await Promise.all([load(id), refreshList()])
  }

  async function open(id: string) {
    if (await mayLeave([autosave.flush])) await load(id)
  }

  /** Opens a plan of any scenario. Another scenario opens on `lastPlanId`, so setting that is enough. */
  async function openAnywhere({ id, scenarioId }: Pick<PlanEntry, 'id' | 'scenarioId'>) {
    if (scenarioId === scenario.current?.id) return open(id)
    settings.changeQuietly({ lastPlanId: id })
    await scenario.open(scenarioId)
  }

  /** Prefers the last open plan, then the draft, because the newest plan may be only a what-if. */
  async function loadDefault() {
    await refreshList()
    const last = list.value.find(({ id }) => id === settings.values.lastPlanId)
    const entry = last ?? list.value.find(({ draft }) => draft) ?? list.value.at(0)
    if (entry) await load(entry.id)
    else show(undefined)
  }

  /** Naming the draft makes it a saved plan, which the next solve does not replace. */
  async function rename(id: string, name: string) {
    if (id === current.value?.id) {
      if (stored && current.value.shapes !== stored.shapes) autosave.save(current.value)
      await autosave.flush()
      id = current.value.id
    }
    const entry = await call('plans.rename', { id, name })
    enlist(entry)
    if (current.value?.id === id) current.value = { ...current.value, name: entry.name, draft: false }
  }

  /** Stores the plan on screen as a plan of its own. */
  async function copyTo(scenarioId: string, name?: string) {
    if (!current.value) return undefined
    const label = name === undefined ? { name: current.value.name, draft: current.value.draft } : { name }
    return call('plans.create', { scenarioId, ...label, planned: contentOf(current.value) })
  }

  function clear() {
    list.value = []
    show(undefined)
  }

  return {
    current,
    list,
    outOfDate: computed(() => Boolean(current.value && scenario.day && needsReplanning(current.value, scenario.day))),
    saving: autosave.saving,
    saveFailure: autosave.failure,
    flush: autosave.flush,
    replacePlanned: (planned: PlannedDay) => edit(contentOf(planned)),
    withNames,
    addShapes,
    adopt,
    enlist,
    refreshList,
    load,
    measureAgain,
    open,
    openAnywhere,
    loadDefault,
    rename,
    copyTo,
    clear,
  }
})
