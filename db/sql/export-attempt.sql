-- An attempt as it travels between benches. import-attempt.sql is the way back.
SELECT json_object(
           'record', 'attempt',
           'lot_id', (SELECT uuid FROM lots WHERE id = this.lot_id),
           'fixture_document', (SELECT uuid FROM documents WHERE id = this.fixture_document),
           'calibration_document', (SELECT uuid FROM documents WHERE id = this.calibration_document),
           'uuid', uuid, 'bench', bench, 'at_ms', at_ms, 'sequence', sequence, 'unit', unit,
           'purpose', purpose, 'simulated', simulated, 'operator', operator, 'version', version,
           'fixture', fixture, 'calibration_due', calibration_due)
  FROM attempts AS this
 WHERE id = ?
