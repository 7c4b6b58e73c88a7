// The large JSON columns become ANY, so that they can hold compressed bytes. Text that is there stays as it is.
export default `
CREATE TABLE travel_pools (
  id INTEGER PRIMARY KEY,
  sites TEXT NOT NULL,
  cells BLOB NOT NULL
) STRICT;

ALTER TABLE travel_tables ADD COLUMN pool_id INTEGER REFERENCES travel_pools;

ALTER TABLE scenarios RENAME COLUMN day TO day_text;
ALTER TABLE scenarios ADD COLUMN day ANY NOT NULL DEFAULT '';
UPDATE scenarios SET day = day_text, day_text = '';
ALTER TABLE scenarios DROP COLUMN day_text;

ALTER TABLE plans RENAME COLUMN plan TO plan_text;
ALTER TABLE plans RENAME COLUMN day TO day_text;
ALTER TABLE plans RENAME COLUMN shapes TO shapes_text;
ALTER TABLE plans ADD COLUMN plan ANY NOT NULL DEFAULT '';
ALTER TABLE plans ADD COLUMN day ANY NOT NULL DEFAULT '';
ALTER TABLE plans ADD COLUMN shapes ANY;
UPDATE plans SET plan = plan_text, day = day_text, shapes = shapes_text, plan_text = '', day_text = '', shapes_text = NULL;
ALTER TABLE plans DROP COLUMN plan_text;
ALTER TABLE plans DROP COLUMN day_text;
ALTER TABLE plans DROP COLUMN shapes_text;
`
