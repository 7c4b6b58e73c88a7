import { InputError } from '../domain/input-error'
import { boxHolds, depotsOf, finalDepot, homeDepot, isOnDuty, siteLabel, type Day, type Site } from '../domain/model'
import { avoidsFerries, MAX_METRES_TO_ROAD } from '../domain/roads/roads'
import { depotField } from '../domain/rules/rule'
import { geoPositionOf } from './positions'
import type { RoadSource } from './source'

/** Depots that serve less than this share of the customers are more likely at fault than the customers. */
const CUT_OFF_SHARE = 0.2
/** How many customers are asked whether they share a network. */
const WITNESSES = 3

const depotError = (day: Day, depot: Site, fault: string): InputError =>
  new InputError([
    {
      severity: 'error',
      field: `${depotField(depotsOf(day).indexOf(depot))}.position`,
      message: `The depot ${depotsOf(day).length > 1 ? `${siteLabel(depot)} ` : ''}${fault}`,
    },
  ])

/** Which of a day's sites the roads join, and whose fault it is where they do not. */
export class Reach {
  /** The places of the depots. */
  private readonly depots: number[]
  private readonly customers: number[]

  /** `places` numbers the sites as `leads` does. Those off the map are absent. */
  constructor(
    private readonly day: Day,
    private readonly places: Map<Site, number>,
    private readonly leads: (from: number, to: number) => boolean,
    private readonly map: Pick<RoadSource, 'name' | 'area'>,
  ) {
    const placesOf = (sites: Site[]) => [...new Set(sites.flatMap((site) => places.get(site) ?? []))]
    this.depots = placesOf(depotsOf(day))
    this.customers = placesOf(day.customers).filter((place) => !this.depots.includes(place))
  }

  /** Throws for a depot off the map, and for one in use that the customers' roads do not lead from or to. */
  checkDepots(): void {
    const { day, customers } = this
    const types = day.fleet.filter(isOnDuty)
    const reached = customers.filter((place) => this.isReached(place))
    for (const depot of depotsOf(day)) {
      const place = this.places.get(depot)
      if (place === undefined)
        throw depotError(day, depot, this.offTheMap(depot, 'Check its position, and that the map covers it.'))
      const starts = types.some((type) => homeDepot(day, type) === depot)
      const ends = types.some((type) => finalDepot(day, type) === depot)
      if (starts && !customers.some((to) => this.leads(place, to)) && this.areJoined(customers))
        throw depotError(day, depot, `cannot be left: no ${this.road} leads from it to any customer. ${this.advice}`)
      if (ends && !reached.some((from) => this.leads(from, place)) && this.areJoined(reached))
        throw depotError(day, depot, `cannot be reached: no ${this.road} leads to it from any customer. ${this.advice}`)
    }
  }

  /** As [customer id, why]. */
  unreachable(): [string, string][] {
    const { day, customers, road } = this
    const several = depotsOf(day).length > 1
    const anyDepot = several ? 'any depot' : 'the depot'
    const mustReturn = !day.fleet.some((type) => type.endsAtLastStop)
    const isServed = (place: number) =>
      this.isReached(place) && (!mustReturn || this.depots.some((depot) => this.leads(place, depot)))
    const served = customers.filter(isServed).length
    const cutOff =
      served > 0 &&
      served < CUT_OFF_SHARE * customers.length &&
      `${several ? 'The depots are' : 'The depot is'} cut off from most customers: no ${road} joins them. ${this.advice}`

    const why = (customer: Site) => {
      const place = this.places.get(customer)
      const name = siteLabel(customer)
      if (place === undefined) return `${name} ${this.offTheMap(customer, 'Check its position.')}`
      if (isServed(place)) return undefined
      if (cutOff) return cutOff
      return this.isReached(place)
        ? `No ${road} leads from ${name} back to ${anyDepot}.`
        : `No ${road} leads from ${anyDepot} to ${name}.`
    }
    return day.customers.flatMap((customer): [string, string][] => {
      const message = why(customer)
      return message ? [[customer.id, message]] : []
    })
  }

  private get road(): string {
    return avoidsFerries(this.day.source) ? 'road open to the vehicle, without a ferry,' : 'road open to the vehicle'
  }

  private get advice(): string {
    return `Move the depot to its gate on the street${this.day.source.kind === 'roads' ? ", or check the vehicle's size" : ''}.`
  }

  private offTheMap(site: Site, advice: string): string {
    const { name, area } = this.map
    return area && !boxHolds(area, geoPositionOf(site))
      ? `lies outside the part of ${name} that is stored. Widen the map under Distances.`
      : `is more than ${MAX_METRES_TO_ROAD} m from any road in ${name}. ${advice}`
  }

  private isReached(place: number): boolean {
    return this.depots.some((depot) => this.leads(depot, place))
  }

  /** Whether one of the first few has ways to most of them. */
  private areJoined(places: number[]): boolean {
    if (places.length < 2) return false
    const rows = places.slice(0, WITNESSES)
    return rows.some((from) => places.filter((to) => this.leads(from, to)).length * 2 > places.length)
  }
}
