/** The page's customer logic on the real service. A test that uses it must mock the transport with `wire`. */
import { createPinia, setActivePinia } from 'pinia'
import { useBook } from '../../src/renderer/customers/use-book'
import { applyImport, contextOf } from '../../src/renderer/import/destination'
import { useOrderForm } from '../../src/renderer/orders/use-order-form'
import { useBookStore } from '../../src/renderer/state/book-store'
import { useScenarioStore } from '../../src/renderer/state/scenario-store'
import { testService } from './service'

export function startDispatcher(wire, service = testService()) {
  const call = (wire.call = service.call)
  setActivePinia(createPinia())
  const scenario = useScenarioStore()
  const entries = () => useBookStore().load()

  /** Gives `answers` to the questions in turn, and returns the last preview. */
  async function importing(text, { to = 'new', answers = [], ...settings } = {}) {
    await useBookStore().flush()
    const { id } = await call('imports.open', { name: 'orders.csv', bytes: new TextEncoder().encode(text) })
    const request = { files: [{ id, options: {} }], ...contextOf(to, scenario.current), answers: [], ...settings }
    request.positions = 'optional'
    let preview = await call('imports.preview', request)
    const open = () => preview.questions.find(({ answer }) => answer === undefined)
    for (const answer of answers) {
      request.answers.push([open().key, answer])
      preview = await call('imports.preview', request)
    }
    if (open()) throw new Error(`A question is open: ${JSON.stringify(open())}`)
    await applyImport(await call('imports.commit', request), to)
    return preview
  }

  async function openBook() {
    const book = useBook()
    await book.loaded
    return { ...book, idOf: (label) => book.entries.value.find(({ customer }) => customer.id === label).id }
  }

  async function correct(label, change) {
    const book = await openBook()
    book.edit(book.idOf(label), change)
  }

  async function openOrder(typed, original = undefined) {
    const form = useOrderForm(scenario.day, original)
    if (typed) await form.chooseCustomer(typed)
    form.order.quantity = 1000
    return form
  }

  return {
    ...service,
    scenario,
    entries,
    importing,
    openBook,
    correct,
    openOrder,
    customers: () => scenario.day.customers,
  }
}
