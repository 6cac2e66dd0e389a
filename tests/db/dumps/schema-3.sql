-- Written by tools/dump-schemas. The results in it are simulated.
PRAGMA application_id = 1279476817;
PRAGMA user_version = 3;
PRAGMA foreign_keys=OFF;
BEGIN TRANSACTION;
CREATE TABLE database_info (
    one       INTEGER PRIMARY KEY CHECK (one = 1),
    sequence  INTEGER NOT NULL,                   -- the highest in any record
    simulated INTEGER CHECK (simulated IN (0, 1)) -- NULL until the first results
) STRICT;
INSERT INTO database_info VALUES(1,10,1);
CREATE TABLE documents (
    id   INTEGER PRIMARY KEY,
    uuid TEXT NOT NULL UNIQUE,
    body TEXT NOT NULL
) STRICT;
INSERT INTO documents VALUES(1,'75fb2f21-a779-559d-98d6-8d9fccc3bb51',replace('; From Multi-Inno''s specification, revision 1.3. Each source is a section of it.\n\n[module]\nname = MI1602K1\nmaker = Multi-Inno\ncontroller = ST7066U\nrom = 0A\n\n; Sections 1.2 and 1.5.\n[glass]\ncolumns = 16\nrows = 2\nviewing_width_mm = 36\nviewing_height_mm = 10\nactive_width_mm = 34.1\nactive_height_mm = 7.4\ndot_width_mm = 0.33\ndot_height_mm = 0.35\nsettle_ms = 300\n\n[vdd]\nmin_v = 4.5\ntypical_v = 5.0\nmax_v = 5.5\nsource = 1.4\n\n; On horizontal lines, the hungriest pattern.\n[idd]\ntypical_ma = 1.5\nmax_ma = 3.0\nsource = 1.4\n\n[vop 0 C]\nmin_v = 4.6\ntypical_v = 4.8\nmax_v = 5.0\nsource = 1.4\n\n[vop 25 C]\nmin_v = 4.4\ntypical_v = 4.6\nmax_v = 4.8\nsource = 1.4\n\n[vop 50 C]\nmin_v = 4.2\ntypical_v = 4.4\nmax_v = 4.6\nsource = 1.4\n\n; Sections 1.6 and 2.2.\n[backlight]\ndrive = current\nanode_pin = 15\nreverse_max_v = 8\n\n[backlight white]\ncathode_pin = 16\nrated_ma = 40\nabsolute_max_ma = 40\nmin_v = 5.8\nmax_v = 7.4\nsource = 1.6\n\n[outline width]\ntypical_mm = 53\nsource = 1.2\n\n[outline height]\ntypical_mm = 20\nsource = 1.2\n\n[outline depth]\nmax_mm = 8.6\nsource = 1.2\n\n; Section 3.2.\n[inspection]\nmajor_aql = 0.40\nminor_aql = 1.5\ndefects = multi-inno\nviewing = Look from 30 cm under two 40 W fluorescent tubes, within 45 degrees of straight on (3.2).\n\n[open points]\noutline = The outline drawing was not available, so width and height have no tolerance. Add min_mm and max_mm to judge them.\nreliability = Section 4.1 gives the stresses, but no pass criterion.\n\n; Section 4.1.\n[reliability high-temperature-storage]\ncondition = Stored at 70 C, then 4 h in the room\nhours = 96\n\n[reliability low-temperature-storage]\ncondition = Stored at -20 C, then 4 h in the room\nhours = 96\n\n[reliability humidity]\ncondition = Stored at 40 C and 90 % RH, then 4 h in the room. The time is lost from the datasheet''s text\n\n[reliability vibration]\ncondition = Sine, 10 to 55 Hz in 1 min, 1.5 mm, 2 h on each of three axes\nhours = 6\n\n[reliability esd]\ncondition = 150 pF and 330 ohm, 5 times at each polarity: 6 kV in air, 250 V by contact\n\n[reliability thermal-cycling]\ncondition = 10 cycles of 30 min at 0 C and 30 min at 50 C, with 5 min at 25 C between, then 4 h in the room\n\n[reliability packed-vibration]\ncondition = Packed; sine, 10 to 55 Hz in 1 min, 1.5 mm, 2 h on each of three axes\nhours = 6\n\n[reliability drop]\ncondition = Packed; from 122 cm up to 45.4 kg, 76 cm up to 90.8 kg, 61 cm up to 454 kg, else 46 cm; once on 3 corners, 1 edge and 6 faces\n','\n',char(10)));
INSERT INTO documents VALUES(2,'5d550ccc-6170-564c-87b0-92d9a685ac51',replace('kind,zone,display,size_mm,length_mm,width_mm,area_mm2,allowed,spacing_mm,density,judge_as,class,section,description,reading\nwrong-part,,,,,,,0,,,,major,"3.2, item 1.1",Part number differs from the order,\nmixed-types,,,,,,,0,,,,major,"3.2, item 1.2",Types are mixed,\nglass-reversed frame-reversed component-reversed,,,,,,,0,,,,major,"3.2, item 1.3",Assembled the wrong way round,\nwrong-quantity,,,,,,,0,,,,major,"3.2, item 2.1",Quantity differs from the order,\noutline-width outline-height outline-depth wrong-structure,,,,,,,0,,,,major,"3.2, item 3.1",Size or structure differs from the drawing,\nmissing-line missing-character dead-dot,,,,,,,0,,,,major,"3.2, item 4.1","Line, character or dot is missing",\nmissing-dot,,,,,,,0,,,,major,"3.2, item 4.1",Part of a dot is missing,Could also be a minor white spot with the display on (5.1.1); the stricter applies\nno-function,,,,,,,0,,,,major,"3.2, item 4.2","Does not work, or shows nothing",\ndata-error wrong-character,,,,,,,0,,,,major,"3.2, item 4.3",Shows or returns wrong data,\nstuck-dot line-short,,,,,,,0,,,,major,"3.2, item 4.3",Dots light that should not,No row of its own; read as wrong output\nviewing-angle,,,,,,,0,,,,major,"3.2, item 4.4",Wrong viewing angle,Its class is lost from the text; the stricter applies\ncontrast,,,,,,,0,,,,major,"3.2, item 4.4",Best contrast outside the VOP window,No row; the electrical rows are major\nsupply-current,,,,,,,0,,,,major,"3.2, item 4.5",Draws more current than specified,\nblack-spot white-spot,,on,<= 0.25,,,,4,,,,minor,"3.2, item 5.1.1",Spot seen only with the display on,\nblack-spot white-spot,,on,> 0.25,,,,0,,,,minor,"3.2, item 5.1.1",Large spot seen only with the display on,No row above 0.25; the stricter neighbour applies\nblack-spot white-spot,,off,<= 0.10,,,,any,,,,,"3.2, item 5.1.2",Tiny spot,\nblack-spot white-spot,,off,> 0.10 and <= 0.20,,,,3,,,,minor,"3.2, item 5.1.2",Small spot,\nblack-spot white-spot,,off,> 0.20 and <= 0.25,,,,2,,,,minor,"3.2, item 5.1.2",Medium spot,\nblack-spot white-spot,,off,> 0.25,,,,0,,,,minor,"3.2, item 5.1.2",Large spot,"No row above 0.25; the stricter neighbour applies. Round defects have no exempt zone, so all count"\nblack-spot white-spot,,off,> 0.10,,,,4 in total,,,,minor,"3.2, item 5.1.2",All counted spots,"Tiny spots are accepted in any number, so they are left out of the total"\nstain,,,,,,,,,,black-spot,,"3.2, item 5.1.2",Contamination,\nline,viewing,,,,<= 0.03,,any,,,,,"3.2, item 5.1.3",Fine line,\nline,viewing,,,<= 3.0,> 0.03 and <= 0.05,,4,,,,minor,"3.2, item 5.1.3",Medium line,\nline,viewing,,,> 3.0,> 0.03 and <= 0.05,,0,,,,minor,"3.2, item 5.1.3",Long medium line,"Too long for its width: no row, so the stricter neighbour applies"\nline,viewing,,,<= 2.5,> 0.05 and <= 0.075,,4,,,,minor,"3.2, item 5.1.3",Wide line,\nline,viewing,,,> 2.5,> 0.05 and <= 0.075,,0,,,,minor,"3.2, item 5.1.3",Long wide line,"Too long for its width: no row, so the stricter neighbour applies"\nline,viewing,,,,> 0.03 and <= 0.075,,4 in total,,,,minor,"3.2, item 5.1.3",All counted lines,One 4 stands beside both bands; read as their total\nline,outside back,,,,<= 0.075,,any,,,,,"3.2, item 5.1.3",Line outside the viewing area,\nline,,,,,> 0.075,,,,,black-spot,,"3.2, item 5.1.3",Very wide line,\nblack-spot white-spot line,viewing,,,,,,,,2 within 3 mm,,minor,"3.2, item 5.1.1",Spots and lines close together,"The only definition of ''dense'', so it holds with the display off too"\nbubble,viewing,,<= 0.20,,,,any,,2 within 3 mm,,minor,"3.2, item 6",Tiny bubble,What counts as dense is taken from item 5.1.1\nbubble,viewing,,> 0.20 and <= 0.50,,,,3,,,,minor,"3.2, item 6",Small bubble,\nbubble,viewing,,> 0.50 and <= 1.00,,,,2,,,,minor,"3.2, item 6",Medium bubble,\nbubble,viewing,,> 1.00,,,,0,,,,minor,"3.2, item 6",Large bubble,\nbubble,viewing,,> 0.20,,,,4 in total,,,,minor,"3.2, item 6",All counted bubbles,"Tiny bubbles are accepted in any number, so they are left out of the total"\nbubble,outside back,,,,,,any,,,,,"3.2, item 6",Bubble outside the viewing area,\nterminal-crack,viewing outside,,,,,,0,,,,minor,"3.2, item 7","On the terminal: longer than 1/5 of the glass, or over half of the terminal",The length limit is garbled; taken from 7.4\nterminal-crack,back,,,,,,any,,,,,"3.2, item 7",On the back of the terminal,\nglass-crack,,,,,,,0,,,,minor,"3.2, item 7.4","Longer than 1/5 of the glass, into the viewing area, or over half of the seal",Items 7.2 and 7.3 and the depth limits are lost; 7.4 serves for every other crack\nglass-chip,viewing,,,,,,0,,,,minor,"3.2, item 7.4",Chip that reaches the viewing area,\nglass-chip,outside back,,,,,,any,,,,,"3.2, item 7.4",Chip within all those limits,\nbacklight-limit,,,,,,,0,,,,major,"3.2, item 8.1",Backlight does not work as specified,\nbacklight-dead backlight-colour,,,,,,,0,,,,major,"3.2, item 8.2","Backlight is dark, or the wrong colour",\nbacklight-flicker,,,,,,,0,,,,major,"3.2, item 8.3",Backlight flickers,Its class is lost from the text; the stricter applies\nwrong-pins,,,,,,,0,,,,major,"3.2, item 9.1",Pin type differs from the specification,Its class is lost from the text; the stricter applies\nshort,,,,,,,0,,,,major,"3.2, item 9.2",Short circuit on the board or flexible cable,Its class is lost from the text; the stricter applies\nwrong-packaging,,,,,,,0,,,,major,"3.2, item 9.3",Packaging differs from the specification,Its class is lost from the text; the stricter applies\npolarizer-peeling,,,,,,,0,,,,major,"3.2, item 9.4",Polarizer folded or peeling,Its class is lost from the text; the stricter applies\nbacklight-gap,,,,<= 1.5,,,any,,,,,"3.2, item 9.5",Backlight close to the board,\nbacklight-gap,,,,> 1.5,,,0,,,,major,"3.2, item 9.5",Backlight too far from the board,Its class is lost from the text; the stricter applies\n','\n',char(10)));
INSERT INTO documents VALUES(3,'5906a055-7ea2-5bc4-a818-9889f9b8e50c',replace('; The simulated bench of lcdiqc 0.1.0\n','\n',char(10)));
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
INSERT INTO lots VALUES(1,'4855dc6c-ca27-49d4-b840-79170eff142a','bench-1',1797731267707,1,'L1-8NWCA7','receipt','0.1.0','2026-01-05','Acme','00731','','','MI1602K1','Multi-Inno','16x2',400,0,NULL,'JL','',NULL,0,1,2,NULL,NULL,'II','standard',400,'normal','G',32,0,1,'Inspection starts on normal.',1500,'normal','H',50,2,3,'Inspection starts on normal.','accepted',50,0,1);
INSERT INTO lots VALUES(2,'8861abb7-be3e-4e0d-8bef-3f6f2ab73a66','bench-1',1797731268043,2,'L2-81BQYY','receipt','0.1.0','2026-02-02','Acme','00732','','','MI1602K1','Multi-Inno','16x2',3,0,NULL,'JL','',NULL,2073195814,1,2,NULL,NULL,'II','every-unit',400,'normal','G',3,0,1,'Inspection starts on normal.',1500,'normal','D',3,0,1,'Inspection starts on normal.',NULL,NULL,NULL,NULL);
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
INSERT INTO attempts VALUES(1,'9f838a66-de70-4f4e-97d1-d9b1cf726016','bench-1',1797731268351,3,2,1,'sample',1,'JL','0.1.0','sim',3,NULL,'');
INSERT INTO attempts VALUES(2,'5bd47f4d-a9e1-48c2-a327-9ca473a5e81d','bench-1',1797731268388,5,2,2,'sample',1,'JL','0.1.0','sim',3,NULL,'');
INSERT INTO attempts VALUES(3,'4898b203-e953-45a6-b651-f38d2d99d41e','bench-1',1797731268404,7,2,3,'sample',1,'JL','0.1.0','sim',3,NULL,'');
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
INSERT INTO results VALUES(1,'01182992-42b6-48a6-b819-21da9fe16863','bench-1',1797731268373,4,'pass','no findings','',390084,16342914);
INSERT INTO results VALUES(2,'d433b6ad-1bc6-459b-92c0-7d067d112b40','bench-1',1797731268392,6,'major','1 data error, none allowed (3.2, item 4.3): major','DB3, pin 10, stuck high or open',890984,890984);
INSERT INTO results VALUES(3,'ad167da0-d792-485e-9090-644bec0d7008','bench-1',1797731268412,8,'pass','no findings','',390084,16643614);
CREATE TABLE steps (
    attempt_id  INTEGER NOT NULL REFERENCES results DEFERRABLE INITIALLY DEFERRED,
    position    INTEGER NOT NULL,
    name        TEXT NOT NULL,
    outcome     TEXT NOT NULL,
    duration_us INTEGER NOT NULL,
    detail      TEXT NOT NULL,
    PRIMARY KEY (attempt_id, position)
) STRICT, WITHOUT ROWID;
INSERT INTO steps VALUES(1,0,'power','pass',50000,'');
INSERT INTO steps VALUES(1,1,'initialise','pass',8054,'');
INSERT INTO steps VALUES(1,2,'bus-lines','pass',1943,'');
INSERT INTO steps VALUES(1,3,'ddram','pass',139803,'');
INSERT INTO steps VALUES(1,4,'cgram','pass',111335,'');
INSERT INTO steps VALUES(1,5,'address-counter','pass',4466,'');
INSERT INTO steps VALUES(1,6,'busy-flag','pass',11905,'');
INSERT INTO steps VALUES(1,7,'bus-width','pass',4152,'');
INSERT INTO steps VALUES(1,8,'vdd','pass',2000,'');
INSERT INTO steps VALUES(1,9,'supply-current','pass',42826,'');
INSERT INTO steps VALUES(1,10,'backlight','pass',13600,'');
INSERT INTO steps VALUES(1,11,'patterns','pass',11235227,'');
INSERT INTO steps VALUES(1,12,'contrast','pass',3915102,'');
INSERT INTO steps VALUES(1,13,'backlight-colours','pass',802501,'');
INSERT INTO steps VALUES(1,14,'cosmetic','pass',0,'');
INSERT INTO steps VALUES(2,0,'power','pass',50000,'');
INSERT INTO steps VALUES(2,1,'initialise','pass',8054,'');
INSERT INTO steps VALUES(2,2,'bus-lines','fail',825530,'DB3, pin 10, stuck high or open');
INSERT INTO steps VALUES(2,3,'ddram','not-run',0,'the bus is faulty');
INSERT INTO steps VALUES(2,4,'cgram','not-run',0,'the bus is faulty');
INSERT INTO steps VALUES(2,5,'address-counter','not-run',0,'the bus is faulty');
INSERT INTO steps VALUES(2,6,'busy-flag','not-run',0,'the bus is faulty');
INSERT INTO steps VALUES(2,7,'bus-width','not-run',0,'the bus is faulty');
INSERT INTO steps VALUES(2,8,'vdd','not-run',0,'the bus is faulty');
INSERT INTO steps VALUES(2,9,'supply-current','not-run',0,'the bus is faulty');
INSERT INTO steps VALUES(2,10,'backlight','not-run',7400,'the bus is faulty');
INSERT INTO steps VALUES(2,11,'patterns','not-run',0,'the bus is faulty');
INSERT INTO steps VALUES(2,12,'contrast','not-run',0,'the bus is faulty');
INSERT INTO steps VALUES(2,13,'backlight-colours','not-run',0,'the bus is faulty');
INSERT INTO steps VALUES(2,14,'cosmetic','not-run',0,'the bus is faulty');
INSERT INTO steps VALUES(3,0,'power','pass',50000,'');
INSERT INTO steps VALUES(3,1,'initialise','pass',8054,'');
INSERT INTO steps VALUES(3,2,'bus-lines','pass',1943,'');
INSERT INTO steps VALUES(3,3,'ddram','pass',139803,'');
INSERT INTO steps VALUES(3,4,'cgram','pass',111335,'');
INSERT INTO steps VALUES(3,5,'address-counter','pass',4466,'');
INSERT INTO steps VALUES(3,6,'busy-flag','pass',11905,'');
INSERT INTO steps VALUES(3,7,'bus-width','pass',4152,'');
INSERT INTO steps VALUES(3,8,'vdd','pass',2000,'');
INSERT INTO steps VALUES(3,9,'supply-current','pass',42826,'');
INSERT INTO steps VALUES(3,10,'backlight','pass',13600,'');
INSERT INTO steps VALUES(3,11,'patterns','pass',11235227,'');
INSERT INTO steps VALUES(3,12,'contrast','pass',4215802,'');
INSERT INTO steps VALUES(3,13,'backlight-colours','pass',802501,'');
INSERT INTO steps VALUES(3,14,'cosmetic','pass',0,'');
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
INSERT INTO measurements VALUES(1,0,'clear-time','ms',1610,1180,2160,'house: the controllers'' range of 350 to 190 kHz','pass');
INSERT INTO measurements VALUES(1,1,'vdd','V',4999000,4500000,5500000,'MI1602K1 1.4','pass');
INSERT INTO measurements VALUES(1,2,'idd-full-on','mA',1266,NULL,3000,'MI1602K1 1.4','pass');
INSERT INTO measurements VALUES(1,3,'idd-lines','mA',1452,NULL,3000,'MI1602K1 1.4','pass');
INSERT INTO measurements VALUES(1,4,'backlight-current:white','mA',40096,NULL,NULL,'no limit','pass');
INSERT INTO measurements VALUES(1,5,'backlight-voltage:white','V',6245000,5800000,7400000,'MI1602K1 1.6','pass');
INSERT INTO measurements VALUES(1,6,'vop','V',4549000,4400000,4800000,'MI1602K1 1.4','pass');
INSERT INTO measurements VALUES(3,0,'clear-time','ms',1282,1180,2160,'house: the controllers'' range of 350 to 190 kHz','pass');
INSERT INTO measurements VALUES(3,1,'vdd','V',5000000,4500000,5500000,'MI1602K1 1.4','pass');
INSERT INTO measurements VALUES(3,2,'idd-full-on','mA',1126,NULL,3000,'MI1602K1 1.4','pass');
INSERT INTO measurements VALUES(3,3,'idd-lines','mA',1298,NULL,3000,'MI1602K1 1.4','pass');
INSERT INTO measurements VALUES(3,4,'backlight-current:white','mA',40032,NULL,NULL,'no limit','pass');
INSERT INTO measurements VALUES(3,5,'backlight-voltage:white','V',6102000,5800000,7400000,'MI1602K1 1.6','pass');
INSERT INTO measurements VALUES(3,6,'vop','V',4531000,4400000,4800000,'MI1602K1 1.4','pass');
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
INSERT INTO findings VALUES(2,0,'data-error',NULL,NULL,NULL,NULL,NULL,NULL,'viewing',NULL,NULL,NULL,1,'DB3, pin 10, stuck high or open');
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
INSERT INTO events VALUES(1,'f3335573-0dde-4f51-a2b4-f52a1955db32','bench-1',1797731268747,9,2,'correct',0,'','supplier','深圳','JL','The label was misread');
INSERT INTO events VALUES(2,'c35d5ef8-02b7-47c2-9647-d359a0a32a3c','bench-1',1797731269122,10,2,'dispose',0,'','','return','JL','');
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
INSERT INTO lot_states VALUES(1,'2026-01-05','Acme','acme','mi1602k1','00731','','',0,1,'accepted','',50,50,NULL,0,1,32,0,'accepted',50,1,'accepted');
INSERT INTO lot_states VALUES(2,'2026-02-02','深圳','深圳','mi1602k1','00732','','',0,1,'rejected','return',3,3,2,1,0,3,1,'rejected',3,0,'accepted');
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
INSERT INTO unit_states VALUES(2,1,1,1,'pass',1,1,'');
INSERT INTO unit_states VALUES(2,2,2,1,'major',1,0,'1 data error, none allowed (3.2, item 4.3): major');
INSERT INTO unit_states VALUES(2,3,3,1,'pass',1,1,'');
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
INSERT INTO rulings VALUES(2,2,1,2,0,'data-error',NULL,'major','1 data error, none allowed (3.2, item 4.3): major');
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
INSERT INTO reading_sums VALUES(2,'backlight-current:white','mA',2,0,80128,3210250240.0,40032,40096,NULL,NULL,'no limit',80128,3210250240.0);
INSERT INTO reading_sums VALUES(2,'backlight-voltage:white','V',2,0,12347000,76234429000000.0,6102000,6245000,5800000,7400000,'MI1602K1 1.6',12347000,76234429000000.0);
INSERT INTO reading_sums VALUES(2,'clear-time','ms',2,0,2892,4235624.0,1282,1610,1180,2160,'house: the controllers'' range of 350 to 190 kHz',2892,4235624.0);
INSERT INTO reading_sums VALUES(2,'idd-full-on','mA',2,0,2392,2870632.0,1126,1266,NULL,3000,'MI1602K1 1.4',2392,2870632.0);
INSERT INTO reading_sums VALUES(2,'idd-lines','mA',2,0,2750,3793108.0,1298,1452,NULL,3000,'MI1602K1 1.4',2750,3793108.0);
INSERT INTO reading_sums VALUES(2,'vdd','V',2,0,9999000,49990001000000.0,4999000,5000000,4500000,5500000,'MI1602K1 1.4',9999000,49990001000000.0);
INSERT INTO reading_sums VALUES(2,'vop','V',2,0,9080000,41223362000000.0,4531000,4549000,4400000,4800000,'MI1602K1 1.4',9080000,41223362000000.0);
CREATE TABLE arrivals (
    position INTEGER PRIMARY KEY,
    kind     TEXT NOT NULL,
    id       INTEGER NOT NULL, -- in the table of that kind
    lot_id   INTEGER           -- NULL for a document
) STRICT;
INSERT INTO arrivals VALUES(1,'document',1,NULL);
INSERT INTO arrivals VALUES(2,'document',2,NULL);
INSERT INTO arrivals VALUES(3,'lot',1,1);
INSERT INTO arrivals VALUES(4,'lot',2,2);
INSERT INTO arrivals VALUES(5,'document',3,NULL);
INSERT INTO arrivals VALUES(6,'attempt',1,2);
INSERT INTO arrivals VALUES(7,'result',1,2);
INSERT INTO arrivals VALUES(8,'attempt',2,2);
INSERT INTO arrivals VALUES(9,'result',2,2);
INSERT INTO arrivals VALUES(10,'attempt',3,2);
INSERT INTO arrivals VALUES(11,'result',3,2);
INSERT INTO arrivals VALUES(12,'event',1,2);
INSERT INTO arrivals VALUES(13,'event',2,2);
CREATE TABLE conflicts (
    id     INTEGER PRIMARY KEY,
    kind   TEXT NOT NULL,
    uuid   TEXT NOT NULL,
    body   TEXT NOT NULL, -- the record as it came, in JSON
    source TEXT NOT NULL,
    reason TEXT NOT NULL,
    at_ms  INTEGER NOT NULL
) STRICT;
CREATE TABLE servers (
    uuid           TEXT PRIMARY KEY, -- the server's own; nothing of its URI is kept
    pushed         INTEGER NOT NULL, -- it has the arrivals up to this one
    summarised     INTEGER NOT NULL, -- and the verdicts of their lots, up to this one
    pulled         INTEGER NOT NULL, -- this file has its records up to this position
    -- Its latest record that these counted on. If that is gone, it was restored from a backup.
    landmark       INTEGER NOT NULL,
    landmark_token TEXT NOT NULL
) STRICT;
CREATE INDEX lots_by_name ON lots (name);
CREATE INDEX attempts_by_unit ON attempts (lot_id, unit);
CREATE INDEX events_by_lot ON events (lot_id);
CREATE INDEX events_by_target ON events (target) WHERE target <> '';
CREATE VIEW standing_events AS
SELECT * FROM events AS e
 WHERE NOT EXISTS (SELECT 1 FROM events AS r
                    WHERE r.target = e.uuid AND r.target <> '' AND r.kind = 'retract');
