INSERT INTO events (
        lot_id, uuid, bench, at_ms, sequence, kind, unit, target, item, value, who, why
) VALUES (
        (SELECT id FROM lots WHERE uuid = json_extract(?1, '$.lot_id')),
        json_extract(?1, '$.uuid'), json_extract(?1, '$.bench'), json_extract(?1, '$.at_ms'),
        json_extract(?1, '$.sequence'), json_extract(?1, '$.kind'), json_extract(?1, '$.unit'),
        json_extract(?1, '$.target'), json_extract(?1, '$.item'), json_extract(?1, '$.value'),
        json_extract(?1, '$.who'), json_extract(?1, '$.why')
)
