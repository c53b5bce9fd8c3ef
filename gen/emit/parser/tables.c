#include "emit/parser/tables.h"

#include "base/template.h"
#include "emit/c_text.h"
#include "emit/parser/actions.h"
#include "emit/parser/packing.h"
#include "emit/parser/tree.h"

#include <string.h>

static int encode_action(Action action)
{
    if (action.kind == ACTION_ERROR)
        return 0;
    return action.kind == ACTION_SHIFT ? action.target : -action.target;
}

static void emit_action_tables(Text *out, Arena *arena, const Automaton *automaton)
{
    CaseList *rows = NEW_ARRAY(arena, CaseList, automaton->state_count);
    int *defaults = NEW_ARRAY(arena, int, automaton->state_count);
    for (StateId id = 0; id < automaton->state_count; id++) {
        const State *state = &automaton->states[id];
        rows[id].items = NEW_ARRAY(arena, Case, state->action_count);
        rows[id].count = state->action_count;
        for (int i = 0; i < state->action_count; i++)
            rows[id].items[i] = (Case){state->actions[i].token, encode_action(state->actions[i])};
        defaults[id] = state->default_rule == NO_RULE ? 0 : state->default_rule;
    }
    const PackedRows packed =
        pack_rows(arena, rows, automaton->state_count, automaton->grammar->token_count);
    c_array(out, "yyaction_base", packed.base, automaton->state_count);
    c_array(out, "yyaction_check", packed.check, packed.length);
    c_array(out, "yyaction_value", packed.value, packed.length);
    c_array(out, "yydefault_rule", defaults, automaton->state_count);
}

/* Takes the commonest target out of the row, and returns it. */
static int extract_default(Arena *arena, CaseList *row)
{
    if (row->count == 0)
        return 0;
    const int commonest = commonest_target(arena, row->items, row->count);
    int kept = 0;
    for (int i = 0; i < row->count; i++)
        if (row->items[i].target != commonest)
            row->items[kept++] = row->items[i];
    row->count = kept;
    return commonest;
}

/* Indexed by rule, which saves the parser from looking up the rule's left side. */
static void emit_goto_tables(Text *out, Arena *arena, const Automaton *automaton)
{
    const Grammar *grammar = automaton->grammar;
    CaseList *rows = NEW_ARRAY(arena, CaseList, grammar->symbol_count);
    for (StateId id = 0; id < automaton->state_count; id++) {
        const State *state = &automaton->states[id];
        for (int i = 0; i < state->goto_count; i++)
            PUSH(arena, &rows[state->gotos[i].symbol], (Case){id, state->gotos[i].target});
    }
    int *commonest = NEW_ARRAY(arena, int, grammar->symbol_count);
    for (SymbolId id = 0; id < grammar->symbol_count; id++)
        commonest[id] = extract_default(arena, &rows[id]);
    const PackedRows packed = pack_rows(arena, rows, grammar->symbol_count, automaton->state_count);
    int *bases = NEW_ARRAY(arena, int, grammar->rule_count);
    int *defaults = NEW_ARRAY(arena, int, grammar->rule_count);
    int *lengths = NEW_ARRAY(arena, int, grammar->rule_count);
    for (RuleId id = 0; id < grammar->rule_count; id++) {
        bases[id] = packed.base[grammar->rules[id].lhs];
        defaults[id] = commonest[grammar->rules[id].lhs];
        lengths[id] = grammar->rules[id].length;
    }
    c_array(out, "yygoto_base", bases, grammar->rule_count);
    c_array(out, "yygoto_check", packed.check, packed.length);
    c_array(out, "yygoto_value", packed.value, packed.length);
    c_array(out, "yygoto_default", defaults, grammar->rule_count);
    c_array(out, "yyrule_length", lengths, grammar->rule_count);
}

