/* Opening the operator's screens from a command. */
#pragma once

#include "station/cli/lot_run.h"
#include "station/tui/tui.h"

#define PACE_OPTION                                                                                \
    {                                                                                              \
        "pace", "PACE", "of the frames: slowest, slow, normal, fast or fastest", 0                 \
    }

/* --pace, or the normal one. */
MUST_CHECK bool station_read_pace(const struct args *args, enum pace *pace, struct error *err);

/*
 * Runs the screens. `options` gives the database and the lot; the rest is filled in here. The
 * status is incomplete if they were left in the middle of a test.
 */
MUST_CHECK bool station_run(const struct args *args, struct rig *rig,
                            const struct unit_faults *faults, struct tui_options options,
                            enum status *status, struct error *err);

/*
 * Opens the station on one lot, and refreshes `inspection` once the operator has left it. It reads
 * --operator and --pace, where the command has them. `faults` may be NULL. Ask tui_has_terminal()
 * first.
 */
MUST_CHECK bool station_inspect(const struct args *args, struct inspection *inspection,
                                struct rig *rig, const struct unit_faults *faults,
                                struct error *err);
