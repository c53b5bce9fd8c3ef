/* Links all the parsers with one driver, which times them in turn. */
#include "bench/contest.h"

#include "base/template.h"

#include <stdlib.h>

bool contest_write_input(Contest *contest, const Sentences *sentences)
{
    contest->sentence_count = sentences->count;
    contest->token_count = sentences->symbols.count - sentences->count;
    Text text = {.arena = arena_child(contest->workshop.arena)};
    text_printf(&text, "%d %d\n", sentences->count, sentences->symbols.count);
    for (int i = 0; i < sentences->symbols.count; i++) {
        const SymbolId token = sentences->symbols.items[i];
        text_printf(&text, "%d %d%c", dialect_token_code(contest->grammar, token),
                    dialect_lemon_code(token), token == SYMBOL_END ? '\n' : ' ');
    }
    const bool written = workshop_write(&contest->workshop, "tokens", &text);
    arena_free(text.arena);
    return written;
}

static bool rules_use_end_marker(const Grammar *grammar)
{
    for (ItemId item = 0; item < grammar->item_count; item++)
        if (grammar->items[item].rule != 0 && grammar->items[item].next == SYMBOL_END)
            return true;
    return false;
}

static bool link_race(const Contest *contest)
{
    static const char *const variants[] = {"PURE", "IMPURE", "LOCATIONS", "PUSH", "TRACE", "CXX"};
    const BenchPlan *plan = &contest->plan;
    Arena *arena = contest->workshop.arena;
    Text list = {.arena = arena};
    Text command = {.arena = arena};
    text_printf(&command, "%s %s -o race race.c", plan->cc, plan->cflags);
    for (int i = 0; i < plan->contestants.count; i++) {
        const Contestant *contestant = &plan->contestants.items[i];
        if (contestant->absence != NULL)
            continue;
        text_printf(&list, " X(%s, %d)", contestant->prefix, contestant->dialect == DIALECT_LEMON);
        text_printf(&command, " %sparser.o", contestant->prefix);
    }
    text_add(&command, plan->variant == VARIANT_CXX ? " -lstdc++" : "");
    const Hole holes[] = {
        {"variant", variants[plan->variant]},
        {"end_repeats", rules_use_end_marker(contest->grammar) ? "1" : "0"},
        {"contestants", text_string(&list)},
        {NULL, NULL},
    };
    Text driver = {.arena = arena};
    template_fill(&driver, "templates/bench/race.c.in", holes);
    CommandResult result;
    return workshop_write(&contest->workshop, "race.c", &driver) &&
           contest_require(contest, text_string(&command), &result);
}

bool contest_race(const Contest *contest)
{
    const BenchPlan *plan = &contest->plan;
    contest_progress(contest, "timing", "the parsers");
    if (!link_race(contest))
        return false;
    const Workshop *workshop = &contest->workshop;
    const char *program = workshop_program(workshop, workshop_path(workshop, "race"));
    const char *command = arena_printf(workshop->arena, "%s %d", program, plan->passes);
    CommandResult result;
    if (!contest_require(contest, command, &result))
        return false;

    const char *figures = result.output;
    for (int i = 0; i < plan->contestants.count; i++) {
        Contestant *contestant = &plan->contestants.items[i];
        if (contestant->absence != NULL)
            continue;
        char *rest;
        contestant->nanoseconds = strtod(figures, &rest);
        contestant->checksum = strtoul(rest, &rest, 10);
        contestant->rejected = strtol(rest, &rest, 10);
        figures = rest;
    }
    return true;
}
