import { nameKey, type VehicleType } from '../../../domain/model'
import type { CellReader } from '../cells/cell-reader'
import type { FleetColumns } from '../layout/fleet-headers'
import { quote } from '../problems'
import type { VehicleTraits } from './vehicle-row'

/** Gathers a fleet's rows. With a count column each is a vehicle type, and without one a single vehicle. */
export class FleetBuilder {
  readonly types = new Map<string, VehicleType>()
  /** The types made of single vehicles, by all that their rows must share. */
  private readonly alike = new Map<string, VehicleType>()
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
    const names = cells.list(columns.names)
    if (id) this.types.set(id, { id, ...(count < Infinity && { count }), ...traits, ...(names && { names }) })
  }

  private addVehicle(traits: VehicleTraits): void {
    const { cells, columns } = this
    const [kind, own, driver] = [columns.type, columns.vehicle, columns.names].map((column) => cells.id(column) ?? '')
    const label = kind || own || driver
    if (!label)
      return cells.fail(columns.type ?? columns.vehicle ?? columns.names, 'The vehicle needs a name or a type.')
    if (driver && this.drivers.has(nameKey(driver)))
      return cells.fail(columns.names, `${quote(driver)} is on another vehicle too. Give each driver one.`)
    this.drivers.add(nameKey(driver))
    const key = JSON.stringify([label, own === '', driver === '', traits])
    const type = this.alike.get(key) ?? { id: this.freeId(label), ...traits }
    type.count = (type.count ?? 0) + 1
    if (own) type.names = [...(type.names ?? []), own]
    if (driver) type.drivers = [...(type.drivers ?? []), driver]
    this.alike.set(key, type)
    this.types.set(type.id, type)
  }

  private freeId(label: string): string {
    let id = label
    for (let ordinal = 2; this.types.has(id); ordinal++) id = `${label} (${ordinal})`
    return id
  }
}
