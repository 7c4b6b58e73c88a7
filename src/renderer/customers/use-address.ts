import { computed, shallowRef, type Ref } from 'vue'
import { isSameAddress } from '../../domain/customers/spelling'
import { isPlane, sitesOf, type Customer, type Day, type Position } from '../../domain/model'
import { firstGeoPosition, positionOf } from '../../domain/roads/address-match'
import { call } from '../transport'
import { toastError } from '../ui/feedback/toasts'

/** Keeps a customer's position in step with its address while both are edited. */
export function useAddress(customer: Ref<Customer>, day: Day) {
  /** The position that a new address has taken away. */
  const former = shallowRef<Position>()
  let isPlacedByUser = false
  let lookingUp: Promise<void> = Promise.resolve()

  /** Only the maps on this computer are asked, since nobody has pressed Look up. */
  async function lookUp(address: string) {
    const { matches } = await call('addresses.find', { address, near: firstGeoPosition(sitesOf(day)) })
    const { value: now } = customer
    if (matches.length > 0 && now.address === address && !now.position) now.position = positionOf(matches[0])
  }

  function changeAddress(address: string) {
    const { address: before, position } = customer.value
    customer.value.address = address || undefined
    if (!address || isPlane(day)) return
    if (position && before && !isPlacedByUser && !isSameAddress(before, address)) {
      former.value ??= position
      customer.value.position = undefined
    }
    if (!customer.value.position) lookingUp = lookUp(address).catch(toastError)
  }

  function move(position: Position | undefined) {
    customer.value.position = position
    isPlacedByUser = position !== undefined
    former.value = undefined
  }

  /** For when the form turns to another customer. */
  function reset() {
    isPlacedByUser = false
    former.value = undefined
  }

  return { former: computed(() => former.value), changeAddress, move, reset, settled: () => lookingUp }
}
