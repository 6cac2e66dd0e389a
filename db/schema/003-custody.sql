-- What keeps the records as they were written, and what lets benches exchange them.

-- Every record, in the order that it reached this file. A record always follows those that it
-- refers to, so merge and sync can stop anywhere in this list and go on from there.
CREATE TABLE arrivals (
    position INTEGER PRIMARY KEY,
    kind     TEXT NOT NULL,
    id       INTEGER NOT NULL, -- in the table of that kind
    lot_id   INTEGER           -- NULL for a document
) STRICT;

INSERT INTO arrivals (kind, id, lot_id)
SELECT kind, id, lot_id
  FROM (SELECT 'document' AS kind, id, NULL AS lot_id, 0 AS sequence FROM documents
        UNION ALL SELECT 'lot', id, id, sequence FROM lots
        UNION ALL SELECT 'attempt', id, lot_id, sequence FROM attempts
        UNION ALL SELECT 'result', a.id, a.lot_id, r.sequence
                    FROM results AS r JOIN attempts AS a ON a.id = r.attempt_id
        UNION ALL SELECT 'event', id, lot_id, sequence FROM events)
 ORDER BY sequence, id;

CREATE TRIGGER documents_arrive AFTER INSERT ON documents
BEGIN INSERT INTO arrivals VALUES (NULL, 'document', NEW.id, NULL); END;
CREATE TRIGGER lots_arrive AFTER INSERT ON lots
BEGIN INSERT INTO arrivals VALUES (NULL, 'lot', NEW.id, NEW.id); END;
CREATE TRIGGER attempts_arrive AFTER INSERT ON attempts
BEGIN INSERT INTO arrivals VALUES (NULL, 'attempt', NEW.id, NEW.lot_id); END;
CREATE TRIGGER results_arrive AFTER INSERT ON results
BEGIN INSERT INTO arrivals VALUES (NULL, 'result', NEW.attempt_id,
                                   (SELECT lot_id FROM attempts WHERE id = NEW.attempt_id)); END;
CREATE TRIGGER events_arrive AFTER INSERT ON events
BEGIN INSERT INTO arrivals VALUES (NULL, 'event', NEW.id, NEW.lot_id); END;

-- Records from elsewhere that contradict this file's own. They count for nothing, but are kept.
CREATE TABLE conflicts (
    id     INTEGER PRIMARY KEY,
    kind   TEXT NOT NULL,
    uuid   TEXT NOT NULL,
    body   TEXT NOT NULL, -- the record as it came, in JSON
    source TEXT NOT NULL,
    reason TEXT NOT NULL,
    at_ms  INTEGER NOT NULL
) STRICT;
CREATE INDEX conflicts_by_uuid ON conflicts (uuid);

-- How far sync has come with each server. Deleting a row only makes the next sync a full one.
CREATE TABLE servers (
    uuid           TEXT PRIMARY KEY, -- the server's own; nothing of its URI is kept
    pushed         INTEGER NOT NULL, -- it has the arrivals up to this one
    summarised     INTEGER NOT NULL, -- and the verdicts of their lots, up to this one
    pulled         INTEGER NOT NULL, -- this file has its records up to this position
    -- Its latest record that these counted on. If that is gone, it was restored from a backup.
    landmark       INTEGER NOT NULL,
    landmark_token TEXT NOT NULL
) STRICT;

CREATE TRIGGER database_info_refuses_update BEFORE UPDATE ON database_info
WHEN NEW.sequence < OLD.sequence OR NEW.simulated IS NOT coalesce(OLD.simulated, NEW.simulated)
BEGIN SELECT RAISE(ABORT, 'the sequence only rises, and real or simulated is settled once'); END;
CREATE TRIGGER database_info_refuses_delete BEFORE DELETE ON database_info
BEGIN SELECT RAISE(ABORT, 'database_info has one row, which stays'); END;
CREATE TRIGGER database_info_refuses_insert BEFORE INSERT ON database_info
BEGIN SELECT RAISE(ABORT, 'database_info has one row, which stays'); END;

-- Each table of records refuses UPDATE and DELETE. INSERT OR REPLACE deletes without firing a
-- trigger, so each also refuses an INSERT that meets a row. A result's parts go in before it.

CREATE TRIGGER documents_refuse_update BEFORE UPDATE ON documents
BEGIN SELECT RAISE(ABORT, 'records are never changed: use lcdiqc lot amend'); END;
CREATE TRIGGER documents_refuse_delete BEFORE DELETE ON documents
BEGIN SELECT RAISE(ABORT, 'records are never deleted: use lcdiqc lot amend'); END;
CREATE TRIGGER documents_refuse_insert BEFORE INSERT ON documents
WHEN EXISTS (SELECT 1 FROM documents WHERE id = NEW.id)
  OR EXISTS (SELECT 1 FROM documents WHERE uuid = NEW.uuid)
BEGIN SELECT RAISE(ABORT, 'records are never replaced'); END;

CREATE TRIGGER lots_refuse_update BEFORE UPDATE ON lots
BEGIN SELECT RAISE(ABORT, 'records are never changed: use lcdiqc lot amend'); END;
CREATE TRIGGER lots_refuse_delete BEFORE DELETE ON lots
BEGIN SELECT RAISE(ABORT, 'records are never deleted: use lcdiqc lot amend'); END;
CREATE TRIGGER lots_refuse_insert BEFORE INSERT ON lots
WHEN EXISTS (SELECT 1 FROM lots WHERE id = NEW.id)
  OR EXISTS (SELECT 1 FROM lots WHERE uuid = NEW.uuid)
