/* Choosing a kind of finding from a list that narrows as the operator types. */
#pragma once

#include "criteria/kinds.h"
#include "station/tui/ui.h"

/* Among the kinds that are about a unit, or those about a whole lot. NULL if none was chosen. */
const struct kind *kind_pick(struct ui *ui, const char *title, const struct module *module,
                             bool of_lot);
