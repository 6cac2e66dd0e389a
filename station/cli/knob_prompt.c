#include "station/cli/knob_prompt.h"

#include <stdio.h>
#include <unistd.h>

/* Keeps one line of the terminal up to date, and gives up after about a minute. */
static bool guide_knob(void *context, int64_t now_uv, int64_t wanted_uv)
{
    enum { LOOK_NS = 100000000, MOST_LOOKS = 600 };
    struct knob_prompt *prompt = context;

    fprintf(stderr, "\rTurn the contrast knob: VOP is %s V, and should be %s V. ",
            quantity_rounded(now_uv, 6, 2).text, quantity_rounded(wanted_uv, 6, 2).text);
    bench_wait(prompt->bench, LOOK_NS);
    return ++prompt->looks < MOST_LOOKS;
}

static bool end_line(void *context, const struct evidence *so_far, const char *step)
{
    struct knob_prompt *prompt = context;

    (void)so_far, (void)step;
    if (prompt->looks > 0)
        fputc('\n', stderr);
    prompt->looks = 0;
    return true;
}

void knob_prompt_start(struct knob_prompt *prompt, const struct bench *bench)
{
    *prompt = (struct knob_prompt){
        .inspector = {.context = prompt,
                      .progress = end_line,
                      .guide_knob = isatty(STDERR_FILENO) ? guide_knob : NULL},
        .bench = bench,
    };
}
