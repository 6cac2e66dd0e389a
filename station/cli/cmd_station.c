/* `station` and `demo`: the operator's screens. */
#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "common/text.h"
#include "station/cli/lot_command.h"
#include "station/cli/lot_print.h"
#include "station/cli/station.h"
#include "station/fixture/wiring.h"
#include "station/lots/open.h"

struct seating {
    struct rig *rig;
    const struct unit_faults *faults;
};

/* An empty socket is the one fault that reseating mends. */
static bool seat_unit(void *context, const struct inspection *inspection, int unit, bool reseated,
                      struct error *err)
{
    const struct seating *seating = context;
    struct unit_faults left = {0};

    for (size_t i = 0; seating->faults && i < seating->faults->count; i++) {
        if (!reseated || !text_same_word(seating->faults->items[i].fault, "absent"))
            *ARRAY_APPEND(left.items, left.count) = seating->faults->items[i];
    }

    bool ok = unit_faults_seat(&left, seating->rig, inspection, unit, err);
    unit_faults_free(&left);
    return ok;
}

static bool read_pace(const struct args *args, enum pace *pace, struct error *err)
{
    *pace = PACE_NORMAL;
    return !args_has(args, "pace") || pace_parse(args_text(args, "pace"), pace, err) ||
           fail_at(err, "--pace");
}

/* `options` gives the database and the lot; the rest is filled in here. */
static bool run_screens(const struct args *args, struct seating seating, struct tui_options options,
                        struct error *err)
{
    options.bench = rig_bench(seating.rig);
    options.sim = rig_sim(seating.rig);
    options.seat = seat_unit;
    options.context = &seating;
    options.operator_name = cli_person(args, "operator");
    return read_pace(args, &options.pace, err) && tui_run(&options, err);
}

bool station_inspect(const struct args *args, struct inspection *inspection, struct rig *rig,
                     const struct unit_faults *faults, struct error *err)
{
    struct tui_options options = {
        .db = inspection->db, .lot = inspection->lot.stamp.uuid, .only_lot = true};

    return inspection_check_takes_results(inspection, err) &&
           run_screens(args, (struct seating){rig, faults}, options, err) &&
           inspection_refresh(inspection, err);
}

/* The simulator is never a fallback. */
static const char *find_fixture(const struct args *args, struct arena *arena, struct error *err)
{
    const char *fixture =
        args_has(args, "fixture") ? args_text(args, "fixture") : wiring_default(arena);

    if (!fixture)
        error_set(err, ERROR_INPUT,
                  "say which bench to use: give --fixture FILE, set $LCDIQC_FIXTURE, or save the "
                  "file as ~/.config/lcdiqc/fixture.ini. `lcdiqc demo` needs no hardware");
    return fixture;
}

/* Finds a mistake in the lot's name or in its faults before the screen is taken over. */
static bool check_lot(const struct args *args, struct db *db, struct error *err)
{
    const char *name = args_operand(args, 0);
    struct inspection *inspection = name ? inspection_open(db, name, err) : NULL;
    struct unit_faults faults = {0};
    bool ok = !name || (inspection && unit_faults_read(args, inspection, &faults, err));

    unit_faults_free(&faults);
    inspection_close(inspection);
    return ok;
}

static bool station(const struct args *args, enum status *status, struct error *err)
{
    struct unit_faults faults = {0};
    enum pace pace;
    struct arena arena = {0};
    const char *fixture = find_fixture(args, &arena, err);
    bool ok = fixture && read_pace(args, &pace, err) &&
              unit_faults_read(args, NULL, &faults, err) &&
              (tui_has_terminal() ||
               fail_input(err, "the station needs a terminal (over SSH, use ssh -t); `lcdiqc lot "
                               "inspect` works without one"));
    struct rig *rig = ok ? rig_open_fixture(args, fixture, err) : NULL;
    struct db *db = rig ? cli_open_db(args, DB_CREATE, err) : NULL;

    (void)status;
    ok = db && check_lot(args, db, err) &&
         run_screens(args, (struct seating){rig, &faults},
                     (struct tui_options){.db = db, .lot = args_operand(args, 0)}, err);
    unit_faults_free(&faults);
    arena_free(&arena);
    return db_close(db, rig_close(rig, ok, err), err);
}

/* The demonstration */

