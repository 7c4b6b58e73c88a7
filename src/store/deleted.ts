import type { Database } from './database'

export interface DeletedEntry {
  id: string
  name: string
  /** ISO 8601. */
  deletedAt: string
  /** The scenario's own, or that of a plan's scenario. */
  date: string
  /** Set for a plan. */
  scenario?: { id: string; name: string }
}

/** Newest first. The plans of a deleted scenario come back with it, so they are not listed. */
export const listDeleted = (db: Database): DeletedEntry[] =>
  db
    .prepare<[], Omit<DeletedEntry, 'scenario'> & { scenarioId: string | null; scenarioName: string }>(
      `SELECT id, name, deleted_at AS deletedAt, date, NULL AS scenarioId, NULL AS scenarioName
       FROM scenarios WHERE deleted_at NOT NULL
       UNION ALL
       SELECT plans.id, plans.name, plans.deleted_at, date, scenario_id, scenarios.name
       FROM plans JOIN scenarios ON scenarios.id = scenario_id
       WHERE plans.deleted_at NOT NULL AND scenarios.deleted_at IS NULL
       ORDER BY deletedAt DESC`,
    )
    .all()
    .map(({ scenarioId, scenarioName, ...entry }) => ({
      ...entry,
      ...(scenarioId && { scenario: { id: scenarioId, name: scenarioName } }),
    }))
