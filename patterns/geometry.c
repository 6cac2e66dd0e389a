#include "patterns/geometry.h"

#include <assert.h>

enum { SECOND_LINE_ADDRESS = 0x40 };

struct geometry geometry_of(int columns, int rows)
{
    assert(rows >= 1 && rows <= GEOMETRY_MAX_ROWS);
    assert(columns >= 1 && columns * rows <= GEOMETRY_MAX_CELLS);
    return (struct geometry){
        .columns = columns,
        .rows = rows,
        .row_addresses = {0, SECOND_LINE_ADDRESS, columns, SECOND_LINE_ADDRESS + columns},
    };
}

int geometry_cells(const struct geometry *geometry)
{
    return geometry->columns * geometry->rows;
}

int geometry_address(const struct geometry *geometry, int row, int column)
{
    int half = geometry->columns / 2;

    if (geometry->split_row && column >= half)
        return SECOND_LINE_ADDRESS + column - half;
    return geometry->row_addresses[row] + column;
}

bool geometry_is_two_line(const struct geometry *geometry)
{
    return geometry->rows > 1 || geometry->split_row ||
           geometry->row_addresses[0] >= SECOND_LINE_ADDRESS;
}