CREATE INDEX lot_states_by_supplier ON lot_states (supplier_key, module_key, received);
CREATE INDEX lot_states_by_code
    ON lot_states (code COLLATE NOCASE, supplier_key, module_key, received);
CREATE VIEW lots_view AS
SELECT l.name AS id, s.received, s.supplier, l.module, s.code AS lot, l.size AS lot_size,
       s.inspected, s.major, s.minor, s.verdict, s.disposition,
       coalesce((SELECT simulated FROM database_info), 0) AS simulated,
       s.order_number, s.date_code, earlier.name AS resubmits,
       l.maker, l.glass, s.first_pass,
       CASE WHEN s.verdict = 'rejected'
             AND (s.complete < l.major_sample OR s.complete < l.minor_sample)
            THEN 1 ELSE 0 END AS stopped_early,
       CASE WHEN l.imported_verdict IS NULL THEN 0 ELSE 1 END AS imported,
       l.level, l.scheme,
       l.major_aql / 1000.0 AS major_aql, l.major_severity, l.major_sample, l.major_ac, l.major_re,
       l.minor_aql / 1000.0 AS minor_aql, l.minor_severity, l.minor_sample, l.minor_ac, l.minor_re,
       l.operator, l.bench, l.at_ms AS opened_ms, l.version,
       l.purpose, s.voided, s.counted, l.uuid AS lot_uuid, l.sequence
  FROM lots AS l
  JOIN lot_states AS s ON s.lot_id = l.id
  LEFT JOIN lots AS earlier ON earlier.id = l.resubmits_id;
