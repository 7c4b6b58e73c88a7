import { confirm } from '../ui/dialogs/confirm'

/** Saves pending changes. If that fails, asks whether to discard them. */
export async function mayLeave(flushes: (() => Promise<boolean>)[]): Promise<boolean> {
  let stored = true
  for (const flush of flushes) stored = (await flush()) && stored
  return (
    stored ||
    confirm({
      title: 'Leave the changes that are not saved?',
      message: 'They will be lost. Cancel to save or export them first.',
      action: 'Leave them',
      danger: true,
    })
  )
}
