export default `
CREATE TABLE handouts (
  scenario_id TEXT PRIMARY KEY REFERENCES scenarios ON DELETE CASCADE,
  plan_id TEXT REFERENCES plans ON DELETE SET NULL,
  handed_out_at TEXT NOT NULL,
  sheets BLOB NOT NULL
) STRICT;
`
