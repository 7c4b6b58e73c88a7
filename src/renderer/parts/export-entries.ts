import {
  Braces,
  Clock,
  FileDown,
  FileSpreadsheet,
  FileText,
  FileUp,
  ListOrdered,
  Map,
  Navigation,
  Printer,
  Smartphone,
  Truck,
} from '@lucide/vue'
import type { Component } from 'vue'
import { tripsOf } from '../../domain/model'
import { formatFault, type CsvStyle, type PlanFormat } from '../../domain/sheets/exports'
import { shortcutOf } from '../state/commands'
import type { useExports } from '../state/use-exports'
import type { MenuAction, MenuEntry } from '../ui/menus/menu'

type Exports = ReturnType<typeof useExports>

const hasRoutes = ({ planned }: Exports) => planned !== undefined && tripsOf(planned.plan).length > 0

interface FormatChoice {
  format: PlanFormat
  label: string
  icon: Component
}

/** The files that can be of the whole plan or of one vehicle. */
const HANDOUT_FORMATS: FormatChoice[] = [
  { format: 'xlsx', label: 'Excel workbook', icon: FileSpreadsheet },
  { format: 'csv', label: 'Route sheets (CSV)', icon: FileText },
  { format: 'loading-list', label: 'Loading list (CSV)', icon: ListOrdered },
  { format: 'gpx', label: 'GPX for navigation', icon: Navigation },
  { format: 'geojson', label: 'GeoJSON for maps', icon: Map },
]

const CSV_STYLE_CHOICES: { style: CsvStyle; label: string; example: string }[] = [
  { style: 'comma', label: 'Comma', example: 'A-1,12.5' },
  { style: 'semicolon', label: 'Semicolon', example: 'A-1;12,5' },
]

function formatEntry(exports: Exports, { format, label, icon }: FormatChoice, vehicle?: number): MenuAction {
  const fault = exports.planned && formatFault(exports.planned.day, format)
  const hint = fault && 'Needs latitude and longitude'
  const disabled = !exports.planned || fault !== undefined
  return { label, icon, hint, disabled, run: () => exports.exportPlan(format, vehicle) }
}

const forDrivers = (exports: Exports, vehicle?: number): MenuAction[] => [
  {
    label: 'Print or save as PDF…',
    icon: Printer,
    shortcut: vehicle === undefined ? shortcutOf('print') : undefined,
    disabled: !exports.planned,
    run: () => exports.print(vehicle),
  },
  {
    label: vehicle === undefined ? 'Drivers’ phones…' : 'Driver’s phone…',
    icon: Smartphone,
    disabled: !hasRoutes(exports),
    run: () => exports.sendToPhones(vehicle),
  },
]

/** The ways to hand out one vehicle of the open plan. */
export const handoutEntries = (exports: Exports, vehicle: number): MenuAction[] => [
  ...forDrivers(exports, vehicle),
  ...HANDOUT_FORMATS.map((choice) => formatEntry(exports, choice, vehicle)),
]

interface Menu {
  hasScenario: boolean
  solving: boolean
  reopen(): void
  chooseVehicle(): void
}

export function exportEntries(exports: Exports, menu: Menu): MenuEntry[] {
  const notYet = menu.solving ? 'Wait for the search to end, or stop it' : 'Plan routes first, to have sheets'
  return [
    ...(exports.planned ? [] : [{ heading: notYet }]),
    ...forDrivers(exports),
    { label: 'Customers’ arrival windows…', icon: Clock, disabled: !exports.planned, run: exports.showArrivals },
    ...HANDOUT_FORMATS.map((choice) => formatEntry(exports, choice)),
    formatEntry(exports, { format: 'json', label: 'JSON for scripts', icon: Braces }),
    { label: 'One vehicle…', icon: Truck, disabled: !hasRoutes(exports), run: menu.chooseVehicle },
    'separator',
    { heading: 'CSV style' },
    ...CSV_STYLE_CHOICES.map(({ style, label, example }) => ({
      label,
      shortcut: example,
      checked: style === exports.csvStyle,
      run() {
        exports.csvStyle = style
        menu.reopen()
      },
    })),
    'separator',
    {
      label: 'Export scenario file',
      hint: 'With all its plans, for another computer',
      icon: FileDown,
      disabled: !menu.hasScenario,
      run: exports.exportScenario,
    },
    { label: 'Import scenario file…', icon: FileUp, run: () => exports.importScenario() },
  ]
}
