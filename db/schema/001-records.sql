-- Schema version 1. A released script is never edited: a change is the next numbered script.
--
-- Records say what happened, and are only ever added. Each has a UUID, the bench that made it, a
-- UTC time in milliseconds, and a sequence number above every one that its bench had seen. Order
-- comes from (sequence, uuid), never from a clock. Integer ids mean nothing outside this file.

CREATE TABLE database_info (
    one       INTEGER PRIMARY KEY CHECK (one = 1),
    sequence  INTEGER NOT NULL,                   -- the highest in any record
    simulated INTEGER CHECK (simulated IN (0, 1)) -- NULL until the first results
) STRICT;
INSERT INTO database_info VALUES (1, 0, NULL);

-- Copies of the files that judged a lot. The UUID is made from the text, so each is kept once.
CREATE TABLE documents (
    id   INTEGER PRIMARY KEY,
    uuid TEXT NOT NULL UNIQUE,
    body TEXT NOT NULL
) STRICT;

CREATE TABLE lots (
    id       INTEGER PRIMARY KEY,
    uuid     TEXT NOT NULL UNIQUE,
    bench    TEXT NOT NULL,
    at_ms    INTEGER NOT NULL,
    sequence INTEGER NOT NULL,

    name           TEXT NOT NULL COLLATE NOCASE, -- the id that people see
    purpose        TEXT NOT NULL CHECK (purpose IN ('receipt', 'reliability')),
    version        TEXT NOT NULL,                -- of the program
    -- These five are as first entered; lot_states has them as corrected.
    received       TEXT NOT NULL,
    supplier       TEXT NOT NULL,
    code           TEXT NOT NULL,
    order_number   TEXT NOT NULL,
    date_code      TEXT NOT NULL,
    module         TEXT NOT NULL,
    maker          TEXT NOT NULL,
    glass          TEXT NOT NULL,                -- '16x2'
    size           INTEGER NOT NULL CHECK (size > 0),
    box_size       INTEGER NOT NULL,             -- 0 where not known
    temperature_mc INTEGER,
    operator       TEXT NOT NULL,
    label          TEXT NOT NULL,                -- the scan, as it came
    resubmits_id   INTEGER REFERENCES lots,
    seed           INTEGER NOT NULL,             -- of the pull list

    module_document  INTEGER NOT NULL REFERENCES documents,
    defects_document INTEGER NOT NULL REFERENCES documents,
    font_document    INTEGER REFERENCES documents,
    plans_document   INTEGER REFERENCES documents, -- a plant's own sampling table

    level  TEXT NOT NULL,
    scheme TEXT NOT NULL CHECK (scheme IN ('standard', 'common-letter', 'every-unit', 'own-table')),
    major_aql      INTEGER NOT NULL, -- in thousandths of a percent
    major_severity TEXT NOT NULL,
    major_letter   TEXT NOT NULL,
    major_sample   INTEGER NOT NULL,
    major_ac       INTEGER NOT NULL,
    major_re       INTEGER NOT NULL,
    major_reason   TEXT NOT NULL,    -- why this severity applied
    minor_aql      INTEGER NOT NULL,
    minor_severity TEXT NOT NULL,
    minor_letter   TEXT NOT NULL,
    minor_sample   INTEGER NOT NULL,
    minor_ac       INTEGER NOT NULL,
    minor_re       INTEGER NOT NULL,
    minor_reason   TEXT NOT NULL,

    -- An imported lot has these in place of attempts.
    imported_verdict   TEXT CHECK (imported_verdict IN ('open', 'accepted', 'rejected')),
    imported_inspected INTEGER,
    imported_major     INTEGER,
    imported_minor     INTEGER
) STRICT;
CREATE INDEX lots_by_name ON lots (name);

