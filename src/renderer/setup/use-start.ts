import { computed, ref, shallowRef } from 'vue'
import { isPlane, sitesOf, type Day, type Position, type Site } from '../../domain/model'
import { accepted, describeMiss, firstGeoPosition, isSure, positionOf } from '../../domain/roads/address-match'
import type { AddressMatch } from '../../domain/roads/address-match'
import { useMapsStore } from '../stored-maps/maps-store'
import { call } from '../transport'
import { messageOf } from '../ui/feedback/toasts'
import { readPosition, writePosition } from '../ui/forms/read-position'

/** Where the vehicles start, from one line that holds an address or a position, or from a click on the map. */
export function useStart(day: Day) {
  const maps = useMapsStore()
  const takesAddress = computed(() => maps.canFindAddresses && !isPlane(day))
  const text = ref(day.depot.address ?? '')
  const position = shallowRef<Position>()
  const matches = shallowRef<AddressMatch[]>([])
  const match = shallowRef<AddressMatch>()
  const error = ref<string>()
  let address = day.depot.address
  /** The look-up under way. It resolves to whether its result can be used unseen. */
  let finding: Promise<boolean> | undefined

  function choose(chosen?: AddressMatch) {
    match.value = chosen
    position.value = chosen && accepted(positionOf(chosen))
  }

  /** A typed address stays beside the position, for the sheets. */
  function place(placed?: Position) {
    ;[position.value, match.value, matches.value, error.value, finding] = [placed, undefined, [], undefined, undefined]
    if (!address) text.value = writePosition(placed)
  }

  function lookUp(typed: string) {
    const own = call('addresses.find', { address: typed, near: firstGeoPosition(sitesOf(day)), online: true })
      .then((answer) => {
        if (finding !== own) return false
        matches.value = answer.matches
        choose(answer.matches[0])
        if (!match.value) error.value = `${describeMiss(answer)} You can click the map instead.`
        return isSure(match.value)
      })
      .catch((failure: unknown) => {
        if (finding === own) error.value = messageOf(failure)
        return false
      })
      .finally(() => {
        if (finding === own) finding = undefined
      })
    finding = own
  }

  function enter(typed: string) {
    const reading = readPosition(typed, isPlane(day))
    const isAddress = 'error' in reading && /\p{L}/u.test(typed) && !isPlane(day)
    address = isAddress ? typed : day.depot.address
    place('value' in reading ? reading.value : undefined)
    text.value = typed
    if (isAddress && takesAddress.value) lookUp(typed)
    else if (isAddress) error.value = 'There is no map to find an address on. Click the place, or paste its position.'
    else if ('error' in reading) error.value = reading.error
  }

  /** The depot, once what was typed has been looked up. Throws if the user has yet to place or check it. */
  async function settle(): Promise<Site> {
    const isUnseen = finding && !(await finding)
    if (!position.value) throw new Error('Say where the vehicles start.')
    if (isUnseen) throw new Error('Check on the map that the vehicles start at the right place.')
    return { ...day.depot, position: position.value, ...(address && { address }) }
  }

  void maps.loaded.then(() => text.value && !position.value && enter(text.value))
  return { takesAddress, text, position, matches, match, error, enter, choose, place, settle }
}
