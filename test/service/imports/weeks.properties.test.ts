/** Random weeks of imports, corrections, renames and undos, judged by a model that knows who is who. */
import { expect, test } from 'vitest'
import { Book } from '../../../src/domain/customers/book'
import { reversed } from '../../../src/domain/customers/book-changes'
import { likelyDuplicates } from '../../../src/domain/customers/duplicates'
import { correctCustomers, correctEntry } from '../../../src/domain/customers/edits'
import { entryOf } from '../../../src/domain/customers/match'
import { NEW_CUSTOMER } from '../../../src/domain/customers/questions'
import { TypedCustomer } from '../../../src/domain/customers/typed-customer'
import { importInto, putOrder } from '../../../src/domain/editing/order-edits'
import { emptyDay } from '../../../src/domain/model'
import { Random } from '../../../src/domain/random'
import { changeBook, loadBook } from '../../../src/store/customer-book'
import { readWell } from '../../files/read/reading'
import { testService } from '../../support/service'

const WEEKS = Number(process.env.SPLITLOAD_TEST_DAYS ?? 12)
const STEPS = 60
const NAMES = ['Bäckerei Süd', 'Hotel Sonne', 'Kiosk', 'Gasthaus Adler', 'Metzgerei Roth', 'Café Central']
const FIELDS = { hours: 'window', serviceMinutes: 'serviceMinutes', phone: 'phone', position: 'position', name: 'name' }

class Week {
  day = emptyDay()
  /** For each shop that the book should hold, its entry and what the user has typed. */
  known = {}
  done = []
  undone = []
  storedDays = []
  count = 0

  constructor(random, db) {
    Object.assign(this, { random, db })
    // The shops as the firm's own system has them. Some share a name, and some an address.
    this.shops = Array.from({ length: 10 }, (_, at) => ({
      ...Object.fromEntries(Object.values(FIELDS).map((field) => [field, this.fresh(field)])),
      id: at,
      number: `${10_001 + 7 * at}`,
      name: NAMES[at % NAMES.length],
      address: `Talstraße ${1 + (at >> 1)}`,
    }))
  }

  /** A value that nothing has had before. */
  fresh(field) {
    const count = ++this.count
    const position = { latitude: 48 + count / 1000, longitude: 7.8 }
    return {
      window: { start: 60 * (count % 5), end: 400 + count },
      serviceMinutes: count,
      phone: `555 ${count}`,
      position,
      name: `Shop ${count}`,
    }[field]
  }

  fileOf(shops) {
    const { random } = this
    const [numbered, placed, town] = [0.6, 0.7, 0.3].map((share) => random.chance(share))
    const clock = (minutes) => `${Math.floor(minutes / 60)}:${String(minutes % 60).padStart(2, '0')}`.padStart(5, '0')
    const spelled = (name) => random.pick([name, name, name.toUpperCase(), name.toLowerCase().replace(' ', '  ')])
    const rows = shops.map(({ id, number, name, address, position, window, serviceMinutes, phone }) => [
      ...(numbered ? [number] : []),
      spelled(name),
      `"${random.chance(0.3) ? address.replace('straße', 'str.') : address}${town ? ', 79098 Freiburg' : ''}"`,
      ...(placed ? [position.latitude.toFixed(3), position.longitude] : ['', '']),
      ...[clock(window.start), clock(window.end), serviceMinutes, phone, 1, `shop ${id}`],
    ])
    const rest = 'address,latitude,longitude,window_start,window_end,service_minutes,phone,quantity,notes'
    return [`${numbered ? 'customer,name' : 'customer'},${rest}`, ...rows].join('\n')
  }

  /** Answers who is who truthfully, and which value is right at random. */
  answer(question) {
    const shop = this.shops.find(({ phone }) => phone === question.given.phone)
    const label = loadBook(this.db).find(({ id }) => id === this.known[shop.id]?.entry)?.customer.id
    if (question.kind === 'identity') return question.candidates.find(({ id }) => id === label)?.id ?? NEW_CUSTOMER
    if (question.kind === 'address' && question.known.id !== label) return NEW_CUSTOMER
    const answer = question.kind === 'address' ? 'file' : this.random.pick(['file', 'book'])
    if (answer === 'file') delete this.known[shop.id].typed[FIELDS[question.detail ?? 'position']]
    return answer
  }

