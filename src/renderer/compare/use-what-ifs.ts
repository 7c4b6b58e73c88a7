import { computed, ref } from 'vue'
import {
  hasSingleTrips,
  withCapacities,
  withOneMoreVehicle,
  withoutSplitting,
  withSecondTrips,
} from '../../domain/comparison/what-ifs'
import { countOnDuty, routesOf, unitFor, type Day, type Minutes, type Quantity } from '../../domain/model'
import { useSolveStore } from '../state/solve-store'
import { toast, toastError } from '../ui/feedback/toasts'
import { formatQuantity } from '../ui/format'
import { decisionsIn } from '../wording/decisions'
import { useCompareStore } from './compare-store'

type WhatIf = 'vehicle' | 'capacity' | 'splitting' | 'trips'

const MOST_CAPACITIES_IN_NAME = 4

/** The usual variants of the first compared plan. */
export function useWhatIfs() {
  const compare = useCompareStore()
  const solving = useSolveStore()
  const base = computed(() => compare.plans[0])
  const started = ref<WhatIf>()

  /** Starting from the plan keeps its breakdowns and pins, and a `looser` what-if cannot come out longer by bad luck. */
  function start(kind: WhatIf, name: string, day: Day, looser = false) {
    const { plan } = base.value
    started.value = kind
    return compare.addWhatIf(name, day, looser || decisionsIn(plan).length > 0 ? plan : undefined).catch(toastError)
  }

  async function tryOneMore() {
    const { day, plan } = base.value
    const result = await start('vehicle', 'One more vehicle', withOneMoreVehicle(base.value), true)
    const routes = result ? routesOf(result.plan) : []
    const fitsFleet = day.fleet.every(
      (type) => routes.filter((own) => own.vehicleType === type.id).length <= countOnDuty(type),
    )
    if (result && fitsFleet && routes.length <= routesOf(plan).length)
      toast('The shortest plan that was found has no use for the extra vehicle.')
  }

  function tryCapacities(chosen: Quantity[]) {
    const { day } = base.value
    const amounts = chosen.slice(0, MOST_CAPACITIES_IN_NAME).map((capacity) => formatQuantity(capacity))
    void start(
      'capacity',
      `Capacity ${amounts.join(' / ')} ${unitFor(chosen[amounts.length - 1], day.unit)}`.trim(),
      withCapacities(day, chosen),
    )
  }

  const tryNoSplitting = () => start('splitting', 'No splitting', withoutSplitting(base.value.day))

  const trySecondTrips = (reload?: Minutes) =>
    void start('trips', 'Second trips', withSecondTrips(base.value.day, reload), true)

  /** With as many vehicles as it needs, a day is never short of trips. */
  const offersSecondTrips = computed(() => {
    const { day } = base.value
    return (
      hasSingleTrips(day) && (day.rules.maxVehicles !== undefined || day.fleet.some(({ count }) => count !== undefined))
    )
  })

  const buttonState = (kind: WhatIf) => ({
    busy: solving.whatIf !== undefined && started.value === kind,
    disabled: solving.running,
  })

  return { base, offersSecondTrips, buttonState, tryOneMore, tryCapacities, tryNoSplitting, trySecondTrips }
}
