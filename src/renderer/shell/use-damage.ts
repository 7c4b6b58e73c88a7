import { computed, ref } from 'vue'
import { usePlanStore } from '../state/plan-store'
import { useScenarioStore } from '../state/scenario-store'
import { call } from '../transport'
import { confirm } from '../ui/dialogs/confirm'
import { toast, toastError } from '../ui/feedback/toasts'
import { describeDamage } from './damage-words'
import { useStartupStore } from './startup-store'

/** What is wrong with a database that is otherwise in use, and what can be done about it. */
export function useDamage() {
  const [startup, scenario, plans] = [useStartupStore(), useScenarioStore(), usePlanStore()]
  const findings = computed(() => (startup.storage.state === 'ready' ? startup.storage : undefined))
  const busy = ref(false)
  /** Set once the backups have been searched, so that what is left is known to be in none. */
  const searched = ref(false)

  async function attempt(name: 'storage.repair' | 'storage.discardDamaged' | 'backups.make') {
    busy.value = true
    try {
      startup.storage = await call(name)
      if (name === 'backups.make') return true
      await startup.start()
      await plans.refreshList()
      if (scenario.current && (!plans.current || plans.current.table?.isEstimate)) await plans.loadDefault()
      return true
    } catch (error) {
      toastError(error)
      return false
    } finally {
      busy.value = false
    }
  }

  async function repair() {
    if (!(await attempt('storage.repair'))) return
    searched.value = findings.value?.damage !== undefined
    if (!searched.value)
      toast('Restored from a backup. Any later changes to those entries are missing.', { tone: 'success' })
  }

  async function discard() {
    const message = `This removes ${damage.value}. Plans that lose their distances keep their routes. A backup is made first.`
    if (await confirm({ title: 'Remove what is damaged?', message, action: 'Remove', danger: true }))
      searched.value = !(await attempt('storage.discardDamaged'))
  }

  const damage = computed(() => findings.value?.damage && describeDamage(findings.value.damage))
  const backupFault = computed(() => findings.value?.backupFault)
  return { damage, backupFault, busy, searched, repair, discard, backUp: () => attempt('backups.make') }
}
