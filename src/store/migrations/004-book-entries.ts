// Each customer becomes an entry with the same id, and the details listed in `typed` become its corrections.
// A damaged row stays as it is, so that it cannot stop the rest from opening.
export default `
ALTER TABLE customer_book RENAME COLUMN customer TO entry;

UPDATE customer_book SET entry = json_object(
  'id', id,
  'customer', json_remove(entry, '$.typed'),
  'spellings', json_array(),
  'corrections', json((
    SELECT json_group_object(iif(value = 'window', 'hours', value), json_array()) FROM json_each(entry, '$.typed')
  ))
) WHERE json_valid(entry);
`
