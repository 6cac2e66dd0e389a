/* The simulated inspector. It knows a unit only through sim_look(), as an operator would. */
#pragma once

#include "station/sim/sim.h"

struct eye {
    struct inspector inspector;
    struct sim *sim;
};

void eye_start(struct eye *eye, struct sim *sim);
