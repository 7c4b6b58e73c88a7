import { computed, reactive, ref } from 'vue'
import { isListOfStops, isOnPlane, type Day, type Minutes, type Site } from '../../domain/model'
import {
  hasPlainAim,
  needsCapacity,
  needsDepot,
  needsFleet,
  needsServiceTime,
  withCapacity,
  withFleetFrom,
  type FleetAnswers,
} from '../../domain/next-day/essentials'
import { useScenarioStore } from '../state/scenario-store'
import { useSettingsStore } from '../state/settings-store'
import { PROFILE_CHOICES } from '../wording/rule-choices'

const USUAL_SERVICE: Minutes = 10

/** The answers to what a day cannot be planned well without. */
export function useEssentials(opened: Day) {
  const scenario = useScenarioStore()
  const settings = useSettingsStore()
  /** Taking the usual fleet changes it while the form is open. */
  const day = computed(() => scenario.day ?? opened)
  const isList = isListOfStops(opened)
  const { source, rules } = opened

  const asks = reactive({
    depot: needsDepot(opened),
    fleet: computed(() => needsFleet(day.value)),
    capacity: computed(() => needsCapacity(day.value)),
    profile: !isOnPlane(opened) && (source.kind === 'roads' || source.kind === 'straight'),
    aim: hasPlainAim(opened),
    service: needsServiceTime(opened, settings.values),
  })
  const vehicles = reactive<FleetAnswers>({
    // Goods may mean a truck, and a van's route can lead one under a low bridge.
    profile: (source.kind === 'roads' && source.profile) || (settings.values.roadProfile ?? (isList ? 'van' : 'truck')),
    // With nothing to fill them, the fewest vehicles would be a single one.
    sharesWork: asks.aim && (isList || rules.objective === 'balanced'),
  })
  const unit = ref(opened.unit)
  const serviceMinutes = ref<Minutes | undefined>(USUAL_SERVICE)
  const hasUsualFleet = Boolean(settings.remembered.fleet?.length)
  const replacesUsual = ref(false)

  const title = computed(() => {
    if (asks.fleet) return 'About your vehicles'
    if (asks.capacity) return 'How much does a vehicle carry?'
    if (asks.depot) return `Where is ${opened.otherDepots?.length ? opened.depot.id : 'the depot'}?`
    return asks.service ? 'How long does a stop take?' : 'Ready to plan'
  })

  function saveFleet() {
    const profile = asks.profile ? vehicles.profile : undefined
    const name = PROFILE_CHOICES.find(({ value }) => value === profile)?.label
    const patch = { ...withFleetFrom(day.value, { ...vehicles, profile, name }), unit: unit.value }
    if (hasUsualFleet && !replacesUsual.value) return scenario.changeThisDay(patch)
    scenario.changeDay(patch)
    if (profile) void settings.changeQuietly({ roadProfile: profile })
  }

  function save(depot: Site) {
    if (asks.depot) scenario.changeDay({ depot })
    if (asks.service) {
      scenario.changeDay({ rules: { ...rules, serviceMinutes: serviceMinutes.value ?? 0 } })
      void settings.changeQuietly({ askedServiceTime: true })
    }
    if (asks.fleet) saveFleet()
    else if (asks.capacity && vehicles.capacity)
      scenario.changeDay({ fleet: withCapacity(day.value.fleet, vehicles.capacity, vehicles.volume), unit: unit.value })
  }

  return { asks, vehicles, unit, serviceMinutes, hasUsualFleet, replacesUsual, title, save }
}
