import { ref } from 'vue'
import type { UnassignedReason } from '../../../domain/model'
import { useNavigation } from '../../state/navigation'
import type { MenuAction } from '../../ui/menus/menu'
import { useReplanStore } from '../replan/replan-store'

/** For each reason that an order is left, where in the app that can be changed. */
export function useRemedies() {
  const navigation = useNavigation()
  const replan = useReplanStore()
  const splitting = ref(false)

  const fleet = (label: string) => ({ label, run: () => navigation.openSetup('fleet') })
  const orders = (label: string) => ({ label, run: () => (navigation.view = 'orders') })
  const remedies: Record<UnassignedReason, MenuAction[]> = {
    'too-large': [{ label: 'Divide it…', run: () => (splitting.value = true) }, fleet('Larger vehicle…')],
    'fleet-full': [fleet('Change the fleet…'), { label: 'Try to fit it in', run: () => replan.run('fit') }],
    'time-window': [orders('Change its hours'), fleet('Change shifts…')],
    'max-duration': [{ label: 'Allow longer routes…', run: () => navigation.openSetup('rules') }],
    unreachable: [orders('Check its position'), { label: 'Distances…', run: () => navigation.openSetup('distances') }],
    skills: [fleet('Give a vehicle the skill…'), orders('Change the order')],
    'max-visits': [orders('Change its limit'), { label: 'Limit on visits…', run: () => navigation.openSetup('rules') }],
    'by-hand': [],
  }
  return { remedies, splitting }
}