CREATE VIEW units_view AS
SELECT l.name AS lot_id, s.received, s.supplier, l.module, s.code AS lot,
       u.unit, u.verdict, u.complete, u.first_pass, u.attempts,
       CASE WHEN (u.verdict = 'major' AND u.unit > l.major_sample)
              OR (u.verdict = 'minor' AND u.unit > l.minor_sample)
            THEN 1 ELSE 0 END AS beyond_sample,
       CASE WHEN a.purpose = 'attested' THEN 1 ELSE 0 END AS attested,
       u.rule, r.diagnosis, a.operator, a.bench, r.at_ms AS finished_ms,
       coalesce((SELECT simulated FROM database_info), 0) AS simulated,
       s.counted, l.uuid AS lot_uuid, a.uuid AS attempt_uuid
  FROM lots AS l
  JOIN lot_states AS s ON s.lot_id = l.id
  JOIN unit_states AS u ON u.lot_id = l.id
  LEFT JOIN attempts AS a ON a.id = u.attempt_id
  LEFT JOIN results AS r ON r.attempt_id = u.attempt_id;
CREATE VIEW attempts_view AS
SELECT l.name AS lot_id, s.received, s.supplier, l.module, s.code AS lot, a.unit,
       (SELECT count(*) FROM attempts AS b
         WHERE b.lot_id = a.lot_id AND b.unit = a.unit
           AND (b.sequence, b.uuid) <= (a.sequence, a.uuid)) AS attempt,
       a.purpose, coalesce(r.verdict, 'aborted') AS outcome,
       CASE WHEN u.attempt_id = a.id THEN 1 ELSE 0 END AS stands,
       CASE WHEN EXISTS (SELECT 1 FROM standing_events AS e
                          WHERE e.target = a.uuid AND e.target <> '' AND e.kind = 'void-attempt')
            THEN 1 ELSE 0 END AS voided,
       r.rule, r.diagnosis, a.at_ms AS started_ms, r.at_ms AS finished_ms,
       r.electrical_us / 1000.0 AS electrical_ms, r.total_us / 1000.0 AS total_ms,
       a.operator, a.bench, a.fixture, a.calibration_due, a.version, a.simulated,
       s.counted, l.uuid AS lot_uuid, a.uuid AS attempt_uuid
  FROM lots AS l
  JOIN lot_states AS s ON s.lot_id = l.id
  JOIN attempts AS a ON a.lot_id = l.id
  LEFT JOIN results AS r ON r.attempt_id = a.id
  LEFT JOIN unit_states AS u ON u.lot_id = a.lot_id AND u.unit = a.unit;
