import { computed, ref, shallowRef } from 'vue'
import { depotsOf, uniformFleet, type Day, type Minutes, type Quantity } from '../../domain/model'
import { needsCapacity, needsDepot, needsServiceTime } from '../../domain/next-day/essentials'
import { useScenarioStore } from '../state/scenario-store'
import { useSettingsStore } from '../state/settings-store'

const USUAL_SERVICE: Minutes = 10

/** The answers to what a day cannot be planned well without. */
export function useEssentials(day: Day) {
  const scenario = useScenarioStore()
  const settings = useSettingsStore()
  const position = shallowRef(day.depot.position)
  const [capacity, volume] = [ref<Quantity>(), ref<Quantity>()]
  const unit = ref(day.unit)
  const serviceMinutes = ref<Minutes | undefined>(USUAL_SERVICE)
  const hasUsualFleet = Boolean(settings.remembered.fleet?.length)
  const replacesUsual = ref(false)

  const asksDepot = needsDepot(day)
  const asksCapacity = computed(() => needsCapacity(scenario.day ?? day))
  const asksService = needsServiceTime(day, settings.values)
  const questions = computed(() => [
    ...(asksCapacity.value ? ['How much does a vehicle carry?'] : []),
    ...(asksDepot ? [`Where is ${day.otherDepots?.length ? day.depot.id : 'the depot'}?`] : []),
  ])

  function save() {
    if (asksDepot) scenario.changeDay({ depot: { ...day.depot, position: position.value } })
    if (asksService) {
      scenario.changeDay({ rules: { ...day.rules, serviceMinutes: serviceMinutes.value ?? 0 } })
      void settings.changeQuietly({ askedServiceTime: true })
    }
    if (!asksCapacity.value || !capacity.value) return
    const change = hasUsualFleet && !replacesUsual.value ? scenario.changeThisDay : scenario.changeDay
    change({ fleet: uniformFleet(capacity.value, volume.value, depotsOf(day)), unit: unit.value })
  }

  return {
    answers: { position, capacity, volume, unit, serviceMinutes, replacesUsual },
    asks: { asksDepot, asksCapacity, asksService, hasUsualFleet },
    title: computed(() => questions.value.join(' ') || (asksService ? 'How long does a stop take?' : 'Ready to plan')),
    save,
  }
}
