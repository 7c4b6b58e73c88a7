import { defineStore } from 'pinia'
import { computed, shallowRef, watch } from 'vue'
import type { MovePreview } from '../../domain/editing/move-preview'
import { messageOf } from '../ui/feedback/toasts'
import { withEvaluation, type EvaluatedPlan } from './evaluated-plan'
import { useScenarioStore } from './scenario-store'
import { settle, type Selection } from './selection'
import { useSolveStore } from './solve-store'

/** What the Plan view shows, and what is chosen in its list, map and charts. */
export const usePlanViewStore = defineStore('plan-view', () => {
  const scenario = useScenarioStore()
  const solve = useSolveStore()

  const outcome = computed((): { shown?: EvaluatedPlan; failure?: string } => {
    try {
      return { shown: solve.shown && withEvaluation(solve.shown) }
    } catch (error) {
      return { failure: messageOf(error) }
    }
  })
  const shown = computed(() => outcome.value.shown)

  const wanted = shallowRef<Selection>({})
  const selection = computed((last?: Selection) => settle(wanted.value, shown.value?.plan, last))
  watch(
    () => scenario.current?.id,
    () => (wanted.value = {}),
  )

  return {
    shown,
    failure: computed(() => outcome.value.failure),
    editable: computed(() => shown.value !== undefined && !solve.running),
    /** As it was last chosen, and `selection` as that fits the plan. */
    wanted,
    selection,
    choose: (chosen: Selection) => void (wanted.value = chosen),
    /** The move under the pointer while something is dragged. */
    preview: shallowRef<MovePreview>(),
  }
})
