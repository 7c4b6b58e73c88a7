import { expect, test } from 'vitest'
import { Scheduler } from '../../../src/domain/evaluation/scheduler'
import { Random } from '../../../src/domain/random'

const EARLIEST = 100

/** In whole minutes, so that trying every minute finds the best departure. */
function randomCase(seed) {
  const random = new Random(seed)
  const legs = Array.from({ length: random.between(1, 6) }, (_, place) => {
    const opens = random.chance(0.5) ? 0 : random.between(100, 200 + place * 50)
    const closes = opens === 0 ? Infinity : opens + random.between(0, 120)
    const reopens = closes + random.between(1, 90)
    const second = closes < Infinity && random.chance(0.5) ? [reopens, reopens + 100] : [opens, closes]
    return [random.between(0, 40), random.between(0, 30), opens, closes, ...second]
  })
  const start = random.between(100, 250)
  const pause = random.chance(0.7) ? { minutes: 30, start, end: start + random.between(0, 80) } : undefined
  return { legs: [...legs, [random.between(0, 40), 0, 0, Infinity, 0, Infinity]], pause }
}

function finishOf({ legs, pause }, departure, breakLeg) {
  let clock = departure
  for (const [leg, [drive, service, opens, closes, reopens, lastCloses]] of legs.entries()) {
    if (leg === breakLeg && clock > pause.end) return Infinity
    const arrival = leg === breakLeg ? Math.max(clock + drive, pause.start) + pause.minutes : clock + drive
    if (arrival > lastCloses) return Infinity
    clock = Math.max(arrival, arrival <= closes ? opens : reopens) + service
  }
  return breakLeg < 0 && pause && departure < pause.end && clock > pause.end ? Infinity : clock
}

test('a day ends as early as it can and starts as late as that allows, on 600 random days', () => {
  const scheduler = new Scheduler(0.005)
  for (let seed = 1; seed <= 600; seed++) {
    const day = randomCase(seed)
    let best = { finish: Infinity }
    for (let departure = EARLIEST; departure < 700; departure++)
      for (const breakLeg of [-1, ...(day.pause ? day.legs.keys() : [])]) {
        const finish = finishOf(day, departure, breakLeg)
        if (finish <= best.finish) best = { finish, departure }
      }
    scheduler.clear()
    for (const leg of day.legs) scheduler.addLeg(...leg)
    scheduler.run(EARLIEST, day.pause, Infinity)
    expect(scheduler.timeWarp === 0, `day ${seed}`).toBe(best.finish < Infinity)
    if (best.finish === Infinity) continue
    expect({ finish: scheduler.finish, departure: scheduler.departure }, `day ${seed}`).toEqual(best)
    expect(finishOf(day, scheduler.departure, scheduler.breakLeg), `day ${seed}`).toBe(best.finish)
  }
})

test('a day that would be too long skips the morning window instead of waiting over lunch', () => {
  const scheduler = new Scheduler(0.005)
  scheduler.addLeg(10, 10, 480, 720, 840, 1020)
  scheduler.addLeg(10, 10, 870, 900)
  scheduler.run(480, undefined, Infinity)
  expect([scheduler.departure, scheduler.finish]).toEqual([840, 880])
  scheduler.clear()
  scheduler.addLeg(10, 10, 480, 720, 840, 1020)
  scheduler.addLeg(10, 10, 845, 900)
  scheduler.run(480, undefined, Infinity)
  expect([scheduler.departure, scheduler.finish]).toEqual([710, 855])
  scheduler.run(480, undefined, 60)
  expect([scheduler.departure, scheduler.finish, scheduler.timeWarp]).toEqual([830, 870, 0])
})

test('a day that would be too long with the break starts after its window instead', () => {
  const scheduler = new Scheduler(0.005)
  const pause = { minutes: 40, start: 600, end: 630 }
  scheduler.addLeg(50, 20, 600, 750)
  scheduler.addLeg(50, 0, 0, Infinity)
  scheduler.run(480, pause, Infinity)
  expect([scheduler.departure, scheduler.finish]).toEqual([550, 710])
  scheduler.run(480, pause, 130)
  expect([scheduler.departure, scheduler.finish, scheduler.timeWarp]).toEqual([630, 750, 0])
})
