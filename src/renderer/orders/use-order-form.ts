import { computed, reactive, ref, shallowRef } from 'vue'
import { customerIn } from '../../domain/editing/book-edits'
import { freeOrderId, orderFaults, putOrder, type OrderFaults } from '../../domain/editing/order-edits'
import { usesSkills, type Customer, type Day, type Order, type Position } from '../../domain/model'
import { hasDepots } from '../../domain/sheets/sheet-text'
import { saveToBook } from '../customers/book'
import { useScenarioStore } from '../state/scenario-store'
import { call } from '../transport'
import { useFold } from '../ui/forms/use-fold'
import { customersCalled } from './known-customers'

type OrderDraft = Omit<Order, 'quantity' | 'customer'> & { quantity?: number }

const RARE_DETAILS = ['secondWindow', 'maxVisits', 'skills', 'vehicleType'] as const

/** A plain copy, without the fields that were left blank. */
const filledIn = <Value extends object>(value: Value): Value =>
  JSON.parse(
    JSON.stringify(value, (key, field) => (field === '' && key !== 'id' && !/^\d+$/.test(key) ? undefined : field)),
  )

/** The state of the form that adds an order, or edits `original`. */
export function useOrderForm(day: Day, original?: Order) {
  const inDay = (id: string) => day.customers.find((customer) => customer.id === id)
  const order = reactive<OrderDraft>({ id: '', type: 'delivery', ...original })
  const customer = ref<Customer>({ id: '', ...(original && inDay(original.customer)) })
  const remember = ref(false)
  /** The customers that the typed name may mean, until one is picked. */
  const namesakes = shallowRef<Customer[]>([])
  // Without the book, the day's own customers are still found.
  const book = call('book.list').then(
    (entries) => entries.map(customerIn),
    () => [],
  )
  let unedited = filledIn(customer.value)
  let choosing = Promise.resolve()
  const errors = ref<OrderFaults & { quantity?: string }>({})

  const usesConditions = () =>
    [order.skills, order.depot, order.goodsReady, ...RARE_DETAILS.map((detail) => customer.value[detail])].some(
      (value) => value !== undefined,
    ) ||
    usesSkills(day) ||
    hasDepots(day)

  /** How many other orders share this customer's details. */
  const otherOrders = computed(
    () => day.orders.filter((other) => other.customer === customer.value.id && other !== original).length,
  )

  /** Without a customer, the typed name is that of a new one. */
  function pick(known?: Customer) {
    namesakes.value = []
    if (known) unedited = filledIn((customer.value = { ...known }))
  }

  /** Finds a known customer by id or name. A new one keeps the current details only if no other order shares them. */
  function chooseCustomer(typed: string) {
    customer.value = { ...(otherOrders.value > 0 ? {} : customer.value), id: typed }
    unedited = { id: typed }
    return (choosing = book.then((entries) => {
      if (customer.value.id !== typed) return
      namesakes.value = customersCalled(typed, day.customers, entries)
      if (namesakes.value.length === 1) pick(namesakes.value[0])
    }))
  }

  function move(position: Position | undefined) {
    customer.value.position = position
    remember.value = position !== undefined
  }

  /** Returns whether the order was valid and has been saved. */
  async function save(): Promise<boolean> {
    await choosing
    const site = filledIn(customer.value)
    const id = order.id || freeOrderId(day, site.id, order.type)
    const saved: Order = filledIn({ ...order, id, customer: site.id, quantity: order.quantity ?? 0 })
    errors.value = {
      ...orderFaults(day, saved, site, original?.id),
      ...(namesakes.value.length > 0 && { customer: 'Several customers have this name. Pick one below.' }),
      ...(order.quantity === undefined && { quantity: 'Enter the quantity.' }),
    }
    if (Object.keys(errors.value).length > 0) return false
    useScenarioStore().changeDay(
      putOrder(day, saved, site, original?.id),
      original ? `Changed order ${id}` : `Added order ${id}`,
    )
    if (remember.value) void saveToBook([{ before: unedited, after: site }])
    return true
  }

  return {
    order,
    customer,
    ...useFold(usesConditions),
    remember,
    errors,
    otherOrders,
    namesakes,
    pick,
    chooseCustomer,
    move,
    save,
  }
}
