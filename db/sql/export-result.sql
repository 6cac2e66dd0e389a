-- A result, with its parts, as it travels between benches. import-result.sql is the way back.
SELECT json_object(
           'record', 'result',
           'attempt_id', (SELECT uuid FROM attempts WHERE id = this.attempt_id),
           'uuid', uuid, 'bench', bench, 'at_ms', at_ms, 'sequence', sequence,
           'verdict', verdict, 'rule', rule, 'diagnosis', diagnosis,
           'electrical_us', electrical_us, 'total_us', total_us,
           'steps', json((
               SELECT json_group_array(json_array(
                          name, outcome, duration_us, detail))
                 FROM (SELECT * FROM steps
                        WHERE attempt_id = this.attempt_id ORDER BY position))),
           'measurements', json((
               SELECT json_group_array(json_array(
                          name, unit, value, min, max, source, outcome))
                 FROM (SELECT * FROM measurements
                        WHERE attempt_id = this.attempt_id ORDER BY position))),
           'findings', json((
               SELECT json_group_array(json_array(
                          kind, length_um, width_um, x_um, y_um, cell_row, cell_column, zone,
                          display_on, crowded, classed, automatic, note))
                 FROM (SELECT * FROM findings
                        WHERE attempt_id = this.attempt_id ORDER BY position))))
  FROM results AS this
 WHERE attempt_id = ?
