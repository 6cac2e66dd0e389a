#include "station/lcd/signal.h"

const char *const signal_names[SIGNAL_COUNT] = {"RS",  "RW",  "E",   "DB0", "DB1", "DB2",
                                                "DB3", "DB4", "DB5", "DB6", "DB7"};
