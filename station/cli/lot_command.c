#include "station/cli/lot_command.h"

bool with_lot(const struct args *args, enum db_mode mode, lot_action *action, enum status *status,
              struct error *err)
{
    struct db *db = cli_open_db(args, mode, err);
    struct inspection *inspection = db ? inspection_open(db, args_operand(args, 0), err) : NULL;
    bool ok = inspection && action(args, inspection, status, err);

    inspection_close(inspection);
    return db_close(db, ok, err);
}

struct signature args_signature(const struct args *args)
{
    return (struct signature){cli_person(args, "by"), args_text(args, "why")};
}
