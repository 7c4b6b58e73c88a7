import { existsSync } from 'node:fs'
import { setImmediate, setTimeout } from 'node:timers/promises'
import { isDeepStrictEqual } from 'node:util'
import { sitesOf } from '../../src/domain/model'
import { Random } from '../../src/domain/random'
import { connect } from '../../src/store/database'
import { databasePath } from '../../src/store/open-database'
import { newScenario, plannedOf, ringDay } from './scenarios'
import { startServer } from './server'

const WRITERS = 3
const LONGEST_LIFE_MS = 150

const base = ringDay(150)

/** Every order carries the number of the save, so that half a save would show. */
const dayOf = (save) => ({ ...base, orders: base.orders.map((order) => ({ ...order, notes: `save ${save}` })) })

/** Each has one site of its own, so that every save makes the pool of the earlier tables grow. */
function tableOf(save) {
  const sites = [...sitesOf(base).map(({ id }) => id), `Extra ${save}`]
  const distances = Float64Array.from(sites.flatMap((_, from) => sites.map((_, to) => (from * 1000 + to) / 1000)))
  return { sites, distances }
}

/** Saves a scenario and a plan of it in turn until the server is gone, noting what was confirmed. */
async function keepSaving(call, writer) {
  for (;;) {
    const { scenario } = writer
    const day = dayOf(scenario.revision + 1)
    writer.scenario = { ...scenario, day, ...(await call('scenarios.save', { ...scenario, day })) }
    const name = String(writer.scenario.revision)
    writer.plans.push(
      (
        await call('plans.create', {
          scenarioId: scenario.id,
          name,
          planned: { ...plannedOf(day), table: tableOf(name) },
        })
      ).id,
    )
    writer.confirmed += 2
  }
}

/** A save that was under way at the kill may be there or not, but only as a whole. */
async function* faultsOf(call, writer, checkedPlans) {
  const confirmed = writer.scenario.revision
  const scenario = (writer.scenario = await call('scenarios.get', { id: writer.scenario.id }))
  if (scenario.revision < confirmed)
    yield `Save ${confirmed} was confirmed, but the scenario is at ${scenario.revision}`
  if (!isDeepStrictEqual(scenario.day, dayOf(scenario.revision))) yield `Save ${scenario.revision} is not whole`
  const stored = (await call('plans.list', { scenarioId: scenario.id })).map(({ id }) => id)
  for (const id of writer.plans) if (!stored.includes(id)) yield `Plan ${id} was confirmed, but is gone`
  for (const id of stored.filter((id) => !checkedPlans.has(id))) {
    const { name, day, table } = await call('plans.get', { id })
    if (!isDeepStrictEqual([day, table], [dayOf(name), tableOf(name)])) yield `Plan ${id} is not whole`
    checkedPlans.add(id)
  }
}

/** Kills the built server at seeded moments while it saves. After each restart, checks what it had confirmed. */
export async function killWhileSaving(dataDir, kills, seed = 1) {
  const random = new Random(seed)
  const faults = []
  const checkedPlans = new Set()
  const isWriting = () => existsSync(`${databasePath(dataDir)}-journal`)
  let midTransaction = 0
  let server = await startServer({ dataDir })
  try {
    const create = () => server.call('scenarios.create', newScenario({ day: dayOf(1) }))
    const scenarios = await Promise.all(Array.from({ length: WRITERS }, create))
    const writers = scenarios.map((scenario) => ({ scenario, plans: [], confirmed: 0 }))
    for (let kill = 0; kill < kills; kill++) {
      const saving = Promise.allSettled(writers.map((writer) => keepSaving(server.call, writer)))
      const until = async (holds) => {
        while (!holds() && !(await Promise.race([saving, setImmediate()])));
      }
      const before = writers[0].confirmed
      await until(() => writers[0].confirmed > before)
      await setTimeout(random.below(LONGEST_LIFE_MS))
      // Most moments fall between transactions, so every other kill waits for one to begin writing.
      if (kill % 2 === 0) await until(isWriting)
      await server.stop('SIGKILL')
      // Only a broken connection may end a writer. A refusal is a fault.
      for (const { reason } of await saving) if (!(reason instanceof TypeError)) faults.push(String(reason))
      if (isWriting()) midTransaction++

      server = await startServer({ dataDir })
      for (const writer of writers) faults.push(...(await Array.fromAsync(faultsOf(server.call, writer, checkedPlans))))
      const db = connect(databasePath(dataDir), { readonly: true })
      const verdict = db.pragma('integrity_check', { simple: true })
      db.close()
      if (verdict !== 'ok') faults.push(verdict)
    }
    return { faults, midTransaction, confirmed: writers.reduce((total, writer) => total + writer.confirmed, 0) }
  } finally {
    await server.stop()
  }
}