CREATE VIEW measurements_view AS
SELECT l.name AS lot_id, s.received, s.supplier, l.module, s.code AS lot, a.unit,
       (SELECT count(*) FROM attempts AS b
         WHERE b.lot_id = a.lot_id AND b.unit = a.unit
           AND (b.sequence, b.uuid) <= (a.sequence, a.uuid)) AS attempt,
       a.purpose, CASE WHEN u.attempt_id = a.id THEN 1 ELSE 0 END AS stands,
       m.name,
       m.value / CASE m.unit WHEN 'V' THEN 1000000.0 ELSE 1000.0 END AS value,
       m.unit AS value_unit,
       m.min / CASE m.unit WHEN 'V' THEN 1000000.0 ELSE 1000.0 END AS min,
       m.max / CASE m.unit WHEN 'V' THEN 1000000.0 ELSE 1000.0 END AS max,
       m.source, m.outcome, a.simulated,
       s.counted, l.uuid AS lot_uuid, a.uuid AS attempt_uuid, a.sequence, m.position
  FROM lots AS l
  JOIN lot_states AS s ON s.lot_id = l.id
  JOIN attempts AS a ON a.lot_id = l.id
  LEFT JOIN unit_states AS u ON u.lot_id = a.lot_id AND u.unit = a.unit
  JOIN measurements AS m ON m.attempt_id = a.id;
