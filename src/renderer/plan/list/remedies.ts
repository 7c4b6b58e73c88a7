import { computed, ref } from 'vue'
import type { CauseCode } from '../../../domain/model'
import { useNavigation, type SetupSection } from '../../state/navigation'
import { useMapsStore } from '../../stored-maps/maps-store'
import type { MenuAction } from '../../ui/menus/menu'
import { useReplanStore } from '../replan/replan-store'

/** For each cause of an order being unassigned, where in the app that can be changed. */
export function useRemedies() {
  const navigation = useNavigation()
  const replan = useReplanStore()
  const maps = useMapsStore()
  const splitting = ref(false)

  const setup = (section: SetupSection, label: string) => ({ label, run: () => navigation.openSetup(section) })
  const orders = (label: string) => ({ label, run: () => (navigation.view = 'orders') })
  const fitIn = { label: 'Try to fit it in', run: () => replan.run('fit') }
  const changeFleet = setup('fleet', 'Change the fleet…')
  const changeShifts = setup('fleet', 'Change shifts…')
  const otherVehicle = orders('Change the customer’s vehicle')
  const fleetFull = [changeFleet, fitIn]
  const tooLarge = [{ label: 'Divide it…', run: () => (splitting.value = true) }, setup('fleet', 'Larger vehicle…')]
  const checkPosition = orders('Check its position')
  const unreachable = [checkPosition, setup('distances', 'Distances…')]
  const widen = {
    label: 'Widen the map',
    run() {
      navigation.openSetup('distances')
      return maps.widen()
    },
  }

  const remedies = computed((): Record<CauseCode, MenuAction[]> => ({
    'by-hand': [],
    refused: [],
    'nobody-there': [],
    'on-locked-route': [fitIn],
    'off-the-map': maps.outside.length > 0 ? [widen, checkPosition] : unreachable,
    'no-way': unreachable,
    'too-heavy': tooLarge,
    'too-bulky': tooLarge,
    'time-window': [orders('Change its hours'), changeShifts],
    'back-late': [changeShifts, setup('depot', 'Change the depot’s hours…')],
    'max-duration': [setup('rules', 'Allow longer routes…')],
    skills: [setup('fleet', 'Give a vehicle the skill…'), orders('Change the order')],
    'required-vehicle': [changeFleet, otherVehicle],
    'required-lacks-skill': [otherVehicle, changeFleet],
    'required-too-small': [otherVehicle, tooLarge[0]],
    'required-elsewhere': [otherVehicle, changeFleet],
    'required-full': [otherVehicle, fitIn],
    'depot-without-vehicle': [changeFleet, orders('Change its depot')],
    'goods-late': [orders('Change its times'), changeShifts],
    'max-visits': [orders('Change its limit'), setup('rules', 'Limit on visits…')],
    'broke-down': [fitIn, changeFleet],
    missed: [fitIn],
    'not-planned': [fitIn],
    pinned: fleetFull,
    'no-time': fleetFull,
    'no-time-in-window': fleetFull,
    'no-vehicle': fleetFull,
    'vehicles-left': fleetFull,
    'no-room': fleetFull,
    'no-volume': fleetFull,
    'no-room-together': fleetFull,
    'no-room-on-the-way': fleetFull,
  }))
  return { remedies, splitting }
}
