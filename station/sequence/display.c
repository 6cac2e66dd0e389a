#include "station/sequence/display.h"

#include "station/sequence/supply.h"

/* The bus steps use the two-line mode, and the datasheets allow a change only by initialising. */
static void load_glyphs(struct run *run, const struct frame *frame)
{
    if (!geometry_is_two_line(&run->geometry))
        lcd_initialise(&run->lcd, false);
    lcd_set_cgram_address(&run->lcd, 0);
    for (int glyph = 0; glyph < frame->glyph_count; glyph++) {
        for (int y = 0; y < CELL_HEIGHT; y++)
            lcd_write(&run->lcd, frame->glyphs[glyph][y]);
    }
    run->glyphs_loaded = true;
}

bool display_show(struct run *run, const struct frame *frame, struct error *err)
{
    const struct geometry *geometry = &run->geometry;
    int next_address = -1;

    if (run_is_stopped(run))
        return true;
    if (!run->glyphs_loaded)
        load_glyphs(run, frame);
    for (int cell = 0; cell < geometry_cells(geometry); cell++) {
        int address =
            geometry_address(geometry, cell / geometry->columns, cell % geometry->columns);

        if (address != next_address)
            lcd_set_ddram_address(&run->lcd, address);
        lcd_write(&run->lcd, frame->codes[cell]);
        next_address = address + 1;
    }
    lcd_park(&run->lcd);
    supply_disturb(run, CHANNEL_IDD, CHANNEL_IDD);
    return lcd_check(&run->lcd, err);
}
