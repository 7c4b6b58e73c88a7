import type { EvaluatedRoute } from '../../../domain/evaluation/evaluate'
import { isListOfStops, typeName, typeNameIn, vehicleName } from '../../../domain/model'
import type { Day } from '../../../domain/model'
import { routeArea } from '../../../domain/sheets/route-area'
import { sortedRoutes, type EvaluatedPlan } from '../../state/evaluated-plan'
import type { MenuEntry } from '../../ui/menus/menu'

/** A trip that is less full than this has room worth looking at. */
const NEARLY_FULL = 0.9

const fill = ({ peakLoad, type }: EvaluatedRoute) => peakLoad / type.capacity
const COLLATOR = new Intl.Collator(undefined, { numeric: true })

const SORTS = {
  number: { label: 'Number', by: ({ route }) => route.vehicle },
  name: { label: 'Name', by: ({ route }) => vehicleName(route) },
  area: { label: 'Area', by: ({ route }, day) => routeArea(day, route) ?? '' },
  room: { label: 'Emptiest first', by: fill },
  distance: { label: 'Longest first', by: ({ distance }) => -distance },
  back: { label: 'First back', by: ({ back }) => back },
} satisfies Record<string, { label: string; by(route: EvaluatedRoute, day: Day): number | string }>

const FILTERS = {
  all: { label: 'All routes', keeps: () => true },
  room: {
    label: 'With room to spare',
    keeps: ({ trips, type }) => trips.some(({ peakLoad }) => peakLoad < type.capacity * NEARLY_FULL),
  },
  broken: { label: 'Breaking a rule', keeps: ({ violations }) => violations.length > 0 },
  unlocked: { label: 'Not locked', keeps: ({ route }) => !route.locked },
} satisfies Record<string, { label: string; keeps(route: EvaluatedRoute): boolean }>

/** Which routes the list shows, and in which order. */
export interface Arrangement {
  sort: keyof typeof SORTS
  filter: keyof typeof FILTERS
  vehicleType?: string
}

export const AS_PLANNED: Arrangement = { sort: 'number', filter: 'all' }

export const isFiltered = ({ filter, vehicleType }: Arrangement): boolean =>
  filter !== 'all' || vehicleType !== undefined

export const filterText = (day: Day, { filter, vehicleType }: Arrangement): string =>
  [filter !== 'all' && FILTERS[filter].label, vehicleType && typeNameIn(day.fleet, vehicleType)]
    .filter(Boolean)
    .join(' · ')

export function arrangedRoutes(shown: EvaluatedPlan, { sort, filter, vehicleType }: Arrangement): EvaluatedRoute[] {
  return sortedRoutes(shown)
    .filter((route) => FILTERS[filter].keeps(route) && [undefined, route.type.id].includes(vehicleType))
    .map((route) => ({ route, key: SORTS[sort].by(route, shown.day) }))
    .sort(({ key: a }, { key: b }) => (typeof a === 'number' ? a - Number(b) : COLLATOR.compare(a, String(b))))
    .map(({ route }) => route)
}

export function arrangingMenu(day: Day, now: Arrangement, set: (wanted: Arrangement) => void): MenuEntry[] {
  const choice = <Field extends keyof Arrangement>(field: Field, value: Arrangement[Field], label: string) => ({
    label,
    checked: now[field] === value,
    run: () => set({ ...now, [field]: value }),
  })
  const choices = <Field extends 'sort' | 'filter'>(field: Field, all: Record<string, { label: string }>) =>
    Object.entries(all)
      .filter(([value]) => value !== 'room' || !isListOfStops(day))
      .map(([value, { label }]) => choice(field, value as Arrangement[Field], label))
  const types = [
    choice('vehicleType', undefined, 'All types'),
    ...day.fleet.map((type) => choice('vehicleType', type.id, typeName(type))),
  ]
  return [
    { heading: 'Sort by' },
    ...choices('sort', SORTS),
    'separator',
    { heading: 'Show' },
    ...choices('filter', FILTERS),
    ...(day.fleet.length > 1 ? [{ label: 'Vehicle type', items: types }] : []),
  ]
}
