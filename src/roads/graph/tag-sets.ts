import type { Tags } from '../../maps/extract/elements'
import type { RawTags } from '../profile/vehicle'

/** Numbers the distinct sets of the tags that matter. The empty set is number 0. */
export class TagSets {
  readonly sets: RawTags[] = [{}]
  private readonly numbers = new Map([['', 0]])

  constructor(private readonly matters: (key: string, value: string, tags: Tags) => boolean) {}

  /** `implied` gives values for keys that the tags lack. */
  numberOf(tags: Tags, implied: [string, string][] = []): number {
    const pairs = [...implied]
    let name = implied.join('\n')
    for (let at = 0; at < tags.size; at++) {
      const [key, value] = [tags.keyAt(at), tags.valueAt(at)]
      if (!this.matters(key, value, tags)) continue
      pairs.push([key, value])
      name += `\n${key}=${value}`
    }
    let number = this.numbers.get(name)
    if (number === undefined) this.numbers.set(name, (number = this.sets.push(Object.fromEntries(pairs)) - 1))
    return number
  }
}
