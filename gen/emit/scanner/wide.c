/* States that send the same bytes to the same inner states share one stand-in, so that a keyword's
 * prefix still looks like a name to the writer of blocks. */
#include "emit/scanner/wide.h"

#include "base/interner.h"
#include "base/template.h"

enum { FEWEST_INNER_STATES = 48 };

typedef struct {
    Arena *arena;
    const Dfa *whole;
    bool *is_inner;
    IntVector sources;       /* By state of the result, the state whose row it has or stands for. */
    DfaStateId *numbers;     /* By outer state, its number in the result. */
    DfaStateId *stand_in_of; /* By outer state, or DFA_DEAD. */
    int first_outer;
} WideSplit;

/* It accepts nothing, and goes on only with bytes that continue a character. */
static bool is_inner_state(const Dfa *dfa, DfaStateId state)
{
    bool is_inner = state != DFA_DEAD && dfa->accept[state] == NO_SCAN_RULE;
    for (int mode = 0; mode < dfa->mode_count; mode++)
        is_inner = is_inner && dfa->starts[mode] != state;
    for (int byte = 0; byte < BYTE_VALUES && is_inner; byte++)
        is_inner = (byte & 0xC0) == 0x80 || dfa_next(dfa, state, byte) == DFA_DEAD;
    return is_inner;
}

static void number_coded_states(WideSplit *split)
{
    const Dfa *dfa = split->whole;
    Interner ways = {.arena = split->arena};
    int way[BYTE_VALUES] = {0};
    intern_ints(&ways, way, dfa->class_count);
    PUSH(split->arena, &split->sources, DFA_DEAD);
    for (DfaStateId state = DFA_DEAD + 1; state < dfa->state_count; state++) {
        if (split->is_inner[state])
            continue;
        for (int c = 0; c < dfa->class_count; c++) {
            const DfaStateId target = dfa_next_of_class(dfa, state, c);
            way[c] = split->is_inner[target] ? target : DFA_DEAD;
        }
        split->stand_in_of[state] = intern_ints(&ways, way, dfa->class_count);
        if (split->stand_in_of[state] == split->sources.count)
            PUSH(split->arena, &split->sources, state);
    }
    split->first_outer = split->sources.count;
    for (DfaStateId state = DFA_DEAD + 1; state < dfa->state_count; state++) {
        if (split->is_inner[state])
            continue;
        split->numbers[state] = split->sources.count;
        PUSH(split->arena, &split->sources, state);
    }
}

static Dfa outer_dfa(const WideSplit *split)
{
    const Dfa *whole = split->whole;
    const int count = split->sources.count;
    DfaStateId *next = NEW_ARRAY(split->arena, DfaStateId, count * whole->class_count);
    ScanRuleId *accept = arena_ints(split->arena, count, NO_SCAN_RULE);
    DfaStateId *starts = NEW_ARRAY(split->arena, DfaStateId, whole->mode_count);
    for (DfaStateId state = split->first_outer; state < count; state++) {
        const DfaStateId source = split->sources.items[state];
        accept[state] = whole->accept[source];
        for (int c = 0; c < whole->class_count; c++) {
            const DfaStateId target = dfa_next_of_class(whole, source, c);
            next[state * whole->class_count + c] =
                split->is_inner[target] ? split->stand_in_of[source] : split->numbers[target];
        }
    }
    for (int mode = 0; mode < whole->mode_count; mode++)
        starts[mode] = split->numbers[whole->starts[mode]];
    Dfa dfa = *whole;
    dfa.state_count = count;
    dfa.next = next;
    dfa.accept = accept;
    dfa.starts = starts;
    return dfa;
}

static const bool *find_resumed_states(const WideSplit *split)
{
    const Dfa *dfa = split->whole;
    bool *is_resumed = NEW_ARRAY(split->arena, bool, split->sources.count);
    for (DfaStateId state = 0; state < dfa->state_count; state++) {
        for (int c = 0; c < dfa->class_count && split->is_inner[state]; c++)
            is_resumed[split->numbers[dfa_next_of_class(dfa, state, c)]] = true;
    }
    return is_resumed;
}

static const char *wide_loop(const WideSplit *split, const bool *is_resumed, int most_states)
{
    Text cases = {.arena = split->arena};
    for (DfaStateId state = split->first_outer; state < split->sources.count; state++) {
        if (!is_resumed[state])
            continue;
        text_printf(&cases, "    case %d: ", split->sources.items[state]);
        if (state < most_states)
            text_printf(&cases, "goto yyin_%d;\n", state);
        else
            text_add(&cases, "yyrule = YYSCAN_STRAY; goto yyback;\n");
    }
    Text loop = {.arena = split->arena};
    template_fill(&loop, "templates/scanner/wide_loop.c.in",
                  (const Hole[]){{"cases", text_string(&cases)}, {0}});
    return text_string(&loop);
}

CodedDfa coded_part_of_dfa(Arena *arena, const Dfa *dfa, int most_states)
{
    WideSplit split = {.arena = arena,
                       .whole = dfa,
                       .is_inner = NEW_ARRAY(arena, bool, dfa->state_count),
                       .numbers = NEW_ARRAY(arena, DfaStateId, dfa->state_count),
                       .stand_in_of = NEW_ARRAY(arena, DfaStateId, dfa->state_count)};
    int inner_count = 0;
    for (DfaStateId state = 0; state < dfa->state_count; state++) {
        split.is_inner[state] = is_inner_state(dfa, state);
        inner_count += split.is_inner[state];
    }
    if (inner_count < FEWEST_INNER_STATES)
        return (CodedDfa){.dfa = *dfa, .loop = ""};
    number_coded_states(&split);
    const char **stand_ins = NEW_ARRAY(arena, const char *, split.sources.count);
    for (DfaStateId state = DFA_DEAD + 1; state < split.first_outer; state++)
        stand_ins[state] =
            arena_printf(arena, "yycode = %d; goto yyinner;", split.sources.items[state]);
    const bool *is_resumed = find_resumed_states(&split);
    return (CodedDfa){outer_dfa(&split), stand_ins, is_resumed,
                      wide_loop(&split, is_resumed, most_states)};
}
