// npm run measure -- large-map MEGABYTES SIDE ROADS OTHER...
// Builds, plans on and searches a generated extract: SIDE by SIDE images of ROADS, filled up with copies of the others.
import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { OfflineAddresses } from '../../src/addresses/offline/offline-addresses'
import { Random } from '../../src/domain/random'
import { describeMap } from '../../src/maps/map-store'
import { StoredRoads } from '../../src/roads/engine/stored-roads'
import { indexPathOf } from '../../src/service/addresses/indexes'
import { buildMap } from '../../src/service/maps/build-map'
import { forkWithNode } from '../../src/wire/child-process'
import { housesIn, STYLES } from './derived-addresses'
import { tagInCopy, writeLargeExtract } from './large-extract'
import { report, timed, withRoadBench } from './road-timing'

const [megabytes, side, roads, ...others] = process.argv.slice(2)
if (others.length === 0)
  throw new Error('Usage: npm run measure -- large-map MEGABYTES SIDE ROADS.osm.pbf OTHER.osm.pbf...')

const random = new Random(1)
let peakFile

/** Each builder notes the peak memory of its largest process with each message, as it is ended without warning. */
function forkNotingMemory(entry) {
  if (!entry.includes('maps-process')) return forkWithNode(entry)
  writeFileSync(
    `${peakFile}.mjs`,
    `import { appendFileSync } from 'node:fs'
    const send = process.send.bind(process)
    process.send = (reply) => send(reply, appendFileSync(${JSON.stringify(peakFile)}, process.resourceUsage().maxRSS + ' '))
    await import(${JSON.stringify(pathToFileURL(entry))})`,
  )
  return forkWithNode(`${peakFile}.mjs`)
}

async function searchAddresses(map, serials) {
  const houses = await housesIn(others[0])
  const addresses = Array.from({ length: 1000 }, () => {
    const [{ number, street, postcode = '', town = '' }, serial] = [random.pick(houses), random.pick(serials)]
    const inCopy = (key, value) => value && tagInCopy({ [key]: value }, key, serial)
    const house = { number, street: inCopy('addr:street', street), postcode: inCopy('addr:postcode', postcode) }
    return random.pick(Object.values(STYLES))({ ...house, town: inCopy('addr:city', town) || undefined }, random)
  })
  const offline = new OfflineAddresses([indexPathOf(map)])
  const found = await timed(`1,000 addresses among ${map.addresses.houses} houses`, () =>
    addresses.filter((address) => offline.find(address).matches[0]?.level === 'house'),
  )
  console.log(`  (${found.length} found as houses)`)
  offline.close()
}

await withRoadBench(async ({ context, task, dataDir, timeFirstPlan, timeTable }) => {
  const path = join(dataDir, 'large.osm.pbf')
  peakFile = join(dataDir, 'peak')
  const { positionOnRoads, serials } = await writeLargeExtract(path, {
    megabytes: +megabytes,
    side: +side,
    roads,
    others,
  })
  function dayOf(customers) {
    const rows = Array.from({ length: customers + 1 }, (_, at) =>
      [at ? `C${at},delivery,20` : 'Depot,depot,', ...Object.values(positionOnRoads(random))].join(),
    )
    const orders = join(dataDir, `${customers}.csv`)
    writeFileSync(orders, ['customer,type,quantity,latitude,longitude', ...rows].join('\n'))
    return orders
  }

  const map = await timed('Building the map', () =>
    buildMap(context, { extract: { path, name: 'large.osm.pbf' } }, task),
  )
  report(
    '  the peak memory of its largest process',
    (Math.max(...readFileSync(peakFile, 'utf8').split(' ').map(Number)) * 1024) / 1e9,
    'GB',
  )
  report('  its size on disk', describeMap(map).bytes / 1e9, 'GB')
  report('  its segments', (await StoredRoads.open(map.folder)).graph.metres.length / 1e6, 'million')
  await timeFirstPlan('First plan for 300, on the stored map', path, dayOf(300))
  await timeTable('with starting the engine', dayOf(300))
  await timeTable('with the engine running', dayOf(3000))
  await timeTable('for a vehicle of another size', dayOf(300), { height: 3.2, weight: 7.5, length: 8 })
  await searchAddresses(map, serials)
}, forkNotingMemory)