-- Written before a unit is powered. One that never gets its result was aborted.
CREATE TABLE attempts (
    id       INTEGER PRIMARY KEY,
    uuid     TEXT NOT NULL UNIQUE,
    bench    TEXT NOT NULL,
    at_ms    INTEGER NOT NULL,
    sequence INTEGER NOT NULL,

    lot_id    INTEGER NOT NULL REFERENCES lots,
    unit      INTEGER NOT NULL CHECK (unit >= 0), -- from 1; 0 for the known-good unit
    purpose   TEXT NOT NULL CHECK (purpose IN
                  ('sample', 'desk', 'attested', 'known-good', 'baseline', 'retest', 'soak')),
    simulated INTEGER NOT NULL CHECK (simulated IN (0, 1)),
    operator  TEXT NOT NULL,
    version   TEXT NOT NULL,
    fixture   TEXT NOT NULL,
    fixture_document     INTEGER REFERENCES documents,
    calibration_document INTEGER REFERENCES documents,
    calibration_due      TEXT NOT NULL
) STRICT;
CREATE INDEX attempts_by_unit ON attempts (lot_id, unit);

-- A result and its steps, measurements and findings are one record, saved in one transaction.
-- The result goes in last, and closes the record: nothing can be added to it afterwards.
CREATE TABLE results (
    attempt_id INTEGER PRIMARY KEY REFERENCES attempts,
    uuid       TEXT NOT NULL UNIQUE,
    bench      TEXT NOT NULL,
    at_ms      INTEGER NOT NULL,
    sequence   INTEGER NOT NULL,

    verdict       TEXT NOT NULL CHECK (verdict IN -- as it was shown
                      ('pass', 'minor', 'major', 'unjudged', 'incomplete', 'error')),
    rule          TEXT NOT NULL,
    diagnosis     TEXT NOT NULL,
    electrical_us INTEGER NOT NULL,
    total_us      INTEGER NOT NULL
) STRICT;

CREATE TABLE steps (
    attempt_id  INTEGER NOT NULL REFERENCES results DEFERRABLE INITIALLY DEFERRED,
    position    INTEGER NOT NULL,
    name        TEXT NOT NULL,
    outcome     TEXT NOT NULL,
    duration_us INTEGER NOT NULL,
    detail      TEXT NOT NULL,
    PRIMARY KEY (attempt_id, position)
) STRICT, WITHOUT ROWID;

CREATE TABLE measurements (
    attempt_id INTEGER NOT NULL REFERENCES results DEFERRABLE INITIALLY DEFERRED,
    position   INTEGER NOT NULL,
    name       TEXT NOT NULL,
    unit       TEXT NOT NULL, -- the values count millionths of 'V', thousandths of any other
    value      INTEGER,       -- NULL where the channel clipped or failed
    min        INTEGER,
    max        INTEGER,
    source     TEXT NOT NULL,
    outcome    TEXT NOT NULL,
    PRIMARY KEY (attempt_id, position)
) STRICT, WITHOUT ROWID;

CREATE TABLE findings (
    attempt_id  INTEGER NOT NULL REFERENCES results DEFERRABLE INITIALLY DEFERRED,
    position    INTEGER NOT NULL,
    kind        TEXT NOT NULL,
    length_um   INTEGER,
    width_um    INTEGER,
    x_um        INTEGER,
    y_um        INTEGER,
    cell_row    INTEGER,
    cell_column INTEGER,
    zone        TEXT NOT NULL,
    display_on  INTEGER,
    crowded     INTEGER,
    classed     TEXT, -- the inspector's grade, where no rule decides
    automatic   INTEGER NOT NULL,
    note        TEXT NOT NULL,
    PRIMARY KEY (attempt_id, position)
) STRICT, WITHOUT ROWID;

-- What people decided: dispositions, amendments, switching. db/events.h lists the kinds.
CREATE TABLE events (
    id       INTEGER PRIMARY KEY,
    uuid     TEXT NOT NULL UNIQUE,
    bench    TEXT NOT NULL,
    at_ms    INTEGER NOT NULL,
    sequence INTEGER NOT NULL,

    lot_id INTEGER NOT NULL REFERENCES lots,
    kind   TEXT NOT NULL,
    unit   INTEGER NOT NULL, -- 0 for the whole lot
    target TEXT NOT NULL,    -- the UUID of the attempt or event that it amends
    item   TEXT NOT NULL,
    value  TEXT NOT NULL,
    who    TEXT NOT NULL,
    why    TEXT NOT NULL
) STRICT;
CREATE INDEX events_by_lot ON events (lot_id);
CREATE INDEX events_by_target ON events (target) WHERE target <> '';

