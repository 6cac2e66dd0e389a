-- A document as it travels between benches. import-document.sql is the way back.
SELECT json_object(
           'record', 'document',
           'uuid', uuid, 'body', body)
  FROM documents AS this
 WHERE id = ?
