import type { ListedType } from '../../../domain/editing/roster-records'
import { nameKey } from '../../../domain/model'
import type { CellReader } from '../cells/cell-reader'
import type { FleetColumns } from '../layout/fleet-mapping'
import { quote } from '../problems'
import { availabilityOf } from '../words/vocabulary'
import type { VehicleTraits } from './vehicle-row'

/** Gathers a fleet's rows. With a count column each is a vehicle type, and without one a single vehicle. */
export class FleetBuilder {
  readonly types = new Map<string, ListedType>()
  /** The types made of single vehicles, by all that their rows must share. */
  private readonly alike = new Map<string, ListedType>()
  private readonly drivers = new Set<string>()

  constructor(
    private readonly cells: CellReader,
    private readonly columns: FleetColumns,
  ) {}

  add(traits: VehicleTraits): void {
    if (this.columns.count === undefined) this.addVehicle(traits)
    else this.addType(traits)
  }

  private addType(traits: VehicleTraits): void {
    const { cells, columns } = this
    const id = cells.id(columns.type)
    if (id === '') cells.fail(columns.type, 'The vehicle type needs a name.')
    if (id && this.types.has(id)) cells.fail(columns.type, `Two vehicle types are called ${quote(id)}.`)
    const count = cells.count(columns.count, 'vehicles', 0) ?? Infinity
    const listed = (cells.list(columns.names) ?? []).map((name) => ({ name }))
    const off = this.isOff()
    if (id) this.types.set(id, { id, ...(count < Infinity && { count }), ...traits, ...(off && { off }), listed })
  }

  /** A blank means available. */
  private isOff(): boolean {
    const { cells, columns } = this
    const text = cells.text(columns.available)
    const available = text === '' || availabilityOf(text)
    if (available === undefined)
      cells.fail(columns.available, `${quote(text)} is neither yes nor no. Write one of those.`)
    return available === false
  }

  private addVehicle(traits: VehicleTraits): void {
    const { cells, columns } = this
    const [kind, own, driver] = [columns.type, columns.vehicle, columns.names].map((column) => cells.id(column) ?? '')
    const label = kind || own || driver
    if (!label)
      return cells.fail(columns.type ?? columns.vehicle ?? columns.names, 'The vehicle needs a name or a type.')
    const off = this.isOff()
    if (driver && !off && this.drivers.has(nameKey(driver)))
      return cells.fail(columns.names, `${quote(driver)} is on another vehicle too. Give each driver one.`)
    if (!off) this.drivers.add(nameKey(driver))
    const key = JSON.stringify([label, own === '', driver === '', traits])
    const type = this.alike.get(key) ?? { id: this.freeId(label), ...traits, listed: [] }
    type.count = (type.count ?? 0) + 1
    type.listed.push({ name: own, driverName: driver, off })
    this.alike.set(key, type)
    this.types.set(type.id, type)
  }

  private freeId(label: string): string {
    let id = label
    for (let ordinal = 2; this.types.has(id); ordinal++) id = `${label} (${ordinal})`
    return id
  }
}
