// npm run measure -- roads EXTRACT DAY
import { withRoadBench } from './road-timing'

const [extract, orders] = process.argv.slice(2)
if (!orders) throw new Error('Usage: npm run measure -- roads EXTRACT.osm.pbf DAY.csv')

await withRoadBench(async ({ timeFirstPlan, timeTable }) => {
  await timeFirstPlan('First plan, from the extract', extract, orders)
  await timeFirstPlan('First plan, on the stored map', extract, orders)
  await timeTable('with starting the engine', orders)
  await timeTable('with the engine running', orders)
  await timeTable('for another vehicle', orders, { profile: 'van' })
})
