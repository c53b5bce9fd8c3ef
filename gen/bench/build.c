/* Generates, compiles and weighs one contestant's parser. */
#include "bench/contest.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* A quick step is repeated, and its best time counts. */
enum { BUILD_REPEATS = 3 };
static const double build_repeat_below_seconds = 0.3;

static CommandResult run_build_step(const Workshop *workshop, const char *command)
{
    CommandResult best = workshop_run(workshop, command);
    for (int i = 1; i < BUILD_REPEATS && best.cost.seconds < build_repeat_below_seconds; i++) {
        const CommandResult next = workshop_run(workshop, command);
        if (next.cost.seconds < best.cost.seconds)
            best = next;
    }
    return best;
}

static const char *generator_command(const Contest *contest, const Contestant *contestant)
{
    Arena *arena = contest->workshop.arena;
    const char *generator = contestant->generator ? contestant->generator : contest->pici;
    const char *prefix = contestant->prefix;
    if (contestant->dialect == DIALECT_REFERENCE)
        return arena_printf(arena, "%s %sparser.y %sparser.c", generator, prefix, prefix);
    if (contestant->dialect == DIALECT_LEMON)
        return arena_printf(arena, "%s %s %sparser.y", generator, contestant->options, prefix);
    return arena_printf(arena, "%s %s %s -l -p %s -o %sparser.c %sparser.y", generator,
                        contestant->options, contestant->dialect == DIALECT_BISON ? "-Wnone" : "",
                        prefix, prefix, prefix);
}

static const char *contestant_file(const Contest *contest, const Contestant *contestant,
                                   const char *name)
{
    const Workshop *workshop = &contest->workshop;
    return workshop_path(workshop, arena_printf(workshop->arena, "%s%s", contestant->prefix, name));
}

static const char *peer_absence(const Workshop *workshop, const char *generator)
{
    if (!system_has_program(workshop->arena, generator))
        return "not installed";
    if (strcmp(generator, "bison") == 0 &&
        strstr(workshop_run(workshop, "bison --version").output, "pici") != NULL)
        return "the bison on the PATH is pici";
    return NULL;
}

/* pici's own parsers have to build. A peer has limits of its own, and may drop out. */
static bool note_build_failure(const Contest *contest, Contestant *contestant, const char *command,
                               const char *output)
{
    const Workshop *workshop = &contest->workshop;
    contestant->absence =
        arena_printf(workshop->arena, "failed: %.*s", (int)strcspn(output, "\n"), output);
    if (contestant->generator != NULL)
        return true;
    contest_progress(contest, NULL, NULL);
    diag_error(workshop->diag, (Span){0}, "this command failed: %s", command);
    diag_detail(workshop->diag, output);
    return false;
}

static bool generate_contestant(const Contest *contest, Contestant *contestant)
{
    const Workshop *workshop = &contest->workshop;
    Text text = {.arena = arena_child(workshop->arena)};
    dialect_write(&text, contest->grammar, contestant->dialect, contest->plan.variant,
                  contestant->prefix);
    const bool written = workshop_write(
        workshop, arena_printf(workshop->arena, "%sparser.y", contestant->prefix), &text);
    arena_free(text.arena);
    if (!written)
        return false;

    /* Lemon's exit status counts conflicts as failure, so the output file decides. */
    const char *output = contestant_file(contest, contestant, "parser.c");
    const char *command = generator_command(contest, contestant);
    remove(output);
    const CommandResult result = run_build_step(workshop, command);
    contestant->generation = result.cost;
    PathFacts file;
    if (system_inspect(output, &file) != 0 ||
        (result.status != 0 && contestant->dialect != DIALECT_LEMON))
        return note_build_failure(contest, contestant, command, result.output);
    return true;
}

/* FNV-1a, and the length. */
static const char *file_digest(Arena *arena, const char *path)
{
    Text text = {.arena = arena_child(arena)};
    uint64_t hash = 0xCBF29CE484222325U;
    workshop_load(path, &text);
    for (size_t i = 0; i < text.length; i++)
        hash = (hash ^ (unsigned char)text.bytes[i]) * 0x100000001B3U;
    arena_free(text.arena);
    return arena_printf(arena, "%llx %zu", (unsigned long long)hash, text.length);
}

/* The record of an earlier compilation: what was compiled and how, and then what it cost. */
static bool recall_compilation(const char *record, const char *key, Text *scratch, Cost *cost)
{
    if (!workshop_load(record, scratch) || strncmp(text_string(scratch), key, strlen(key)) != 0)
        return false;
    char *rest;
    cost->seconds = strtod(text_string(scratch) + strlen(key), &rest);
    cost->megabytes = strtod(rest, NULL);
    return true;
}

static bool compile_contestant(const Contest *contest, Contestant *contestant)
{
    const Workshop *workshop = &contest->workshop;
    Arena *arena = workshop->arena;
    const char *prefix = contestant->prefix;
    const char *command =
        arena_printf(arena, "%s %s%s -c %sparser.c", contest->plan.cc, contest->plan.cflags,
                     contest->plan.variant == VARIANT_CXX ? " -x c++" : "", prefix);
    const char *key =
        arena_printf(arena, "%s\n%s\n", command,
                     file_digest(arena, contestant_file(contest, contestant, "parser.c")));
    const char *record = contestant_file(contest, contestant, "cost");
    Text text = {.arena = arena};
    if (contest->plan.reuse && recall_compilation(record, key, &text, &contestant->compilation))
        return true;

    remove(record);
    const CommandResult result = run_build_step(workshop, command);
    if (result.status != 0)
        return note_build_failure(contest, contestant, command, result.output);
    contestant->compilation = result.cost;
    text_truncate(&text, 0);
    text_printf(&text, "%s%f %f\n", key, result.cost.seconds, result.cost.megabytes);
    return workshop_write(workshop, arena_printf(arena, "%scost", prefix), &text);
}

/* Code and data as `size` counts them, or else the whole object file. */
static double weigh_contestant(const Contest *contest, const Contestant *contestant)
{
    const Workshop *workshop = &contest->workshop;
    const CommandResult result = workshop_run(
        workshop, arena_printf(workshop->arena, "size %sparser.o", contestant->prefix));
    const char *figures = strchr(result.output, '\n');
    if (result.status == 0 && figures != NULL) {
        char *rest;
        const double code = strtod(figures, &rest);
        return code + strtod(rest, NULL);
    }
    PathFacts file = {0};
    system_inspect(contestant_file(contest, contestant, "parser.o"), &file);
    return (double)file.size;
}

bool contest_build(const Contest *contest, Contestant *contestant)
{
    if (contestant->generator != NULL)
        contestant->absence = peer_absence(&contest->workshop, contestant->generator);
    contest_progress(contest, "generating", contestant->name);
    if (contestant->absence == NULL && !generate_contestant(contest, contestant))
        return false;
    contest_progress(contest, "compiling", contestant->name);
    if (contestant->absence == NULL && !compile_contestant(contest, contestant))
        return false;
    if (contestant->absence == NULL)
        contestant->code_bytes = weigh_contestant(contest, contestant);
    return true;
}