CREATE VIEW standing_events AS
SELECT * FROM events AS e
 WHERE NOT EXISTS (SELECT 1 FROM events AS r
                    WHERE r.target = e.uuid AND r.target <> '' AND r.kind = 'retract');

-- The tables below hold nothing of their own: db/derive*.c work them out from a lot's records.

CREATE TABLE lot_states (
    lot_id       INTEGER PRIMARY KEY REFERENCES lots,
    received     TEXT NOT NULL,
    supplier     TEXT NOT NULL,
    supplier_key TEXT NOT NULL,
    module_key   TEXT NOT NULL,
    code         TEXT NOT NULL,
    order_number TEXT NOT NULL,
    date_code    TEXT NOT NULL,
    voided       INTEGER NOT NULL,
    counted      INTEGER NOT NULL, -- a receipt, and not voided: only these enter statistics
    verdict      TEXT NOT NULL,
    disposition  TEXT NOT NULL,

    complete   INTEGER NOT NULL, -- units that need nothing more
    inspected  INTEGER NOT NULL, -- units that are pass, minor or major
    first_pass INTEGER,          -- of those, passed at the first attempt; NULL if imported
    major      INTEGER NOT NULL, -- defective units, wherever they fell in the sample
    minor      INTEGER NOT NULL,

    -- For each class, of its first n units only.
    major_complete INTEGER NOT NULL,
    major_counted  INTEGER NOT NULL,
    major_decision TEXT NOT NULL,
    minor_complete INTEGER NOT NULL,
    minor_counted  INTEGER NOT NULL,
    minor_decision TEXT NOT NULL
) STRICT;
CREATE INDEX lot_states_by_supplier ON lot_states (supplier_key, module_key, received);
CREATE INDEX lot_states_by_code
    ON lot_states (code COLLATE NOCASE, supplier_key, module_key, received);

CREATE TABLE unit_states (
    lot_id     INTEGER NOT NULL REFERENCES lots,
    unit       INTEGER NOT NULL,
    attempt_id INTEGER REFERENCES results, -- the bench attempt that stands
    attempts   INTEGER NOT NULL,           -- bench attempts with a result that is not voided
    verdict    TEXT NOT NULL,
    complete   INTEGER NOT NULL,
    first_pass INTEGER NOT NULL,
    rule       TEXT NOT NULL,
    PRIMARY KEY (lot_id, unit)
) STRICT, WITHOUT ROWID;

-- Each finding that stands against a unit, tolerated ones too, as the lot's own table grades it.
CREATE TABLE rulings (
    lot_id     INTEGER NOT NULL REFERENCES lots,
    unit       INTEGER NOT NULL,
    number     INTEGER NOT NULL, -- from 1 within the unit
    attempt_id INTEGER NOT NULL,
    position   INTEGER NOT NULL,
    kind       TEXT NOT NULL,
    classed    TEXT,             -- the finding's, as amended
    grade      TEXT NOT NULL,
    rule       TEXT NOT NULL,
    PRIMARY KEY (lot_id, unit, number),
    FOREIGN KEY (attempt_id, position) REFERENCES findings
) STRICT, WITHOUT ROWID;

-- The readings of the attempts that stand, summed so that comparisons need not read them all.
CREATE TABLE reading_sums (
    lot_id      INTEGER NOT NULL REFERENCES lots,
    name        TEXT NOT NULL,
    unit        TEXT NOT NULL,
    count       INTEGER NOT NULL,
    failed      INTEGER NOT NULL,
    sum         INTEGER NOT NULL,
    sum_squares REAL NOT NULL,
    lowest      INTEGER NOT NULL,
    highest     INTEGER NOT NULL,
    min         INTEGER,
    max         INTEGER,
    source      TEXT NOT NULL,
    -- Of the readings that did not fail, so that one dead unit does not move a control chart.
    passed_sum         INTEGER NOT NULL,
    passed_sum_squares REAL NOT NULL,
    PRIMARY KEY (lot_id, name)
) STRICT, WITHOUT ROWID;
