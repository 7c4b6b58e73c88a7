import { shallowRef } from 'vue'
import { usePlanStore } from '../state/plan-store'
import { useScenarioStore } from '../state/scenario-store'
import { mayLeave } from '../state/unsaved-work'
import { call, saveFile, type Backup } from '../transport'
import { formatMoment, useTask } from '../ui'
import { confirm } from '../ui/dialogs/confirm'
import { toast } from '../ui/feedback/toasts'

export const OCCASION_NOTES: Record<Backup['occasion'], string> = {
  daily: '',
  'with-damage': 'Holds some damaged data',
  'before-upgrade': 'Made before an upgrade',
  'before-restore': 'Made before a restore or removal',
}

export function useBackups() {
  const [scenario, plans] = [useScenarioStore(), usePlanStore()]
  const list = shallowRef<Backup[]>()
  const { run, busy, error } = useTask(async (work?: () => Promise<unknown>) => {
    await work?.()
    list.value = await call('backups.list')
  })
  void run()

  const make = () =>
    run(async () => {
      const status = await call('backups.make')
      if (status.state === 'ready' && status.backupFault) throw new Error(status.backupFault)
    })

  const saveCopy = ({ name }: Backup) =>
    run(async () => {
      if (await saveFile(await call('backups.export', { name }))) toast(`Saved a copy as ${name}`, { tone: 'success' })
    })

  async function restore({ name, madeAt }: Backup) {
    const agreed = await confirm({
      title: `Go back to ${formatMoment(madeAt)}?`,
      message:
        'All scenarios, plans, customers and settings will be as they were then. What you have now is backed up first, so you can return to it.',
      action: 'Restore',
      danger: true,
    })
    if (agreed && (await mayLeave([scenario.flush, plans.flush]))) await run(() => call('backups.restore', { name }))
  }

  return { list, busy, error, make, saveCopy, restore }
}
