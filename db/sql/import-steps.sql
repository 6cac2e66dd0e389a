INSERT INTO steps (
        attempt_id, position, name, outcome, duration_us, detail
)
SELECT  (SELECT id FROM attempts WHERE uuid = json_extract(?1, '$.attempt_id')), key,
        json_extract(value, '$[0]'), json_extract(value, '$[1]'), json_extract(value, '$[2]'),
        json_extract(value, '$[3]')
  FROM json_each(?1, '$.steps')
