import { readFile } from 'node:fs/promises'
import * as z from 'zod'
import { InputError } from '../domain/input-error'
import type { ExportedFile } from '../domain/sheets/exports'
import { backupPath, listBackups } from '../store/backups'
import { listDeleted } from '../store/deleted'
import type { StorageStatus } from '../store/open-database'
import { loadPlan, setTable } from '../store/plans'
import { idSchema } from '../wire/schemas'
import { call } from './call'
import type { Context } from './context'
import { byJob, type Jobs } from './roads/jobs'
import { resolveTravel } from './roads/travel'

const byName = z.object({ name: z.string() })

export function storageCalls(context: Context, jobs: Jobs) {
  const { storage, dataDir } = context
  function announced(status: StorageStatus): StorageStatus {
    context.emit('storage.changed', status)
    return status
  }

  return {
    'storage.retry': call(z.void(), () => announced(storage.reopen())),
    'storage.restoreBackup': call(z.void(), () => announced(storage.recover('backup'))),
    'storage.startEmpty': call(z.void(), () => announced(storage.recover('nothing'))),
    'storage.repair': call(z.void(), () => storage.repair()),
    'storage.discardDamaged': call(z.void(), () => storage.discardDamaged()),
    'storage.listDeleted': call(z.void(), () => listDeleted(context.database())),

    'backups.list': call(z.void(), () => listBackups(dataDir)),
    'backups.make': call(z.void(), async () => {
      await storage.backUpNow()
      return storage.status()
    }),
    'backups.restore': call(byName, ({ name }) => {
      const status = announced(storage.goBackTo(name))
      context.emit('storage.replaced', { name })
      return status
    }),
    'backups.export': call(byName, async ({ name }): Promise<ExportedFile> => {
      if (!listBackups(dataDir).some((backup) => backup.name === name))
        throw new InputError('That backup is no longer there.')
      return { fileName: name, bytes: await readFile(backupPath(dataDir, name)) }
    }),

    /** For a plan whose stored distances are lost. */
    'plans.measureAgain': call(byJob.extend({ id: idSchema }), async ({ jobId, id }) => {
      const { day } = loadPlan(context.database(), id)
      const { table } = await jobs.run(jobId, (task) => resolveTravel(context, day, task))
      if (table) setTable(context.database(), id, table)
      storage.noticeRepairs()
    }),
  }
}
