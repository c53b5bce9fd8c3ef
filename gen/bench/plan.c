#include "bench/plan.h"

#include "flow/passes.h"

#include <stdlib.h>
#include <string.h>

enum { BENCH_DEFAULT_PASSES = 15, BENCH_MOST_PASSES = 100000 };

static const Contestant bench_peers[] = {
    {.name = "table", .options = "--backend=table"},
    {.name = "bison", .generator = "bison", .options = ""},
    {.name = "byacc", .dialect = DIALECT_BYACC, .generator = "byacc", .options = ""},
    {.name = "lemon", .dialect = DIALECT_LEMON, .generator = "lemon", .options = "-q"},
    {.name = "reference", .dialect = DIALECT_REFERENCE, .generator = "cp", .options = ""},
};

static void enter_contestant(Arena *arena, BenchPlan *plan, Contestant contestant)
{
    if (!dialect_has_variant(contestant.dialect, plan->variant))
        return;
    contestant.prefix = contestant.generator != NULL
                            ? arena_printf(arena, "%s_", contestant.name)
                            : arena_printf(arena, "pici%d_", plan->contestants.count);
    for (int i = 0; i < plan->contestants.count; i++)
        if (strcmp(plan->contestants.items[i].name, contestant.name) == 0)
            return;
    PUSH(arena, &plan->contestants, contestant);
}

static void enter_option_set(Arena *arena, BenchPlan *plan, const char *options)
{
    if (strcmp(options, "passes") != 0) {
        enter_contestant(arena, plan, (Contestant){.name = options, .options = options});
        return;
    }
    enter_option_set(arena, plan, "-O0");
    for (int pass = 0; flow_pass_name(pass) != NULL; pass++)
        enter_option_set(arena, plan,
                         arena_printf(arena, "--disable-pass=%s", flow_pass_name(pass)));
}

static bool enter_peers(Arena *arena, BenchPlan *plan, const char *list, Diagnostics *diag)
{
    while (*(list += strspn(list, ", ")) != '\0') {
        const char *name = arena_string(arena, list, strcspn(list, ", "));
        int peer = 0;
        while (peer < COUNT_OF(bench_peers) && strcmp(bench_peers[peer].name, name) != 0)
            peer++;
        if (peer == COUNT_OF(bench_peers)) {
            diag_error(diag, (Span){0},
                       "unknown peer '%s': choose from table, bison, byacc, lemon and reference",
                       name);
            return false;
        }
        enter_contestant(arena, plan, bench_peers[peer]);
        list += strlen(name);
    }
    return true;
}

static bool choose_variant(BenchPlan *plan, const char *name, Diagnostics *diag)
{
    static const char *const names[] = {"pure", "impure", "locations", "push", "trace", "c++"};
    for (int i = 0; i < COUNT_OF(names); i++) {
        if (strcmp(names[i], name) == 0) {
            plan->variant = (BenchVariant)i;
            return true;
        }
    }
    diag_error(diag, (Span){0},
               "unknown variant '%s': choose pure, impure, locations, push, trace or c++", name);
    return false;
}

static bool choose_passes(BenchPlan *plan, const char *number, Diagnostics *diag)
{
    char *end;
    const long passes = strtol(number, &end, 10);
    if (*end != '\0' || passes < 1 || passes > BENCH_MOST_PASSES) {
        diag_error(diag, (Span){0}, "passes must be a number from 1 to %d", BENCH_MOST_PASSES);
        return false;
    }
    plan->passes = (int)passes;
    return true;
}

static bool take_bench_setting(const char *setting, const char *name, const char **value)
{
    const size_t length = strlen(name);
    if (strncmp(setting, name, length) != 0 || setting[length] != '=')
        return false;
    *value = setting + length + 1;
    return true;
}

bool bench_plan(Arena *arena, const StringVector *settings, bool is_for_cxx, BenchPlan *plan,
                Diagnostics *diag)
{
    const char *cc = getenv("CC");
    *plan = (BenchPlan){.cc = cc != NULL && *cc != '\0' ? cc : "cc", .cflags = "-O2"};
    const char *peers = "table,bison";
    const char *variant = is_for_cxx ? "c++" : "pure";
    const char *passes = arena_printf(arena, "%d", BENCH_DEFAULT_PASSES);
    const char *reuse = NULL;
    StringVector option_sets = {0};
    for (int i = 0; i < settings->count; i++) {
        const char *setting = settings->items[i];
        const char *options;
        if (take_bench_setting(setting, "options", &options)) {
            PUSH(arena, &option_sets, options);
        } else if (!take_bench_setting(setting, "cc", &plan->cc) &&
                   !take_bench_setting(setting, "cflags", &plan->cflags) &&
                   !take_bench_setting(setting, "keep", &plan->keep) &&
                   !take_bench_setting(setting, "reuse", &reuse) &&
                   !take_bench_setting(setting, "record", &plan->record) &&
                   !take_bench_setting(setting, "peers", &peers) &&
                   !take_bench_setting(setting, "variant", &variant) &&
                   !take_bench_setting(setting, "passes", &passes)) {
            diag_error(diag, (Span){0},
                       "--bench-with=%s: expected NAME=VALUE, where NAME is cc, cflags, peers, "
                       "variant, options, passes, keep, reuse or record",
                       setting);
            return false;
        }
    }
    if (reuse != NULL) {
        plan->keep = reuse;
        plan->reuse = true;
    }
    if (!choose_variant(plan, variant, diag) || !choose_passes(plan, passes, diag))
        return false;
    enter_contestant(arena, plan, (Contestant){.name = "direct", .options = ""});
    for (int i = 0; i < option_sets.count; i++)
        enter_option_set(arena, plan, option_sets.items[i]);
    return enter_peers(arena, plan, peers, diag);
}
