/* Reads what a command printed as JSON. */
#pragma once

#include <jansson.h>

#include "tests/support/test.h"

/* The run must have ended with `status`, and printed an object. Release it with json_decref(). */
json_t *json_output(struct run run, int status);

/* These fail the test if the key is missing, or is of another type. */
const char *json_text_at(const json_t *object, const char *key);
double json_number_at(const json_t *object, const char *key);

/* Checks that an array of arrays of numbers holds these bytes, from a place in one of its rows. */
void assert_json_bytes(const json_t *rows, size_t row, size_t column, const char *bytes,
                       size_t count);