CREATE VIEW defects_view AS
SELECT l.name AS lot_id, s.received, s.supplier, l.module, s.code AS lot,
       r.unit, r.number AS finding, r.kind, r.grade, r.rule,
       f.length_um / 1000.0 AS length_mm, f.width_um / 1000.0 AS width_mm,
       f.x_um / 1000.0 AS x_mm, f.y_um / 1000.0 AS y_mm, f.zone, f.cell_row, f.cell_column,
       f.display_on, f.crowded, r.classed, f.automatic, f.note, a.simulated,
       s.counted, l.uuid AS lot_uuid, a.uuid AS attempt_uuid
  FROM lots AS l
  JOIN lot_states AS s ON s.lot_id = l.id
  JOIN rulings AS r ON r.lot_id = l.id
  JOIN findings AS f ON f.attempt_id = r.attempt_id AND f.position = r.position
  JOIN attempts AS a ON a.id = r.attempt_id
UNION ALL
SELECT l.name, s.received, s.supplier, l.module, s.code,
       NULL, NULL, e.item, e.value, e.why,
       NULL, NULL, NULL, NULL, NULL, NULL, NULL,
       NULL, NULL, NULL, 0, '', coalesce((SELECT simulated FROM database_info), 0),
       s.counted, l.uuid, NULL
  FROM lots AS l
  JOIN lot_states AS s ON s.lot_id = l.id
  JOIN standing_events AS e ON e.lot_id = l.id
 WHERE e.kind = 'lot-finding';
CREATE INDEX conflicts_by_uuid ON conflicts (uuid);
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
CREATE TRIGGER database_info_refuses_update BEFORE UPDATE ON database_info
WHEN NEW.sequence < OLD.sequence OR NEW.simulated IS NOT coalesce(OLD.simulated, NEW.simulated)
BEGIN SELECT RAISE(ABORT, 'the sequence only rises, and real or simulated is settled once'); END;
CREATE TRIGGER database_info_refuses_delete BEFORE DELETE ON database_info
BEGIN SELECT RAISE(ABORT, 'database_info has one row, which stays'); END;
CREATE TRIGGER database_info_refuses_insert BEFORE INSERT ON database_info
BEGIN SELECT RAISE(ABORT, 'database_info has one row, which stays'); END;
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
COMMIT;
