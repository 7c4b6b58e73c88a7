import type { Minutes } from '../../../domain/model'
import type { Clock, VehicleKind } from '../../problem/problem'
import { FIRST_SIZE } from '../state/int-lists'
import { FIELDS, setSegment } from './time-segment'

const readyAt = ({ ready, reloadedBy }: VehicleKind, release: Minutes): Minutes =>
  release === 0 ? ready : release > reloadedBy ? release : reloadedBy

/** Consecutive stops, each with its site and its time segment. A customer's segment spans both its windows. */
export class StopSequence {
  length = 0
  sites = new Int32Array(FIRST_SIZE)
  segments = new Float64Array(FIRST_SIZE * FIELDS)

  addStart(kind: VehicleKind, release: Minutes): void {
    const { depot, start, end, leavesAtOnce, onTheRoad } = kind
    const ready = Math.max(start, readyAt(kind, release))
    if (onTheRoad) this.add(onTheRoad.site, 0, start, start)
    else this.add(depot, 0, ready, leavesAtOnce && ready < end ? ready : end)
  }

  addCustomer({ opens, closes }: Clock, site: number, service: Minutes): void {
    this.add(site, service, opens[site], closes[site])
  }

  /** Reloading may overlap the wait for the next trip's goods, and ends before the depot closes. */
  addReload(kind: VehicleKind, release: Minutes): void {
    const { depot, reload, depotCloses } = kind
    this.add(depot, reload, readyAt(kind, release) - reload, depotCloses - reload)
  }

  addEnd({ finalSite, start, end }: VehicleKind): void {
    this.add(finalSite, 0, start, end)
  }

  addCopies(other: StopSequence, first: number, last: number): void {
    for (let stop = first; stop <= last; stop++) {
      const at = this.append(other.sites[stop])
      for (let field = 0; field < FIELDS; field++) this.segments[at + field] = other.segments[stop * FIELDS + field]
    }
  }

  private add(site: number, duration: Minutes, earliest: Minutes, latest: Minutes): void {
    const at = this.append(site)
    setSegment(this.segments, at, duration, earliest, latest)
  }

  private append(site: number): number {
    if (this.length === this.sites.length) {
      const { sites, segments } = this
      this.sites = new Int32Array(sites.length * 2)
      this.segments = new Float64Array(segments.length * 2)
      this.sites.set(sites)
      this.segments.set(segments)
    }
    this.sites[this.length] = site
    return this.length++ * FIELDS
  }
}
