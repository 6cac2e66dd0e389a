/* Finds which line of the bus is at fault. */
#pragma once

#include "criteria/evidence.h"
#include "station/lcd/lcd.h"

enum probe_result { PROBE_NO_LINE_AT_FAULT, PROBE_LINE_AT_FAULT, PROBE_NO_ANSWER };

/*
 * Takes a controller straight from its power-on reset, and leaves it in any state. Unless no line
 * is at fault, `diagnosis` names the line, or all that cannot be told apart from outside.
 */
enum probe_result probe_lines(struct lcd *lcd, char diagnosis[EVIDENCE_TEXT_SIZE]);
