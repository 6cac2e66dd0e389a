/* The shape of a glass, and which DDRAM address each of its character cells shows. */
#pragma once

#include <stdbool.h>

enum {
    CELL_WIDTH = 5, /* in dots */
    CELL_HEIGHT = 8,
    GEOMETRY_MAX_ROWS = 4,
    GEOMETRY_MAX_CELLS = 80, /* what one controller can drive */
};

struct geometry {
    int columns;
    int rows;
    int row_addresses[GEOMETRY_MAX_ROWS];
    bool split_row; /* one row whose right half starts at 40h: a 16x1 that is wired as 8x2 */
};

/* With the usual map: rows start at 00h, 40h, 00h + columns and 40h + columns. */
struct geometry geometry_of(int columns, int rows);

int geometry_cells(const struct geometry *geometry);

/* Rows and columns count from 0, at the top left. */
int geometry_address(const struct geometry *geometry, int row, int column);

/* Whether the controller drives this glass in its two-line mode, as it does all but plain Nx1. */
bool geometry_is_two_line(const struct geometry *geometry);
