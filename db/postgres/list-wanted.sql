-- Of a JSON object of lots and how many records each has, the lots that lack so full a summary.
SELECT coalesce(json_agg(key), '[]')
  FROM json_each_text($1)
 WHERE value::integer > coalesce((SELECT max(records) FROM lcdiqc.summaries
                                   WHERE lot_id = key COLLATE "C"), 0)