  async import(how) {
    const shops = this.random.shuffle([...this.shops]).slice(0, 1 + this.random.below(how === 'add' ? 3 : 9))
    const text = this.fileOf(shops)
    const { customers, orders } = how === 'add' ? this.day : emptyDay()
    const existing = { customers, orderIds: orders.map(({ id }) => id), unit: '', volumeUnit: '' }
    const answers = []
    const read = () => readWell(text, {}, { book: loadBook(this.db), existing, answers })
    const before = structuredClone(this.known)
    let reading = await read()
    for (let open; (open = reading.questions.find(({ answer }) => answer === undefined)); reading = await read()) {
      expect(
        answers.map(([key]) => key),
        'an answer was not taken',
      ).not.toContain(open.key)
      answers.push([open.key, this.answer(open)])
    }
    const day = importInto(this.day, reading, how)
    for (const [id, customer] of this.customersIn(day)) this.known[id] ??= { entry: customer.entry, typed: {} }
    this.apply({ day, book: reading.bookChanges }, before)

    const again = await readWell(text, {}, { book: loadBook(this.db), answers: [] })
    expect(again.questions, 'asked twice').toEqual([])
    for (const [id, customer] of this.customersIn(again)) {
      const { window, serviceMinutes, phone } = this.shops[id]
      expect(customer).toMatchObject({ window, serviceMinutes, phone, ...this.known[id].typed })
    }
  }

  /** Types one detail, in the book, in an order or on the map. */
  correct() {
    const [id, customer] = this.random.pick(this.customersIn(this.day))
    const field = this.random.pick(Object.values(FIELDS))
    const change = { [field]: this.fresh(field) }
    const [entries, { day }] = [loadBook(this.db), this]
    const entry = entries.find((each) => each.id === this.known[id].entry)
    const inOrder = () => {
      const typed = new TypedCustomer(entries, day)
      const { customer: after, book } = typed.settle({ ...typed.take(customer), ...change }, true)
      const order = day.orders.find((each) => each.customer === customer.id)
      return { day: putOrder(day, order, after, order.id), book }
    }
    const edit = this.random.pick([
      () => correctEntry(entries, day, entry, { ...entry.customer, ...change }),
      () =>
        correctCustomers(
          entries,
          day,
          day.customers.map((each) => (each === customer ? { ...each, ...change } : each)),
        ),
      inOrder,
    ])()
    const before = structuredClone(this.known)
    Object.assign(this.known[id].typed, change)
    this.apply(edit, before)
  }

  /** Only one of name and address ever changes, or a file without numbers could not be recognised at all. */
  changeInFiles() {
    const shop = this.random.pick(this.shops)
    const field = this.random.pick(Object.values(FIELDS))
    if (field !== 'name') shop[field] = this.fresh(field)
    else if (shop.id % 2) shop.name += ' KG'
    else Object.assign(shop, { address: `Talstraße ${100 + this.count}`, position: this.fresh('position') })
  }

  apply({ day, book }, known) {
    this.done.push({ day: this.day, known, book: reversed(book) })
    this.undone = []
    this.day = { ...this.day, ...day }
    changeBook(this.db, book)
  }

  step(from, to) {
    const step = from.pop()
    if (!step) return
    to.push({ day: this.day, known: this.known, book: reversed(step.book) })
    Object.assign(this, { day: step.day, known: step.known })
    changeBook(this.db, step.book)
  }

  async nextDay() {
    this.storedDays.push(this.day)
    await this.import('replace')
    this.done = []
  }

  customersIn({ orders, customers }) {
    return orders.map(({ notes, customer }) => [Number(notes.slice(5)), customers.find(({ id }) => id === customer)])
  }

  check() {
    const entries = loadBook(this.db)
    const known = Object.values(this.known)
    expect(entries.map(({ id }) => id).sort(), 'one entry a shop').toEqual(known.map(({ entry }) => entry).sort())
    expect(new Set(entries.map(({ customer }) => customer.id)).size, 'labels').toBe(entries.length)
    const book = new Book(entries)
    for (const { entry, typed } of known) expect(book.get(entry).customer, 'in the book').toMatchObject(typed)
    const inDay = this.customersIn(this.day)
    expect(this.day.customers, 'one customer a shop').toHaveLength(new Set(inDay.map(([id]) => id)).size)
    for (const [id, customer] of inDay) expect(customer, 'in the day').toMatchObject(this.known[id].typed)
    for (const [id, customer] of [...inDay, ...this.storedDays.flatMap(this.customersIn)])
      expect(entryOf(book, customer).id, 'the entry of a stored day').toBe(this.known[id].entry)
  }
}

test.each(Array.from({ length: WEEKS }, (_, at) => at + 1))(
  'week %i loses no correction and makes no duplicate',
  async (seed) => {
    const random = new Random(seed)
    const week = new Week(random, testService().context.database())
    const steps = [
      () => week.nextDay(),
      () => week.import('add'),
      () => week.import('replace'),
      () => week.correct(),
      () => week.correct(),
      () => week.changeInFiles(),
      () => week.changeInFiles(),
      () => week.step(week.done, week.undone),
      () => week.step(week.undone, week.done),
    ]
    await week.nextDay()
    for (let step = 0; step < STEPS; step++) {
      await random.pick(steps)()
      week.check()
    }
    expect(likelyDuplicates(loadBook(week.db))).toEqual([])
  },
)
