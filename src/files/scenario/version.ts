import type { Day, Plan, PlannedDay } from '../../domain/model'

const anyHas = <Item>(items: Item[], ...fields: (keyof Item)[]) =>
  items.some((item) => fields.some((field) => item[field] !== undefined))

const dayNeedsVersion2 = ({ otherDepots, customers, orders, fleet, rules, source }: Day): boolean =>
  otherDepots !== undefined ||
  anyHas(customers, 'secondWindow', 'maxVisits', 'skills', 'vehicleType') ||
  anyHas(orders, 'skills', 'depot', 'goodsReady', 'lines') ||
  anyHas(fleet, 'costPerHour', 'trips', 'reloadMinutes', 'depot', 'endDepot', 'endsAtLastStop', 'skills', 'break') ||
  anyHas(fleet, 'drivers', 'off') ||
  anyHas([rules], 'minutesPerUnit', 'trips', 'reloadMinutes', 'maxVisits', 'whenShort') ||
  rules.objective === 'balanced' ||
  (source.kind === 'straight' && source.detour !== undefined)

const planNeedsVersion2 = ({ routes, unassigned, now, brokenDown = [] }: Plan): boolean =>
  now !== undefined ||
  anyHas(brokenDown, 'trips') ||
  new Set(routes.map(({ vehicle }) => vehicle)).size < routes.length ||
  anyHas(unassigned, 'cause')

/** The oldest version that holds all of this, so that an older Splitload opens what it can and refuses the rest. */
export const versionFor = (day: Day, plans: PlannedDay[]): 1 | 2 =>
  dayNeedsVersion2(day) || plans.some((planned) => dayNeedsVersion2(planned.day) || planNeedsVersion2(planned.plan))
    ? 2
    : 1