#define DEMO_MODULE "LT-1602F2-692"

enum { DEMO_LOT_SIZE = 400, DEMO_BOX_SIZE = 100, DEMO_SEED = 1 };

/* One that the station finds, one that takes an eye, and more for whoever finishes the sample. */
static const struct unit_fault demo_faults[] = {
    {2, "idd:9"}, {4, "common:3"}, {7, "stuck-low:DB3"}, {23, "backlight-open"}};

/* Makes an empty file that is no other run's. The caller frees the path. */
static char *make_demo_file(struct error *err)
{
    static const char suffix[] = ".db";
    char name[64];

    text_format(name, sizeof name, "demo-%s-XXXXXX%s", date_today().text, suffix);

    char *path = cli_data_path(name, true, err);
    int fd = path ? mkstemps(path, sizeof suffix - 1) : -1;

    if (fd >= 0 && close(fd) == 0)
        return path;
    if (path)
        error_set(err, ERROR_STATION, "cannot make %s: %s: give --db FILE", path, strerror(errno));
    free(path);
    return NULL;
}

static struct inspection *open_demo_lot(const struct args *args, struct db *db, struct error *err)
{
    struct module *module = module_load(DEMO_MODULE, err);
    struct inspection *inspection = NULL;
    struct arena arena = {0};
    struct lot lot;

    if (!module)
        return NULL;

    struct lot_request request = lot_request_for(module, DEMO_LOT_SIZE);
    request.details.supplier = "Demo Displays";
    request.details.code = "DEMO-1";
    request.box_size = DEMO_BOX_SIZE;
    request.seed = DEMO_SEED;
    request.operator_name = cli_person(args, "operator");
    /* The database is claimed with the lot, so that no real result can ever join it. */
    if (db_begin(db, err) &&
        db_end(db, db_claim_sort(db, true, err) && lot_open(db, &request, &arena, &lot, NULL, err),
               err))
        inspection = inspection_open(db, lot.stamp.uuid, err);
    arena_free(&arena);
    module_free(module);
    return inspection;
}

static bool run_demo(const struct args *args, struct rig *rig, struct db *db, struct error *err)
{
    struct inspection *inspection = open_demo_lot(args, db, err);
    struct unit_faults faults = {0};
    struct lot_run run = {.faults = &faults, .operator_name = "simulated inspector"};
    bool ok = inspection != NULL;

    for (size_t i = 0; i < ARRAY_LENGTH(demo_faults); i++)
        *ARRAY_APPEND(faults.items, faults.count) = demo_faults[i];
    if (ok && tui_has_terminal())
        ok = run_screens(args, (struct seating){rig, &faults},
                         (struct tui_options){.db = db, .lot = inspection->lot.stamp.uuid}, err);
    else if (ok)
        ok = lot_run(inspection, rig, &run, err) &&
             lot_print(inspection, args_format(args, TABLE_TEXT), err);
    if (ok)
        cli_say("the demonstration's simulated results are in %s: other commands read it with --db",
                db_path(db));
    unit_faults_free(&faults);
    inspection_close(inspection);
    return ok;
}

static bool demo(const struct args *args, enum status *status, struct error *err)
{
    enum pace pace;
    struct rig *rig = read_pace(args, &pace, err) ? rig_open_fixture(args, "sim", err) : NULL;
    char *path = !rig                   ? NULL
                 : args_has(args, "db") ? xstrdup(args_text(args, "db"))
                                        : make_demo_file(err);
    struct db *db = path ? db_open(path, DB_CREATE, err) : NULL;
    bool ok = db && run_demo(args, rig, db, err);

    (void)status;
    free(path);
    return db_close(db, rig_close(rig, ok, err), err);
}

static const struct command_option demo_options[] = {PACE_OPTION, OPERATOR_OPTION, {0}};

static const struct command_option station_options[] = {
    RIG_OPTIONS(0), UNIT_FAULT_OPTION, PACE_OPTION, OPERATOR_OPTION, {0}};

const struct command station_commands[] = {
    {"demo", TOPIC_BENCH, "Try the station on a simulated lot, in a database of its own", NULL,
     demo_options, "lcdiqc demo", demo},
    {"station", TOPIC_BENCH, "Open the operator's screens, at a lot if one is named", "[ID]",
     station_options, "lcdiqc station --fixture starter", station},
    {0},
};
