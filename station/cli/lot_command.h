/* What the commands that work on one lot share. */
#pragma once

#include "station/cli/database.h"
#include "station/lots/decisions.h"

#define BY_OPTION                                                                                  \
    {                                                                                              \
        "by", "NAME", "who decides (default: $LCDIQC_OPERATOR, else the login name)", 0            \
    }
#define OPERATOR_OPTION                                                                            \
    {                                                                                              \
        "operator", "NAME", "who inspects (default: $LCDIQC_OPERATOR, else the login name)", 0     \
    }

typedef bool lot_action(const struct args *args, struct inspection *inspection, enum status *status,
                        struct error *err);

/* Opens the database and the lot that the first operand names, runs the action, and closes both. */
MUST_CHECK bool with_lot(const struct args *args, enum db_mode mode, lot_action *action,
                         enum status *status, struct error *err);

/* Defines the command NAME, which runs NAME_lot() through with_lot(). */
#define LOT_COMMAND(name, mode)                                                                    \
    static bool name(const struct args *args, enum status *status, struct error *err)              \
    {                                                                                              \
        return with_lot(args, mode, name##_lot, status, err);                                      \
    }

/* --by and --why. */
struct signature args_signature(const struct args *args);
