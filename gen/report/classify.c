#include "report/classify.h"

static const struct {
    LrType type;
    const char *row;
    const char *class_name;
} constructions[] = {
    {LR_LR0, "LR(0)", "LR(0)"},
    {LR_SLR, "SLR(1)", "SLR"},
    {LR_LALR, "LALR(1)", "LALR"},
    {LR_IELR, "IELR(1)", "LR(1)"},
    {LR_CANONICAL, "canonical LR(1)", "LR(1)"},
};

typedef struct {
    bool is_built;
    int states;
    int sr_conflicts;
    int rr_conflicts;
    int settled;
} ConstructionSize;

static ConstructionSize measure_construction(Arena *arena, const Grammar *grammar, LrType type,
                                             const Limits *limits)
{
    Arena *scratch = arena_child(arena);
    const Automaton *automaton = lr_build(scratch, grammar, type, REDUCE_MOST, limits, NULL);
    ConstructionSize size = {0};
    if (automaton != NULL) {
        size = (ConstructionSize){true, automaton->state_count, automaton->sr_conflicts,
                                  automaton->rr_conflicts, 0};
        for (StateId id = 0; id < automaton->state_count; id++)
            size.settled += automaton->states[id].resolution_count;
    }
    arena_free(scratch);
    return size;
}

void write_classification(Text *out, const Grammar *grammar, const Limits *limits)
{
    Text table = {.arena = out->arena};
    text_printf(&table, "%-16s %7s %13s %14s %14s\n", "construction", "states", "shift/reduce",
                "reduce/reduce", "by precedence");
    const char *class_name = NULL;
    bool needs_precedence = false;
    bool is_decided = false;
    for (int i = 0; i < COUNT_OF(constructions); i++) {
        const ConstructionSize size =
            measure_construction(out->arena, grammar, constructions[i].type, limits);
        if (!size.is_built) {
            text_printf(&table, "%-16s more than %d states\n", constructions[i].row,
                        limits->most[LIMIT_STATES]);
            continue;
        }
        text_printf(&table, "%-16s %7d %13d %14d %14d\n", constructions[i].row, size.states,
                    size.sr_conflicts, size.rr_conflicts, size.settled);
        is_decided = is_decided || constructions[i].type >= LR_IELR;
        if (class_name == NULL && size.sr_conflicts + size.rr_conflicts == 0) {
            class_name = constructions[i].class_name;
            needs_precedence = size.settled > 0;
        }
    }
    if (class_name == NULL)
        class_name = is_decided ? "none" : "unknown";
    text_printf(out, "class: %s%s\n\n%s", class_name,
                needs_precedence ? ", with its precedence declarations" : "", text_string(&table));
}
