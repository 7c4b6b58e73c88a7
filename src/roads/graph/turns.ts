import { ALL_BITS } from '../profile/vehicle'
import type { BannedPath } from './banned-paths'
import type { Streets, Turns } from './graph'
import { NumberList } from './number-list'

/** Follows a vehicle through the banned paths. Each unfinished start of one, of two arcs or more, is a state. */
class Bans {
  /** By copied state, the arcs just driven. */
  readonly histories: number[][] = []
  private readonly copies = new Map<string, number>()
  private readonly bits = new Map<string, number>()
  private readonly firstArcs = new Set<number>()

  constructor(
    paths: BannedPath[],
    private readonly arcCount: number,
  ) {
    for (const { arcs, bit } of paths) {
      this.firstArcs.add(arcs[0])
      this.bits.set(arcs.join(), (this.bits.get(arcs.join()) ?? 0) | bit)
      for (let length = 2; length < arcs.length; length++) {
        const history = arcs.slice(0, length)
        if (!this.copies.has(history.join()))
          this.copies.set(history.join(), arcCount + this.histories.push(history) - 1)
      }
    }
  }

  /** Undefined for a state that no ban concerns. */
  historyOf(state: number): number[] | undefined {
    if (state >= this.arcCount) return this.histories[state - this.arcCount]
    return this.firstArcs.has(state) ? [state] : undefined
  }

  /** Restrictions may overlap, so every ending of the path counts, and the longest that goes on is the next state. */
  turn(history: number[], next: number): { target: number; bits: number } {
    const endings = history.map((_, start) => [...history.slice(start), next].join())
    return {
      target: endings.map((ending) => this.copies.get(ending)).find((copy) => copy !== undefined) ?? next,
      bits: endings.reduce((bits, ending) => bits | (this.bits.get(ending) ?? 0), 0),
    }
  }
}

/** Every turn that some vehicle may take, with U-turns. */
export function turnsOf(streets: Streets, banned: BannedPath[], isDrivable: (arc: number) => boolean): Turns {
  const { tails, exits, exitStarts } = streets
  const bans = new Bans(banned, tails.length)
  const copiedArcs = Int32Array.from(bans.histories, (history) => history[history.length - 1])
  const turnStarts = new Int32Array(tails.length + copiedArcs.length + 1)
  const targets = new NumberList(Int32Array)
  const turnBans = new NumberList(Uint8Array)

  for (let state = 0; state + 1 < turnStarts.length; state++) {
    const history = bans.historyOf(state)
    const arc = history?.at(-1) ?? state
    const junction = tails[arc ^ 1]
    if (isDrivable(arc))
      for (let exit = exitStarts[junction]; exit < exitStarts[junction + 1]; exit++) {
        const turn = history && bans.turn(history, exits[exit])
        if (!isDrivable(exits[exit]) || turn?.bits === ALL_BITS) continue
        targets.push(turn?.target ?? exits[exit])
        turnBans.push(turn?.bits ?? 0)
      }
    turnStarts[state + 1] = targets.length
  }
  return { copiedArcs, turnStarts, turnTargets: targets.toArray(), turnBans: turnBans.toArray() }
}
