-- An event as it travels between benches. import-event.sql is the way back.
SELECT json_object(
           'record', 'event',
           'lot_id', (SELECT uuid FROM lots WHERE id = this.lot_id),
           'uuid', uuid, 'bench', bench, 'at_ms', at_ms, 'sequence', sequence, 'kind', kind,
           'unit', unit, 'target', target, 'item', item, 'value', value, 'who', who, 'why', why)
  FROM events AS this
 WHERE id = ?
