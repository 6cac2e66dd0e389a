SELECT lot_id, received, supplier, module, lot, unit, attempt, purpose, stands,
       name, value, value_unit, min, max, source, outcome, simulated
  FROM measurements_view
 WHERE lot_uuid = ?
 ORDER BY unit, sequence, attempt_uuid, position
