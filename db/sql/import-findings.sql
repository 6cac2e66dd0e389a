INSERT INTO findings (
        attempt_id, position, kind, length_um, width_um, x_um, y_um, cell_row, cell_column, zone,
        display_on, crowded, classed, automatic, note
)
SELECT  (SELECT id FROM attempts WHERE uuid = json_extract(?1, '$.attempt_id')), key,
        json_extract(value, '$[0]'), json_extract(value, '$[1]'), json_extract(value, '$[2]'),
        json_extract(value, '$[3]'), json_extract(value, '$[4]'), json_extract(value, '$[5]'),
        json_extract(value, '$[6]'), json_extract(value, '$[7]'), json_extract(value, '$[8]'),
        json_extract(value, '$[9]'), json_extract(value, '$[10]'), json_extract(value, '$[11]'),
        json_extract(value, '$[12]')
  FROM json_each(?1, '$.findings')
