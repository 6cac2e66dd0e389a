SELECT lot_id, received, supplier, module, lot, unit, finding, kind, grade, rule,
       length_mm, width_mm, x_mm, y_mm, zone, cell_row, cell_column, display_on, crowded, classed,
       automatic, note, simulated
  FROM defects_view
 WHERE lot_uuid = ?
 ORDER BY unit, finding, kind, grade, rule
