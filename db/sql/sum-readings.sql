INSERT INTO reading_sums
       (lot_id, name, unit, count, failed, sum, sum_squares, lowest, highest, min, max, source,
        passed_sum, passed_sum_squares)
SELECT u.lot_id, m.name, min(m.unit), count(*), sum(m.outcome = 'fail'), sum(m.value),
       total(1.0 * m.value * m.value), min(m.value), max(m.value), max(m.min), min(m.max),
       min(m.source),
       sum(m.value * (m.outcome <> 'fail')), total(1.0 * m.value * m.value * (m.outcome <> 'fail'))
  FROM unit_states AS u
  JOIN measurements AS m ON m.attempt_id = u.attempt_id
 WHERE u.lot_id = ?
   AND u.verdict IN ('pass', 'minor', 'major')
   AND m.value IS NOT NULL
   AND m.outcome IN ('pass', 'marginal', 'fail')
 GROUP BY m.name
