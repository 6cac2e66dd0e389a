-- Pairs of lots that look like one delivery, of which one is in a JSON array of ids.
-- A code may come again in a later shipment, so the days must be near and the orders not differ.
-- A copied card keeps its bench's name: within one name, the day must be the same.
WITH pairs AS (
    SELECT DISTINCT iif((a.sequence, a.uuid) < (b.sequence, b.uuid), a.id, b.id) AS first_id,
                    iif((a.sequence, a.uuid) < (b.sequence, b.uuid), b.id, a.id) AS second_id
      FROM json_each(?) AS given
     CROSS JOIN lot_states AS s ON s.lot_id = given.value
     CROSS JOIN lot_states AS t
        ON t.supplier_key = s.supplier_key AND t.module_key = s.module_key
       AND t.received BETWEEN date(s.received, '-30 days') AND date(s.received, '+30 days')
     CROSS JOIN lots AS a ON a.id = s.lot_id
     CROSS JOIN lots AS b ON b.id = t.lot_id
     WHERE t.lot_id <> s.lot_id AND s.counted AND t.counted
       AND t.code = s.code COLLATE NOCASE
       AND (t.order_number = s.order_number COLLATE NOCASE OR '' IN (s.order_number, t.order_number))
       AND a.resubmits_id IS b.resubmits_id
       AND (a.bench <> b.bench OR s.received = t.received)
)
SELECT iif(a.name = b.name, a.uuid, a.name), a.bench,
       iif(a.name = b.name, b.uuid, b.name), b.bench, s.code, s.supplier
  FROM pairs
  JOIN lots AS a ON a.id = first_id
  JOIN lots AS b ON b.id = second_id
  JOIN lot_states AS s ON s.lot_id = a.id
 ORDER BY a.sequence, a.uuid, b.sequence, b.uuid
