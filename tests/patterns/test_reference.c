#include <stdlib.h>
#include <string.h>

#include "patterns/font.h"
#include "tests/support/test.h"

static void rom_0a_is_dot_for_dot_the_datasheets(void **state)
{
    char *rest = read_file(shared_path("data/rom-0a.txt"));
    struct font font;
    struct error err;
    int glyphs = 0;

    assert_ok(font_load(&font, "0A", NULL, NULL, &err), err);
    for (char *line; (line = strsep(&rest, "\n"));) {
        if (*line == '#' || !*line)
            continue;

        const struct glyph *glyph = &font.glyphs[strtoul(line, &line, 16) % FONT_CODES];
        for (int y = 0; y < CELL_HEIGHT; y++)
            assert_int_equal(glyph->lines[y], strtoul(line, &line, 16));
        glyphs++;
    }
    assert_int_equal(glyphs, 240);
}

int main(void)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(rom_0a_is_dot_for_dot_the_datasheets)};

    require_shared();
    return cmocka_run_group_tests(tests, NULL, NULL);
}
