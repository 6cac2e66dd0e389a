INSERT INTO lots (
    uuid, bench, at_ms, sequence, name, purpose, version,
    received, supplier, code, order_number, date_code,
    module, maker, glass, size, box_size, temperature_mc, operator, label, resubmits_id, seed,
    module_document, defects_document, font_document, plans_document, level, scheme,
    major_aql, major_severity, major_letter, major_sample, major_ac, major_re, major_reason,
    minor_aql, minor_severity, minor_letter, minor_sample, minor_ac, minor_re, minor_reason,
    imported_verdict, imported_inspected, imported_major, imported_minor
) VALUES (
    ?, ?, ?, ?, ?, ?, ?,
    ?, ?, ?, ?, ?,
    ?, ?, ?, ?, ?, ?, ?, ?, ?, ?,
    ?, ?, ?, ?, ?, ?,
    ?, ?, ?, ?, ?, ?, ?,
    ?, ?, ?, ?, ?, ?, ?,
    ?, ?, ?, ?
)
