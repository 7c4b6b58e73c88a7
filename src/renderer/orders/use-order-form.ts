import { computed, reactive, ref, shallowRef } from 'vue'
import { TypedCustomer } from '../../domain/customers/typed-customer'
import { freeOrderId, orderFaults, putOrder, type OrderFaults } from '../../domain/editing/order-edits'
import { isListOfStops, usesSkills, type Customer, type Day, type Order } from '../../domain/model'
import { hasDepots } from '../../domain/sheets/sheet-text'
import { useAddress } from '../customers/use-address'
import { useBookStore } from '../state/book-store'
import { useScenarioStore } from '../state/scenario-store'
import { useFold } from '../ui/forms/use-fold'

type OrderDraft = Omit<Order, 'quantity' | 'customer'> & { quantity?: number }

const MAX_SUGGESTIONS = 2000
const RARE_DETAILS = ['secondWindow', 'maxVisits', 'skills', 'vehicleType', 'vehicleId'] as const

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
  const address = useAddress(customer, day)
  const remember = ref(true)
  /** The customers that the typed one may be, until the user has answered. */
  const candidates = shallowRef<Customer[]>([])
  /** The book's customers, for suggesting. */
  const inBook = shallowRef<Customer[]>([])
  const finding = useBookStore()
    .loadOrEmpty()
    .then((entries) => {
      inBook.value = entries.map((entry) => entry.customer)
      const typed = new TypedCustomer(entries, day)
      if (original) typed.take(inDay(original.customer)!)
      return typed
    })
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

  function show(shown: Customer, typed: TypedCustomer) {
    customer.value = { ...shown }
    candidates.value = typed.choices
    errors.value = { ...errors.value, customer: undefined }
  }

  /** Without a place in `candidates`, it is a new customer. */
  async function pick(place?: number) {
    const typed = await finding
    show(typed.choose(filledIn(customer.value), place), typed)
  }

  /** Finds a known customer by id or name. The details of the one before do not carry over to another. */
  async function chooseCustomer(id: string) {
    customer.value.id = id
    const typed = await finding
    if (typed.known) address.reset()
    show(typed.find({ ...(!typed.known && filledIn(customer.value)), id }), typed)
  }

  /** Returns whether the order was valid and has been saved. */
  async function save(): Promise<boolean> {
    const typed = await finding
    await address.settled()
    typed.check(filledIn(customer.value))
    candidates.value = typed.choices
    const { customer: site, book } = typed.settle(filledIn(customer.value), remember.value)
    const id = order.id || freeOrderId(day, site.id, order.type)
    const saved: Order = filledIn({ ...order, id, customer: site.id, quantity: order.quantity ?? 0 })
    errors.value = {
      ...orderFaults(day, saved, site, original?.id),
      ...(candidates.value.length > 0 && { customer: 'Say below which customer this is.' }),
      ...(order.quantity === undefined && !isListOfStops(day) && { quantity: 'Enter the quantity.' }),
    }
    if (Object.keys(errors.value).length > 0) return false
    useScenarioStore().changeCustomers(
      { day: putOrder(day, saved, site, original?.id), book },
      original ? `Changed order ${id}` : `Added order ${id}`,
    )
    return true
  }

  const suggestions = computed(() =>
    [...new Map([...day.customers, ...inBook.value].map((each) => [each.id, each])).values()].slice(0, MAX_SUGGESTIONS),
  )

  return {
    order,
    customer,
    ...useFold(usesConditions),
    remember,
    errors,
    otherOrders,
    suggestions,
    candidates,
    pick,
    chooseCustomer,
    address,
    save,
  }
}
