// npm run measure -- address-index MEGABYTES EXTRACT...
// The time and memory to index an extract of that size, made from copies of the given ones, and to search it.
import { fork } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, rmSync, statSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { OfflineAddresses } from '../../src/addresses/offline/offline-addresses'
import { Random } from '../../src/domain/random'
import { ENTRIES_DIR } from '../support/built'
import { housesIn, STYLES } from './derived-addresses'
import { tagsInCopy, writeTiledExtract } from './tiled-extract'

const [megabytes, ...extracts] = process.argv.slice(2)
if (extracts.length === 0) throw new Error('Usage: npm run measure -- address-index MEGABYTES EXTRACT.osm.pbf...')

const REPORT_MEMORY = `data:text/javascript,process.on('exit',()=>console.log('Peak memory: '+Math.round(process.resourceUsage().maxRSS/1024)+' MB'))`
const folder = mkdtempSync(join(tmpdir(), 'splitload-measure-'))
const sizeOf = (path) => `${(statSync(path).size / 1e6).toFixed(0)} MB`
const since = (start) => `${((performance.now() - start) / 1000).toFixed(1)} s`

async function build(path) {
  const builder = fork(new URL('addresses-process.js', ENTRIES_DIR), { execArgv: ['--import', REPORT_MEMORY] })
  const start = performance.now()
  builder.send({ extract: { path, name: 'tiled' }, origin: '', folder })
  const result = await new Promise((resolve) =>
    builder.on('message', (message) => ['built', 'failed'].includes(message.type) && resolve(message)),
  )
  console.log(`Indexed ${sizeOf(path)} in ${since(start)}`)
  builder.disconnect()
  await once(builder, 'exit')
  if (result.type === 'failed') throw new Error(result.message)
  console.log(`Index: ${sizeOf(result.path)}`)
  return result.path
}

try {
  const path = join(folder, 'tiled.osm.pbf')
  const copies = await writeTiledExtract(path, extracts, Number(megabytes))
  const offline = new OfflineAddresses([await build(path)])
  const houses = (await Promise.all(extracts.map(housesIn))).flat()
  const random = new Random(1)
  const pick = (items) => items[Math.floor(random.next() * items.length)]
  const addresses = Array.from({ length: 1000 }, (_, at) => {
    const { street, number, postcode = '', town } = pick(houses)
    const tags = tagsInCopy(
      { 'addr:street': street, 'addr:postcode': postcode, ...(town && { 'addr:city': town }) },
      at % copies,
    )
    const house = { number, street: tags['addr:street'], postcode: tags['addr:postcode'], town: tags['addr:city'] }
    return pick(Object.values(STYLES))(house, random)
  })
  const start = performance.now()
  const found = addresses.filter((address) => offline.find(address).matches[0]?.level === 'house')
  console.log(`1,000 addresses in ${since(start)}, ${found.length} found as houses`)
  offline.close()
} finally {
  rmSync(folder, { recursive: true, force: true })
}
