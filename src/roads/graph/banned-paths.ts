import type { Restriction } from './collector'
import type { CutStreets } from './streets'

/** Arcs that some profiles may not drive one after the other. */
export interface BannedPath {
  arcs: number[]
  bit: number
}

/** Ends the search through the ways of a restriction that is badly mapped. */
const MOST_ARCS = 40

/** A restriction that matches no path on the map bans nothing; real maps have a few in every hundred. */
export function bannedPaths(
  restrictions: Restriction[],
  { streets, junctionIds, wayIds }: CutStreets,
  isDrivable: (arc: number) => boolean,
): BannedPath[] {
  const { tails, exits, exitStarts } = streets
  const wayOf = (arc: number) => wayIds[arc >> 1]
  const arcsAfter = (arc: number) =>
    [...exits.subarray(exitStarts[tails[arc ^ 1]], exitStarts[tails[arc ^ 1] + 1])].filter(isDrivable)
  const arcsOfWay = new Map(restrictions.flatMap(({ from }) => from.map((id): [number, number[]] => [id, []])))
  for (let arc = 0; arc < tails.length; arc++) if (isDrivable(arc)) arcsOfWay.get(wayOf(arc))?.push(arc)

  function* completions(path: number[], restriction: Restriction): Generator<number[]> {
    const { viaWays, to } = restriction
    const isThrough = viaWays.every((way) => path.some((arc) => wayOf(arc) === way))
    for (const next of arcsAfter(path[path.length - 1])) {
      const goesOn = viaWays.includes(wayOf(next)) && !path.some((arc) => arc >> 1 === next >> 1)
      if (isThrough && to.includes(wayOf(next))) yield [...path, next]
      else if (goesOn && path.length < MOST_ARCS) yield* completions([...path, next], restriction)
    }
  }

  function pathsOf(restriction: Restriction, kind: string): number[][] {
    const { from, viaNode, viaWays } = restriction
    // A way that runs on through the node is both "from" and "to" of a U-turn, and of going straight on.
    const isMeant = ([first, second]: number[]) =>
      wayOf(first) !== wayOf(second) || (second === (first ^ 1)) === kind.endsWith('u_turn')
    return from
      .flatMap((way) => arcsOfWay.get(way) ?? [])
      .filter((arc) => viaWays.length > 0 || junctionIds[tails[arc ^ 1]] === viaNode)
      .flatMap((arc) => [...completions([arc], restriction)])
      .filter((path) => viaWays.length > 0 || isMeant(path))
  }

  /** Every way of leaving the paths that an "only" restriction prescribes. */
  const departuresFrom = (paths: number[][]) =>
    paths.flatMap((path) =>
      path.slice(0, -1).flatMap((arc, at) =>
        arcsAfter(arc)
          .filter((next) => !paths.some((other) => other[0] === path[0] && other[at + 1] === next))
          .map((next) => [...path.slice(0, at + 1), next]),
      ),
    )

  return restrictions.flatMap((restriction) =>
    restriction.bans.flatMap(({ bit, kind }) => {
      const paths = pathsOf(restriction, kind)
      return (kind.startsWith('only_') ? departuresFrom(paths) : paths).map((arcs) => ({ arcs, bit }))
    }),
  )
}
