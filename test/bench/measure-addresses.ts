// npm run measure -- addresses EXTRACT... [--list]
// How well, and how fast, addresses derived from each extract are placed. --list prints the ones that are not.
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { basename, join } from 'node:path'
import { OfflineAddresses } from '../../src/addresses/offline/offline-addresses'
import { greatCircleKm } from '../../src/domain/model/position'
import { Random } from '../../src/domain/random'
import { buildIndex } from '../support/address-index'
import { housesIn, STYLES, TRAPS } from './derived-addresses'

const PER_STYLE = 300
const RIGHT_KM = 0.1

const extracts = process.argv.slice(2).filter((argument) => argument !== '--list')
if (extracts.length === 0) throw new Error('Usage: npm run measure -- addresses EXTRACT.osm.pbf... [--list]')
const list = (...words) => process.argv.includes('--list') && console.log(' ', ...words)

function measure(offline, houses) {
  const random = new Random(1)
  const tried = (styles) =>
    Object.values(styles).flatMap((style) =>
      Array.from({ length: PER_STYLE }, () => {
        const house = houses[Math.floor(random.next() * houses.length)]
        const address = style(house, random)
        const [best] = offline.find(address).matches
        return {
          address,
          best,
          isSure: best?.doubts.length === 0,
          isRight: best && greatCircleKm(best.position, house.position) <= RIGHT_KM,
        }
      }),
    )
  const start = performance.now()
  const real = tried(STYLES)
  const msEach = (performance.now() - start) / real.length
  const traps = tried(TRAPS)
  const silent = [...real.filter(({ isRight }) => !isRight), ...traps].filter(({ isSure }) => isSure)
  for (const { address, best } of silent) list('NO WARNING', address, '->', best.label)
  for (const { address, best, isRight, isSure } of real)
    if (!isSure) list(isRight ? 'doubt' : 'missed', address, '->', best?.label, best?.doubts.join())
  const share = (count) => `${((100 * count) / real.length).toFixed(1)}%`
  return [
    `${share(real.filter(({ isRight }) => isRight).length)} within 100 m`,
    `${share(real.filter(({ isSure }) => !isSure).length)} to review`,
    `${silent.length} of ${real.length + traps.length} wrong with no warning`,
    `${msEach.toFixed(2)} s per 1,000`,
  ].join(', ')
}

for (const path of extracts) {
  const folder = mkdtempSync(join(tmpdir(), 'splitload-measure-'))
  try {
    const name = basename(path)
    const offline = new OfflineAddresses([await buildIndex({ path, name }, folder)])
    const houses = await housesIn(path)
    console.log(`${name}: ${houses.length} houses, ${measure(offline, houses)}`)
    offline.close()
  } finally {
    rmSync(folder, { recursive: true, force: true })
  }
}
