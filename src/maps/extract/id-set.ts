const IDS_PER_PAGE = 1024

/** A bit for each id. A Set holds at most 16 million, and a country has more ways. */
export class IdSet {
  private readonly pages = new Map<number, Uint8Array>()

  /** Returns whether the id is new. */
  add(id: number): boolean {
    const number = Math.floor(id / IDS_PER_PAGE)
    const bit = id - number * IDS_PER_PAGE
    let page = this.pages.get(number)
    if (!page) this.pages.set(number, (page = new Uint8Array(IDS_PER_PAGE / 8)))
    const before = page[bit >> 3]
    page[bit >> 3] |= 1 << (bit & 7)
    return page[bit >> 3] !== before
  }
}
