-- Adds a JSON array of records, in its order, and gives the positions that the new ones took.
-- Being one statement, it never keeps other benches waiting on this one's network.
WITH added AS (
    INSERT INTO lcdiqc.records (body)
    SELECT body FROM json_array_elements($1) WITH ORDINALITY AS sent (body, number) ORDER BY number
        ON CONFLICT (uuid) DO NOTHING
    RETURNING position
)
SELECT count(*), min(position), max(position) FROM added
