import { connect, inTransaction, type Database } from './database'
import { MIGRATIONS } from './migrations'

export const formatVersion = (db: Database): number => Number(db.pragma('user_version', { simple: true }))

/** All the missing steps or none. The version is read under the lock, since another process may be doing the same. */
export function migrate(db: Database, migrations = MIGRATIONS): void {
  inTransaction(db, () => {
    const missing = migrations.slice(formatVersion(db))
    for (const step of missing) db.exec(step)
    if (missing.length > 0) db.pragma(`user_version = ${migrations.length}`)
  })
}

/** In memory and read-only, for an older database that cannot or must not be changed. */
export function upgradedCopy(db: Database): Database {
  const copy = connect(db.serialize())
  migrate(copy)
  copy.pragma('query_only = ON')
  return copy
}
