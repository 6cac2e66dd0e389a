INSERT INTO attempts (
        lot_id, fixture_document, calibration_document, uuid, bench, at_ms, sequence, unit,
        purpose, simulated, operator, version, fixture, calibration_due
) VALUES (
        (SELECT id FROM lots WHERE uuid = json_extract(?1, '$.lot_id')),
        (SELECT id FROM documents WHERE uuid = json_extract(?1, '$.fixture_document')),
        (SELECT id FROM documents WHERE uuid = json_extract(?1, '$.calibration_document')),
        json_extract(?1, '$.uuid'), json_extract(?1, '$.bench'), json_extract(?1, '$.at_ms'),
        json_extract(?1, '$.sequence'), json_extract(?1, '$.unit'),
        json_extract(?1, '$.purpose'), json_extract(?1, '$.simulated'),
        json_extract(?1, '$.operator'), json_extract(?1, '$.version'),
        json_extract(?1, '$.fixture'), json_extract(?1, '$.calibration_due')
)
