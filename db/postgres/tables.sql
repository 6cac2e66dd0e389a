-- The server, in format 1. `lcdiqc sync --init` runs this once, in the schema lcdiqc.
-- Benches add to `records` and `summaries`, and to nothing else but the one row of database_info.

CREATE TABLE server_info (
    one    boolean PRIMARY KEY DEFAULT true CHECK (one),
    uuid   uuid NOT NULL DEFAULT gen_random_uuid(),
    format integer NOT NULL
);
INSERT INTO server_info (format) VALUES (1);

-- Its row comes with the first results, and settles whether they are real or simulated.
CREATE TABLE database_info (
    one       boolean PRIMARY KEY DEFAULT true CHECK (one),
    simulated integer NOT NULL CHECK (simulated IN (0, 1))
);

CREATE DOMAIN uuid_text AS text COLLATE "C"; -- sorts as it does on a bench

-- Every record, as its bench sent it. Benches read on from the last position that they saw.
CREATE TABLE records (
    position bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    body     json NOT NULL,
    kind     text GENERATED ALWAYS AS (body ->> 'record') STORED NOT NULL
             CHECK (kind IN ('document', 'lot', 'attempt', 'result', 'event')),
    uuid     uuid_text GENERATED ALWAYS AS (body ->> 'uuid') STORED NOT NULL UNIQUE,
    token    uuid NOT NULL DEFAULT gen_random_uuid(), -- new if it is sent again after a restore
    added_at timestamptz NOT NULL DEFAULT now(),
    added_by name NOT NULL DEFAULT session_user
);

-- A lot's derived rows, as a bench worked them out from so many records. The fullest stands.
CREATE TABLE summaries (
    body     json NOT NULL,
    lot_id   uuid_text GENERATED ALWAYS AS (body ->> 'lot_id') STORED,
    records  integer GENERATED ALWAYS AS ((body ->> 'records')::integer) STORED,
    added_at timestamptz NOT NULL DEFAULT now(),
    added_by name NOT NULL DEFAULT session_user,
    PRIMARY KEY (lot_id, records)
);

-- The rest is filled from those two by the triggers below. It has the names that a bench's tables
-- have, with UUIDs for ids, so that the same definitions of the views serve in both places.

CREATE TABLE lots (
    id uuid_text PRIMARY KEY, uuid uuid_text, bench text, at_ms bigint, sequence bigint,
    name text, purpose text, version text,
    received text, supplier text, code text, order_number text, date_code text,
    module text, maker text, glass text, size integer, box_size integer, temperature_mc integer,
    operator text, label text, resubmits_id uuid_text, seed bigint, level text, scheme text,
    major_aql integer, major_severity text, major_letter text, major_sample integer,
    major_ac integer, major_re integer, major_reason text,
    minor_aql integer, minor_severity text, minor_letter text, minor_sample integer,
    minor_ac integer, minor_re integer, minor_reason text,
    imported_verdict text, imported_inspected integer, imported_major integer,
    imported_minor integer
);
CREATE INDEX ON lots (name);

CREATE TABLE attempts (
    id uuid_text PRIMARY KEY, uuid uuid_text, bench text, at_ms bigint, sequence bigint,
    lot_id uuid_text, unit integer, purpose text, simulated integer, operator text, version text,
    fixture text, calibration_due text
);
CREATE INDEX ON attempts (lot_id, unit);

CREATE TABLE results (
    attempt_id uuid_text PRIMARY KEY, uuid uuid_text, bench text, at_ms bigint, sequence bigint,
    verdict text, rule text, diagnosis text, electrical_us bigint, total_us bigint
);

CREATE TABLE events (
    id uuid_text PRIMARY KEY, uuid uuid_text, bench text, at_ms bigint, sequence bigint,
    lot_id uuid_text, kind text, unit integer, target uuid_text, item text, value text, who text,
    why text
);
CREATE INDEX ON events (lot_id);
CREATE INDEX ON events (target);

-- A result's parts stay inside its record, since rows for them would double the server's size.
CREATE VIEW measurements AS
SELECT attempt_id, number - 1 AS position, part ->> 0 AS name, part ->> 1 AS unit,
       (part ->> 2)::bigint AS value, (part ->> 3)::bigint AS min, (part ->> 4)::bigint AS max,
       part ->> 5 AS source, part ->> 6 AS outcome
  FROM results JOIN records USING (uuid),
       jsonb_array_elements((body -> 'measurements')::jsonb) WITH ORDINALITY AS parts (part, number);

CREATE VIEW findings AS
SELECT attempt_id, number - 1 AS position, part ->> 0 AS kind,
       (part ->> 1)::bigint AS length_um, (part ->> 2)::bigint AS width_um,
       (part ->> 3)::bigint AS x_um, (part ->> 4)::bigint AS y_um,
       (part ->> 5)::integer AS cell_row, (part ->> 6)::integer AS cell_column, part ->> 7 AS zone,
       (part ->> 8)::integer AS display_on, (part ->> 9)::integer AS crowded,
       part ->> 10 AS classed, (part ->> 11)::integer AS automatic, part ->> 12 AS note
  FROM results JOIN records USING (uuid),
       jsonb_array_elements((body -> 'findings')::jsonb) WITH ORDINALITY AS parts (part, number);

CREATE TABLE lot_states (
    lot_id uuid_text PRIMARY KEY, received date, supplier text, code text, order_number text,
    date_code text, voided integer, counted integer, verdict text, disposition text,
    complete integer, inspected integer, first_pass integer, major integer, minor integer
);
CREATE INDEX ON lot_states (received);

CREATE TABLE unit_states (
    lot_id uuid_text, unit integer, attempt_id uuid_text, attempts integer, verdict text,
    complete integer, first_pass integer, rule text,
    PRIMARY KEY (lot_id, unit)
);

CREATE TABLE rulings (
    lot_id uuid_text, unit integer, number integer, attempt_id uuid_text, position integer,
    kind text, classed text, grade text, rule text,
    PRIMARY KEY (lot_id, unit, number)
);
