-- One supplier's and module's lots, each followed by the switching decisions made after it.
SELECT l.id, s.received AS day, '', '', '',
       l.sequence AS lot_sequence, l.uuid AS lot_uuid, 0 AS event_sequence, '' AS event_uuid
  FROM lot_states AS s
  JOIN lots AS l ON l.id = s.lot_id
 WHERE s.supplier_key = :supplier AND s.module_key = :module
   AND s.counted AND s.verdict <> 'open' AND l.resubmits_id IS NULL
UNION ALL
SELECT 0, s.received, e.kind, e.item, e.who, l.sequence, l.uuid, e.sequence, e.uuid
  FROM lot_states AS s
  JOIN lots AS l ON l.id = s.lot_id
  JOIN standing_events AS e ON e.lot_id = s.lot_id
 WHERE s.supplier_key = :supplier AND s.module_key = :module
   AND e.kind IN ('approve-reduced', 'restore-normal', 'corrective-action')
 ORDER BY day, lot_sequence, lot_uuid, event_sequence, event_uuid