BEGIN SELECT RAISE(ABORT, 'records are never replaced'); END;

CREATE TRIGGER attempts_refuse_update BEFORE UPDATE ON attempts
BEGIN SELECT RAISE(ABORT, 'records are never changed: use lcdiqc lot amend'); END;
CREATE TRIGGER attempts_refuse_delete BEFORE DELETE ON attempts
BEGIN SELECT RAISE(ABORT, 'records are never deleted: use lcdiqc lot amend'); END;
CREATE TRIGGER attempts_refuse_insert BEFORE INSERT ON attempts
WHEN EXISTS (SELECT 1 FROM attempts WHERE id = NEW.id)
  OR EXISTS (SELECT 1 FROM attempts WHERE uuid = NEW.uuid)
BEGIN SELECT RAISE(ABORT, 'records are never replaced'); END;

CREATE TRIGGER results_refuse_update BEFORE UPDATE ON results
BEGIN SELECT RAISE(ABORT, 'records are never changed: use lcdiqc lot amend'); END;
CREATE TRIGGER results_refuse_delete BEFORE DELETE ON results
BEGIN SELECT RAISE(ABORT, 'records are never deleted: use lcdiqc lot amend'); END;
CREATE TRIGGER results_refuse_insert BEFORE INSERT ON results
WHEN EXISTS (SELECT 1 FROM results WHERE attempt_id = NEW.attempt_id)
  OR EXISTS (SELECT 1 FROM results WHERE uuid = NEW.uuid)
BEGIN SELECT RAISE(ABORT, 'records are never replaced'); END;

CREATE TRIGGER steps_refuse_update BEFORE UPDATE ON steps
BEGIN SELECT RAISE(ABORT, 'records are never changed: use lcdiqc lot amend'); END;
CREATE TRIGGER steps_refuse_delete BEFORE DELETE ON steps
BEGIN SELECT RAISE(ABORT, 'records are never deleted: use lcdiqc lot amend'); END;
CREATE TRIGGER steps_refuse_insert BEFORE INSERT ON steps
WHEN EXISTS (SELECT 1 FROM results WHERE attempt_id = NEW.attempt_id)
BEGIN SELECT RAISE(ABORT, 'a result is never replaced or added to'); END;

CREATE TRIGGER measurements_refuse_update BEFORE UPDATE ON measurements
BEGIN SELECT RAISE(ABORT, 'records are never changed: use lcdiqc lot amend'); END;
CREATE TRIGGER measurements_refuse_delete BEFORE DELETE ON measurements
BEGIN SELECT RAISE(ABORT, 'records are never deleted: use lcdiqc lot amend'); END;
CREATE TRIGGER measurements_refuse_insert BEFORE INSERT ON measurements
WHEN EXISTS (SELECT 1 FROM results WHERE attempt_id = NEW.attempt_id)
BEGIN SELECT RAISE(ABORT, 'a result is never replaced or added to'); END;

CREATE TRIGGER findings_refuse_update BEFORE UPDATE ON findings
BEGIN SELECT RAISE(ABORT, 'records are never changed: use lcdiqc lot amend'); END;
CREATE TRIGGER findings_refuse_delete BEFORE DELETE ON findings
BEGIN SELECT RAISE(ABORT, 'records are never deleted: use lcdiqc lot amend'); END;
CREATE TRIGGER findings_refuse_insert BEFORE INSERT ON findings
WHEN EXISTS (SELECT 1 FROM results WHERE attempt_id = NEW.attempt_id)
BEGIN SELECT RAISE(ABORT, 'a result is never replaced or added to'); END;

CREATE TRIGGER events_refuse_update BEFORE UPDATE ON events
BEGIN SELECT RAISE(ABORT, 'records are never changed: use lcdiqc lot amend'); END;
CREATE TRIGGER events_refuse_delete BEFORE DELETE ON events
BEGIN SELECT RAISE(ABORT, 'records are never deleted: use lcdiqc lot amend'); END;
CREATE TRIGGER events_refuse_insert BEFORE INSERT ON events
WHEN EXISTS (SELECT 1 FROM events WHERE id = NEW.id)
  OR EXISTS (SELECT 1 FROM events WHERE uuid = NEW.uuid)
BEGIN SELECT RAISE(ABORT, 'records are never replaced'); END;

CREATE TRIGGER arrivals_refuse_update BEFORE UPDATE ON arrivals
BEGIN SELECT RAISE(ABORT, 'records are never changed: use lcdiqc lot amend'); END;
CREATE TRIGGER arrivals_refuse_delete BEFORE DELETE ON arrivals
BEGIN SELECT RAISE(ABORT, 'records are never deleted: use lcdiqc lot amend'); END;
CREATE TRIGGER arrivals_refuse_insert BEFORE INSERT ON arrivals
WHEN EXISTS (SELECT 1 FROM arrivals WHERE position = NEW.position)
BEGIN SELECT RAISE(ABORT, 'records are never replaced'); END;

CREATE TRIGGER conflicts_refuse_update BEFORE UPDATE ON conflicts
BEGIN SELECT RAISE(ABORT, 'records are never changed: use lcdiqc lot amend'); END;
CREATE TRIGGER conflicts_refuse_delete BEFORE DELETE ON conflicts
BEGIN SELECT RAISE(ABORT, 'records are never deleted: use lcdiqc lot amend'); END;
CREATE TRIGGER conflicts_refuse_insert BEFORE INSERT ON conflicts
WHEN EXISTS (SELECT 1 FROM conflicts WHERE id = NEW.id)
BEGIN SELECT RAISE(ABORT, 'records are never replaced'); END;
