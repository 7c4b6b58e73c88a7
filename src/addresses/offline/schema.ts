/** An index of another version counts as absent, so a new table goes into `LATER_TABLES` instead. */
export const INDEX_VERSION = 2

/** Coordinates are in `UNITS_PER_DEGREE`. A `town` is the plain key of a town's name. */
export const TABLES = `
-- One row for each name, however many streets bear it.
CREATE TABLE streets (id INTEGER PRIMARY KEY, name TEXT);
CREATE TABLE street_keys (key TEXT, street INTEGER, bare INTEGER, PRIMARY KEY (key, street, bare)) WITHOUT ROWID;
CREATE TABLE typos (hash INTEGER, street INTEGER, PRIMARY KEY (hash, street)) WITHOUT ROWID;

-- A few hundred metres of a street. Where the map has its houses but not the road, there is no line.
CREATE TABLE pieces (street INTEGER, cell INTEGER, latitude INTEGER, longitude INTEGER, line BLOB);
CREATE TABLE houses (
  street INTEGER, value INTEGER, number TEXT, cell INTEGER, latitude INTEGER, longitude INTEGER,
  postcode TEXT, district TEXT, town TEXT
);

CREATE TABLE towns (town TEXT PRIMARY KEY, name TEXT) WITHOUT ROWID;
CREATE TABLE town_keys (key TEXT, town TEXT, PRIMARY KEY (key, town)) WITHOUT ROWID;
CREATE TABLE places (town TEXT, region INTEGER, latitude INTEGER, longitude INTEGER, radius REAL, is_quarter INTEGER);

-- How many houses of a cell have a town, a postcode district or a whole postcode, and where they are.
CREATE TABLE areas (kind TEXT, key TEXT, cell INTEGER, houses INTEGER, latitude INTEGER, longitude INTEGER);
`

/** Each with its columns. An index from an earlier release lacks them, and is read as if they were empty. */
export const LATER_TABLES = {
  // A street's names in other languages, which its keys do not divide into words.
  other_names: '(street INTEGER, name TEXT, PRIMARY KEY (street, name)) WITHOUT ROWID',
  // Houses that the map gives only as a row along a line. `low` and `high` are the values of `first` and `last`.
  ranges: `(
    street INTEGER, low INTEGER, high INTEGER, first TEXT, last TEXT, step INTEGER, line BLOB,
    postcode TEXT, district TEXT, town TEXT
  )`,
}

export type AreaKind = 'town' | 'district' | 'postcode'

const areasBy = (kind: AreaKind, condition = 'true') => `
INSERT INTO areas SELECT '${kind}', ${kind}, cell, count(*), round(avg(latitude)), round(avg(longitude))
  FROM houses WHERE ${kind} IS NOT NULL AND ${condition} GROUP BY ${kind}, cell;`

/** Run once the rows are in, since sorting them all at once is quicker than keeping them sorted. */
export const FINISHING_STEPS = [
  `CREATE INDEX houses_by_number ON houses (street, value);
   CREATE INDEX ranges_by_number ON ranges (street, low)`,
  `CREATE INDEX pieces_by_street ON pieces (street, cell, latitude, longitude);
   INSERT INTO pieces SELECT street, cell, latitude, longitude, NULL FROM houses
     WHERE NOT EXISTS (SELECT 1 FROM pieces WHERE street = houses.street AND cell = houses.cell) GROUP BY street, cell;
   CREATE INDEX pieces_by_cell ON pieces (cell)`,
  areasBy('town'),
  areasBy('district') + areasBy('postcode', 'postcode != district'),
  `CREATE INDEX keys_by_street ON street_keys (street);
   CREATE INDEX areas_by_key ON areas (kind, key);
   CREATE INDEX areas_by_cell ON areas (kind, cell);
   CREATE INDEX places_by_town ON places (town);
   CREATE INDEX places_by_region ON places (region)`,
]
