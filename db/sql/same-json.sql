-- Whether two JSON texts hold the same values, however they are spelled.
WITH one   AS (SELECT fullkey, type, atom FROM json_tree(?1)),
     other AS (SELECT fullkey, type, atom FROM json_tree(?2))
SELECT NOT EXISTS (SELECT * FROM one EXCEPT SELECT * FROM other)
   AND NOT EXISTS (SELECT * FROM other EXCEPT SELECT * FROM one)
