/* The eleven signal lines of a module's header. */
#pragma once

/* In the order of their pins, so that neighbours differ by one. */
enum signal { SIGNAL_RS, SIGNAL_RW, SIGNAL_E, SIGNAL_DB0, SIGNAL_COUNT = SIGNAL_DB0 + 8 };

enum { SIGNAL_FIRST_PIN = 4 };

/* "RS", "RW", "E", "DB0" */
extern const char *const signal_names[SIGNAL_COUNT];
