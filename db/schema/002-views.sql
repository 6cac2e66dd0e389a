-- The views that people query, and that the exports are read from. docs/reports.md promises their
-- columns: a later script may add one, but never renames or removes one.
--
-- Yes and no are 1 and 0. A time is in milliseconds since 1970 UTC. No view shows an integer id.

CREATE VIEW lots_view AS
SELECT l.name AS id, s.received, s.supplier, l.module, s.code AS lot, l.size AS lot_size,
       s.inspected, s.major, s.minor, s.verdict, s.disposition,
       coalesce((SELECT simulated FROM database_info), 0) AS simulated,
       s.order_number, s.date_code, earlier.name AS resubmits,
       l.maker, l.glass, s.first_pass,
       CASE WHEN s.verdict = 'rejected'
             AND (s.complete < l.major_sample OR s.complete < l.minor_sample)
            THEN 1 ELSE 0 END AS stopped_early,
       CASE WHEN l.imported_verdict IS NULL THEN 0 ELSE 1 END AS imported,
       l.level, l.scheme,
       l.major_aql / 1000.0 AS major_aql, l.major_severity, l.major_sample, l.major_ac, l.major_re,
       l.minor_aql / 1000.0 AS minor_aql, l.minor_severity, l.minor_sample, l.minor_ac, l.minor_re,
       l.operator, l.bench, l.at_ms AS opened_ms, l.version,
       l.purpose, s.voided, s.counted, l.uuid AS lot_uuid, l.sequence
  FROM lots AS l
  JOIN lot_states AS s ON s.lot_id = l.id
  LEFT JOIN lots AS earlier ON earlier.id = l.resubmits_id;

CREATE VIEW units_view AS
SELECT l.name AS lot_id, s.received, s.supplier, l.module, s.code AS lot,
       u.unit, u.verdict, u.complete, u.first_pass, u.attempts,
       CASE WHEN (u.verdict = 'major' AND u.unit > l.major_sample)
              OR (u.verdict = 'minor' AND u.unit > l.minor_sample)
            THEN 1 ELSE 0 END AS beyond_sample,
       CASE WHEN a.purpose = 'attested' THEN 1 ELSE 0 END AS attested,
       u.rule, r.diagnosis, a.operator, a.bench, r.at_ms AS finished_ms,
       coalesce((SELECT simulated FROM database_info), 0) AS simulated,
       s.counted, l.uuid AS lot_uuid, a.uuid AS attempt_uuid
  FROM lots AS l
  JOIN lot_states AS s ON s.lot_id = l.id
  JOIN unit_states AS u ON u.lot_id = l.id
  LEFT JOIN attempts AS a ON a.id = u.attempt_id
  LEFT JOIN results AS r ON r.attempt_id = u.attempt_id;

CREATE VIEW attempts_view AS
SELECT l.name AS lot_id, s.received, s.supplier, l.module, s.code AS lot, a.unit,
       (SELECT count(*) FROM attempts AS b
         WHERE b.lot_id = a.lot_id AND b.unit = a.unit
           AND (b.sequence, b.uuid) <= (a.sequence, a.uuid)) AS attempt,
       a.purpose, coalesce(r.verdict, 'aborted') AS outcome,
       CASE WHEN u.attempt_id = a.id THEN 1 ELSE 0 END AS stands,
       CASE WHEN EXISTS (SELECT 1 FROM standing_events AS e
                          WHERE e.target = a.uuid AND e.target <> '' AND e.kind = 'void-attempt')
            THEN 1 ELSE 0 END AS voided,
       r.rule, r.diagnosis, a.at_ms AS started_ms, r.at_ms AS finished_ms,
       r.electrical_us / 1000.0 AS electrical_ms, r.total_us / 1000.0 AS total_ms,
       a.operator, a.bench, a.fixture, a.calibration_due, a.version, a.simulated,
       s.counted, l.uuid AS lot_uuid, a.uuid AS attempt_uuid
  FROM lots AS l
  JOIN lot_states AS s ON s.lot_id = l.id
  JOIN attempts AS a ON a.lot_id = l.id
  LEFT JOIN results AS r ON r.attempt_id = a.id
  LEFT JOIN unit_states AS u ON u.lot_id = a.lot_id AND u.unit = a.unit;

CREATE VIEW measurements_view AS
SELECT l.name AS lot_id, s.received, s.supplier, l.module, s.code AS lot, a.unit,
       (SELECT count(*) FROM attempts AS b
         WHERE b.lot_id = a.lot_id AND b.unit = a.unit
           AND (b.sequence, b.uuid) <= (a.sequence, a.uuid)) AS attempt,
       a.purpose, CASE WHEN u.attempt_id = a.id THEN 1 ELSE 0 END AS stands,
       m.name,
       m.value / CASE m.unit WHEN 'V' THEN 1000000.0 ELSE 1000.0 END AS value,
       m.unit AS value_unit,
       m.min / CASE m.unit WHEN 'V' THEN 1000000.0 ELSE 1000.0 END AS min,
       m.max / CASE m.unit WHEN 'V' THEN 1000000.0 ELSE 1000.0 END AS max,
       m.source, m.outcome, a.simulated,
       s.counted, l.uuid AS lot_uuid, a.uuid AS attempt_uuid, a.sequence, m.position
  FROM lots AS l
  JOIN lot_states AS s ON s.lot_id = l.id
  JOIN attempts AS a ON a.lot_id = l.id
  LEFT JOIN unit_states AS u ON u.lot_id = a.lot_id AND u.unit = a.unit
  JOIN measurements AS m ON m.attempt_id = a.id;

-- Every finding that stands, tolerated ones too. One about the whole lot has no unit.
CREATE VIEW defects_view AS
SELECT l.name AS lot_id, s.received, s.supplier, l.module, s.code AS lot,
       r.unit, r.number AS finding, r.kind, r.grade, r.rule,
       f.length_um / 1000.0 AS length_mm, f.width_um / 1000.0 AS width_mm,
       f.x_um / 1000.0 AS x_mm, f.y_um / 1000.0 AS y_mm, f.zone, f.cell_row, f.cell_column,
       f.display_on, f.crowded, r.classed, f.automatic, f.note, a.simulated,
       s.counted, l.uuid AS lot_uuid, a.uuid AS attempt_uuid
  FROM lots AS l
  JOIN lot_states AS s ON s.lot_id = l.id
  JOIN rulings AS r ON r.lot_id = l.id
  JOIN findings AS f ON f.attempt_id = r.attempt_id AND f.position = r.position
  JOIN attempts AS a ON a.id = r.attempt_id
UNION ALL
SELECT l.name, s.received, s.supplier, l.module, s.code,
       NULL, NULL, e.item, e.value, e.why,
       NULL, NULL, NULL, NULL, NULL, NULL, NULL,
       NULL, NULL, NULL, 0, '', coalesce((SELECT simulated FROM database_info), 0),
       s.counted, l.uuid, NULL
  FROM lots AS l
  JOIN lot_states AS s ON s.lot_id = l.id
  JOIN standing_events AS e ON e.lot_id = l.id
 WHERE e.kind = 'lot-finding';
