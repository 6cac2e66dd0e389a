INSERT INTO measurements (
        attempt_id, position, name, unit, value, min, max, source, outcome
)
SELECT  (SELECT id FROM attempts WHERE uuid = json_extract(?1, '$.attempt_id')), key,
        json_extract(value, '$[0]'), json_extract(value, '$[1]'), json_extract(value, '$[2]'),
        json_extract(value, '$[3]'), json_extract(value, '$[4]'), json_extract(value, '$[5]'),
        json_extract(value, '$[6]')
  FROM json_each(?1, '$.measurements')
