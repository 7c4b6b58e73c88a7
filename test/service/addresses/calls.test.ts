import { existsSync, readdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { accepted } from '../../../src/domain/roads/address-match'
import { addToBook, customersInBook } from '../../support/book'
import { addressTownExtract } from '../../support/address-town'
import { townExtract } from '../../support/road-town'
import { testService } from '../../support/service'
import { tempFile } from '../../support/temp'

const EXTRACT = addressTownExtract()

function start(options = {}) {
  const service = testService(options)
  const { call, context, dataDir } = service
  const folder = join(dataDir, 'maps')
  return {
    ...service,
    folder,
    files: () => (existsSync(folder) ? readdirSync(folder) : []),
    build(bytes = EXTRACT, name = 'addresses.build') {
      const { uploadId } = context.uploads.add({ path: tempFile('town.osm.pbf', bytes), name: 'town.osm.pbf' })
      return call(name, { jobId: 'job', uploadId })
    },
    async request(text, more = {}) {
      const { id } = await call('imports.open', { name: 'day.csv', bytes: Buffer.from(text) })
      return { files: [{ id, options: {} }], placeByAddress: true, ...more }
    },
  }
}

test.each(['addresses.build', 'roads.build'])('%s gives both addresses and roads', async (name) => {
  const { call, build, events } = start()
  await build(EXTRACT, name)
  const [{ indexes }, { networks }] = [await call('addresses.status'), await call('roads.status')]
  expect(indexes).toMatchObject([{ id: networks[0].id, name: 'town.osm.pbf' }])
  expect(events.map(({ payload }) => payload.message)).toContain('Sorting the addresses')
  await call('addresses.removeIndex', { id: indexes[0].id })
  expect((await call('addresses.status')).indexes).toEqual([])
})

test.each([
  [EXTRACT.subarray(0, -20), /town.osm.pbf: The extract is damaged or incomplete/],
  [Buffer.from(EXTRACT).fill(7, 300, 400), /damaged or incomplete/],
  [Buffer.from('customer,address'), /not an OpenStreetMap extract/],
  [townExtract(), /no addresses and no named streets/],
])('a useless extract is refused, and leaves nothing behind: %#', async (bytes, message) => {
  const { build, files } = start()
  await expect(build(bytes)).rejects.toThrow(message)
  expect(files()).toEqual([])
})

test('a cancelled build leaves nothing behind', async () => {
  const service = start({
    onEvent: ({ payload }) => payload.fraction > 0 && void service.call('roads.cancel', { jobId: 'job' }),
  })
  await expect(service.build()).rejects.toThrow('Cancelled')
  expect(service.files()).toEqual([])
})

test('an unreadable index counts as absent, and is built again', async () => {
  const { call, build, folder, files } = start()
  await build()
  writeFileSync(join(folder, files()[0], 'addresses.sqlite'), 'scribbled over')
  expect((await call('addresses.status')).indexes).toEqual([])
  await build()
  expect((await call('addresses.find', { address: 'Calle Mayor 8' })).matches).toHaveLength(1)
})

const LOST = 'customer,address,quantity\nKiosk,"7 Bare Road, 12345 Exampleton",1\n'

test('without a map, a customer goes among those with its postcode, until a map does better', async () => {
  const { call, build, request } = start()
  const at = (latitude) => ({ latitude, longitude: 4.6 })
  const customers = [
    { id: 'A', address: '1 Some Street, 12345 Exampleton', position: at(50.1) },
    { id: 'B', address: 'Other Street 2, 12345', position: at(50.12) },
    { id: 'C', address: '12345 Far Street, 54321', position: at(50.15) },
  ]
  await addToBook(call, ...customers)
  expect((await call('imports.preview', await request(LOST, { placeByAddress: false }))).unplaced).toHaveLength(1)
  const [rough] = (await call('imports.commit', await request(LOST))).customers
  expect(rough.position).toMatchObject({ ...at(50.11), estimate: { level: 'postcode', doubts: ['neighbours'] } })
  await build()
  const { toReview, problems } = await call('imports.preview', await request(LOST))
  expect(toReview[0].position.estimate.level).toBe('street')
  expect(problems).toMatchObject([{ severity: 'warning', line: 2, column: 'address' }])
})

test('an accepted position is not asked about again, and stays marked until a file gives a better one', async () => {
  const { call, build, request } = start()
  await build()
  const [{ position }] = (await call('imports.preview', await request(LOST))).toReview
  await call('imports.commit', await request(LOST, { placed: [['Kiosk', accepted(position)]] }))
  expect(await call('imports.preview', await request(LOST))).toMatchObject({ toReview: [], problems: [], fromBook: 1 })
  expect((await customersInBook(call))[0].position.estimate).toMatchObject({
    level: 'street',
    accepted: true,
  })
  await call('imports.commit', await request('customer,latitude,longitude,quantity\nKiosk,50.127,4.605,1\n'))
  expect((await customersInBook(call))[0].position).toEqual({ latitude: 50.127, longitude: 4.605 })
})

test('with no depot, the namesake among the other customers is offered first', async () => {
  const { call, build, request } = start()
  await build()
  for (const town of ['Exampleton', 'Otherby']) {
    const day = `customer,address,quantity\nA,2 Mill Lane,1\nB,"5 High Street, ${town}",1\n`
    const { toReview } = await call('imports.preview', await request(day))
    expect(toReview.map(({ position }) => position.estimate.label)).toEqual([
      `Mill Lane 2, ${town === 'Otherby' ? 12399 : 12345} ${town}`,
    ])
  }
})
