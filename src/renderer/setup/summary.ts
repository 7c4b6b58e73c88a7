import { sum } from '../../domain/collections'
import {
  allowsReloads,
  countOnDuty,
  depotsOf,
  distanceLabel,
  emptyDay,
  isListOfStops,
  siteLabel,
} from '../../domain/model'
import type { Day, Scenario } from '../../domain/model'
import { depotWarning } from '../../domain/next-day/depot-warning'
import { needsCapacity, needsDepot } from '../../domain/next-day/essentials'
import { fullVehicle } from '../../domain/roads/roads'
import { fleetProblems } from '../../domain/rules'
import type { SetupSection } from '../state/navigation'
import { formatCount, formatNumber, formatPercent, formatQuantity } from '../ui/format'
import { writePosition } from '../ui/forms/read-position'
import { capitalised } from '../wording/plans'
import { OBJECTIVE_CHOICES } from '../wording/rule-choices'
import { effortApplies } from '../wording/search-choices'

export interface SetupLine {
  section: SetupSection
  text: string
  needsAttention?: boolean
}

function depotLine(day: Day): SetupLine {
  const { depot } = day
  const depots = depotsOf(day)
  if (depots.length > 1) {
    const unplaced = day.source.kind !== 'matrix' && depots.some(({ position }) => !position)
    const needsAttention = unplaced || depots.some(({ position }) => depotWarning(day, position))
    return { section: 'depot', text: formatCount(depots.length, 'depot'), needsAttention }
  }
  if (needsDepot(day)) return { section: 'depot', text: 'No depot yet', needsAttention: true }
  if (depotWarning(day, depot.position))
    return { section: 'depot', text: 'Depot far from every customer', needsAttention: true }
  const label = siteLabel(depot)
  const place = label === emptyDay().depot.id ? depot.address || writePosition(depot.position) : label
  return { section: 'depot', text: place ? `Depot: ${place}` : 'Depot' }
}

function fleetLine(day: Day): SetupLine {
  const { fleet, unit } = day
  if (fleet.length === 0) return { section: 'fleet', text: 'No vehicles yet', needsAttention: true }
  if (needsCapacity(day)) return { section: 'fleet', text: 'No capacity yet', needsAttention: true }
  const [{ count, capacity }] = fleet
  const off = sum(fleet, (type) => (type.count === undefined ? 0 : type.count - countOnDuty(type)))
  const vehicles = count === undefined ? 'Vehicles' : formatCount(count, 'vehicle')
  const ofOneType = isListOfStops(day) ? vehicles : `${vehicles} of ${formatQuantity(capacity, unit)}`
  const text = fleet.length > 1 ? `${fleet.length} vehicle types` : ofOneType
  return {
    section: 'fleet',
    text: [text, off > 0 && `${off} off today`, allowsReloads(day) && 'with reloads'].filter(Boolean).join(', '),
    needsAttention: fleetProblems(day).length > 0,
  }
}

function describeRules({ rules }: Day): string {
  return [
    OBJECTIVE_CHOICES.find(({ value }) => value === rules.objective)?.label,
    rules.maxVehicles !== undefined && `at most ${formatNumber(rules.maxVehicles)}`,
    rules.depart === 'early' && 'leaving early',
    rules.keepTogether && 'no splitting',
    rules.split !== 'none' && 'orders may be cut',
  ]
    .filter(Boolean)
    .join(', ')
}

const FOR_VEHICLE = { van: 'for a van', truck: 'for a truck' }

function describeDistances(day: Day): string {
  const { traffic } = day.rules
  const vehicle = day.source.kind === 'roads' && FOR_VEHICLE[fullVehicle(day.source).profile]
  return [capitalised(distanceLabel(day)), vehicle, traffic && `${formatPercent(traffic / 100)} more time for traffic`]
    .filter(Boolean)
    .join(', ')
}

/** Summarises the settings for the next plan, so that remembered ones are visible. */
export function describeSetup({ day, search }: Scenario): SetupLine[] {
  return [
    depotLine(day),
    fleetLine(day),
    { section: 'rules', text: describeRules(day) },
    { section: 'distances', text: describeDistances(day) },
    ...(!effortApplies(search) || search.runs > 1 ? [{ section: 'search' as const, text: 'Advanced search' }] : []),
  ]
}
