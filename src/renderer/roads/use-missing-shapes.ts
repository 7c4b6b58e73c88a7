import { watch } from 'vue'
import { depotsOf } from '../../domain/model'
import { followsRoads, legsWithoutShape } from '../../domain/roads/roads'
import { usePlanStore } from '../state/plan-store'
import { call } from '../transport'
import { messageOf, toast } from '../ui/feedback/toasts'

/** Traces the open plan's new legs along the roads, after an edit or once the source is available again. */
export function useMissingShapes(): void {
  const plans = usePlanStore()
  let warnedOf: string | undefined

  watch(
    () => plans.current?.plan,
    async () => {
      if (!plans.current) return
      const { id, day, plan, shapes } = plans.current
      const legs = followsRoads(day.source) ? legsWithoutShape(day, plan, shapes) : []
      if (legs.length === 0) return
      try {
        const found = await call('roads.shapes', { source: day.source, legs, depots: depotsOf(day) })
        if (plans.current?.day === day && Object.keys(found).length > 0) plans.addShapes(found)
      } catch (error) {
        if (warnedOf !== id)
          toast(`New legs are drawn as straight lines, with no ferries marked. ${messageOf(error)}`, {
            tone: 'warning',
          })
        warnedOf = id
      }
    },
  )
}
