-- A lot as it travels between benches. import-lot.sql is the way back.
SELECT json_object(
           'record', 'lot',
           'resubmits_id', (SELECT uuid FROM lots WHERE id = this.resubmits_id),
           'module_document', (SELECT uuid FROM documents WHERE id = this.module_document),
           'defects_document', (SELECT uuid FROM documents WHERE id = this.defects_document),
           'font_document', (SELECT uuid FROM documents WHERE id = this.font_document),
           'plans_document', (SELECT uuid FROM documents WHERE id = this.plans_document),
           'uuid', uuid, 'bench', bench, 'at_ms', at_ms, 'sequence', sequence, 'name', name,
           'purpose', purpose, 'version', version, 'received', received, 'supplier', supplier,
           'code', code, 'order_number', order_number, 'date_code', date_code, 'module', module,
           'maker', maker, 'glass', glass, 'size', size, 'box_size', box_size,
           'temperature_mc', temperature_mc, 'operator', operator, 'label', label, 'seed', seed,
           'level', level, 'scheme', scheme, 'major_aql', major_aql,
           'major_severity', major_severity, 'major_letter', major_letter,
           'major_sample', major_sample, 'major_ac', major_ac, 'major_re', major_re,
           'major_reason', major_reason, 'minor_aql', minor_aql,
           'minor_severity', minor_severity, 'minor_letter', minor_letter,
           'minor_sample', minor_sample, 'minor_ac', minor_ac, 'minor_re', minor_re,
           'minor_reason', minor_reason, 'imported_verdict', imported_verdict,
           'imported_inspected', imported_inspected, 'imported_major', imported_major,
           'imported_minor', imported_minor)
  FROM lots AS this
 WHERE id = ?