/* By rule: whether the states call yytrace_ahead after it. */
static void emit_turns(Text *out, Arena *arena, const Grammar *grammar)
{
    int *turns = NEW_ARRAY(arena, int, grammar->rule_count);
    for (RuleId id = 0; id < grammar->rule_count; id++)
        turns[id] = grammar->rules[id].action != NULL || grammar->rules[id].length == 0 ||
                    grammar->settings.locations;
    c_array(out, "yyrule_takes_turn", turns, grammar->rule_count);
}

static void emit_state_leaves(Text *out, Arena *arena, const Emitter *emitter)
{
    const Automaton *automaton = emitter->automaton;
    int *leaves = NEW_ARRAY(arena, int, automaton->state_count);
    for (StateId id = 1; id < automaton->state_count; id++)
        if (is_token(emitter->grammar, automaton->states[id].symbol))
            leaves[id] = emitter->features.tree->leaves[automaton->states[id].symbol];
    c_array(out, "yystate_leaf", leaves, automaton->state_count);
}

static void emit_fallbacks(Text *out, Arena *arena, const Grammar *grammar)
{
    int *fallbacks = NEW_ARRAY(arena, int, grammar->token_count);
    for (SymbolId token = 0; token < grammar->token_count; token++)
        fallbacks[token] = grammar->symbols[token].fallback;
    c_array(out, "yyfallback_of", fallbacks, grammar->token_count);
}

void emit_tables(Text *out, const Emitter *emitter)
{
    Arena *scratch = arena_child(emitter->arena);
    emit_action_tables(out, scratch, emitter->automaton);
    if (emitter->features.goto_tables)
        emit_goto_tables(out, scratch, emitter->automaton);
    if (emitter->features.tree != NULL && !emitter->features.direct)
        emit_state_leaves(out, scratch, emitter);
    if (emitter->grammar->has_fallbacks)
        emit_fallbacks(out, scratch, emitter->grammar);
    if (emitter->features.traces_ahead)
        emit_turns(out, scratch, emitter->grammar);
    arena_free(scratch);
    text_char(out, '\n');
}

/* Apart from the actions, because one of those may jump into another. */
static const char *tree_cases(const Emitter *emitter,
                              void (*emit)(Text *out, const Emitter *emitter, RuleId rule))
{
    Text cases = {.arena = emitter->arena};
    for (RuleId id = 0; id < emitter->grammar->rule_count; id++) {
        Text steps = {.arena = emitter->arena};
        emit(&steps, emitter, id);
        if (steps.length > 0)
            text_printf(&cases, "    case %d: %.*s break;\n", id,
                        (int)(steps.length - 1 - strspn(steps.bytes, " ")),
                        steps.bytes + strspn(steps.bytes, " "));
    }
    return text_string(&cases);
}

Engine table_engine(const Emitter *emitter)
{
    Text actions = {.arena = emitter->arena};
    for (RuleId id = 0; id < emitter->grammar->rule_count; id++) {
        if (emitter->grammar->rules[id].action == NULL)
            continue;
        text_printf(&actions, "    case %d: ", id);
        emit_rule_comment(&actions, emitter->grammar, id);
        if (!emitter->settings->locations && !emitter->features.survey.reads_stack)
            text_printf(&actions, "    YYSTART_RULE(%d, %d);\n", id,
                        emitter->grammar->rules[id].length);
        emit_action(&actions, emitter, id, "");
        text_add(&actions, "break;\n");
    }
    Text states = {.arena = emitter->arena};
    template_fill(&states, "templates/parser/table_states.c.in",
                  (const Hole[]){{"tree_starts", tree_cases(emitter, emit_tree_rule_start)},
                                 {"actions", text_string(&actions)},
                                 {"tree_finishes", tree_cases(emitter, emit_tree_rule_finish)},
                                 {NULL, NULL}});
    return (Engine){"", text_string(&states), "    goto yyhas_token;\n",
                    "    yystate = yychosen;\n    goto yyenter;\n"};
}
