INSERT INTO results (
        attempt_id, uuid, bench, at_ms, sequence, verdict, rule, diagnosis, electrical_us,
        total_us
) VALUES (
        (SELECT id FROM attempts WHERE uuid = json_extract(?1, '$.attempt_id')),
        json_extract(?1, '$.uuid'), json_extract(?1, '$.bench'), json_extract(?1, '$.at_ms'),
        json_extract(?1, '$.sequence'), json_extract(?1, '$.verdict'),
        json_extract(?1, '$.rule'), json_extract(?1, '$.diagnosis'),
        json_extract(?1, '$.electrical_us'), json_extract(?1, '$.total_us')
)
