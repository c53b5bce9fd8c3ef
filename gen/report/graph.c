/* Labels are composed as plain text and escaped last, so no name can act as dot syntax. */
#include "report/graph.h"

#include "base/utf8.h"
#include "lr/notation.h"
#include "report/text_parts.h"

/* Graphviz's reader takes no more than 16 KB of a string in one piece. */
enum { DOT_PIECE_LENGTH = 8000 };

/* Lines end in \l, which sets them flush left. */
static void dot_string(Text *out, const char *string)
{
    size_t piece_start = out->length;
    text_char(out, '"');
    while (*string != '\0') {
        const Character character = utf8_decode(string);
        const int c = character.code;
        if (out->length - piece_start > DOT_PIECE_LENGTH) {
            text_add(out, "\" + \"");
            piece_start = out->length;
        }
        if (c == '\n')
            text_add(out, "\\l");
        else if (c == '"' || c == '\\')
            text_printf(out, "\\%c", c);
        else if (c == '&')
            text_add(out, "&amp;");
        else if (c < ' ')
            text_printf(out, "\\\\x%02x", (unsigned)c);
        else
            utf8_append(out, c);
        string += character.length;
    }
    text_char(out, '"');
}

static void begin_dot_graph(Text *out, const Grammar *grammar)
{
    text_add(out, "digraph ");
    dot_string(out, grammar->source->path);
    text_add(out, " {\n  rankdir=LR\n  node [fontname=monospace, shape=box]\n"
                  "  edge [fontname=monospace]\n");
}

static void dot_edge(Text *out, const Grammar *grammar, int from, Transition transition)
{
    text_printf(out, "  %d -> %d [label=", from, transition.target);
    dot_string(out, grammar->symbols[transition.symbol].name);
    text_add(out, is_token(grammar, transition.symbol) ? "]\n" : ", style=dashed]\n");
}

static void label_reductions(Text *label, const Automaton *automaton, StateId id)
{
    const Grammar *grammar = automaton->grammar;
    const State *state = &automaton->states[id];
    for (int r = 0; r < state->reduction_count; r++) {
        const RuleId rule = state->reductions[r].rule;
        const size_t start = label->length;
        for (int i = 0; i < state->action_count; i++) {
            const Action action = state->actions[i];
            if (action.kind != ACTION_REDUCE || action.target != rule)
                continue;
            if (label->length == start)
                text_printf(label, "reduce %d on", rule);
            text_printf(label, " %s", grammar->symbols[action.token].name);
        }
        text_add(label, label->length > start ? "\n" : "");
    }
    if (id == automaton->final_state)
        text_add(label, "accept\n");
    else if (state->default_rule != NO_RULE)
        text_printf(label, "reduce %d by default\n", state->default_rule);
}

static void label_refusals(Text *label, const Grammar *grammar, const State *state)
{
    for (int i = 0; i < state->resolution_count; i++) {
        if (state->resolutions[i].outcome == ACTION_ERROR)
            text_printf(label, "error on %s\n", grammar->symbols[state->resolutions[i].token].name);
    }
    for (int i = 0; i < state->conflict_count; i++)
        text_printf(label, "conflict: not reduce %d on %s\n", state->conflicts[i].rule,
                    grammar->symbols[state->conflicts[i].token].name);
}

static void dot_state(Text *out, Text *label, ItemLister *lister, StateId id)
{
    const Automaton *automaton = lister->automaton;
    const State *state = &automaton->states[id];
    text_truncate(label, 0);
    text_printf(label, "State %d\n", id);
    list_items(label, lister, id, "");
    label_reductions(label, automaton, id);
    label_refusals(label, automaton->grammar, state);
    text_printf(out, "  %d [label=", id);
    dot_string(out, text_string(label));
    text_add(out, state->conflict_count > 0 ? ", style=filled, fillcolor=mistyrose" : "");
    text_add(out, id == automaton->final_state ? ", peripheries=2]\n" : "]\n");
    for (int i = 0; i < state->action_count; i++) {
        const Action action = state->actions[i];
        if (action.kind == ACTION_SHIFT && !acts_as_fallback(automaton, id, action.token))
            dot_edge(out, automaton->grammar, id, (Transition){action.token, action.target});
    }
    for (int i = 0; i < state->goto_count; i++)
        dot_edge(out, automaton->grammar, id, state->gotos[i]);
}

void write_graph(Text *out, const Automaton *automaton, ReportKinds kinds)
{
    Arena *scratch = arena_child(out->arena);
    ItemLister lister = item_lister(scratch, automaton, kinds);
    Text label = {.arena = scratch};
    begin_dot_graph(out, automaton->grammar);
    for (StateId id = 0; id < automaton->state_count; id++)
        dot_state(out, &label, &lister, id);
    text_truncate(&label, 0);
    list_large_sets(&label, &lister, "");
    if (label.length > 0) {
        text_add(out, "  sets [shape=note, label=");
        dot_string(out, text_string(&label));
        text_add(out, "]\n");
    }
    text_add(out, "}\n");
    arena_free(scratch);
}

/* One node for each nonterminal gathers the ε-moves into its rules. This is Grune and Jacobs's
 * "station", and keeps the number of edges linear. */
static void dot_station(Text *out, const Grammar *grammar, SymbolId id)
{
    const Symbol *symbol = &grammar->symbols[id];
    text_printf(out, "  n%d [shape=ellipse, label=", id);
    dot_string(out, symbol->name);
    text_add(out, "]\n");
    for (int r = 0; r < symbol->rule_count; r++)
        text_printf(out, "  n%d -> %d [label=\"ε\", style=dotted]\n", id,
                    grammar->rules[symbol->rules[r]].first_item);
}

void write_item_graph(Text *out, const Grammar *grammar)
{
    Text label = {.arena = arena_child(out->arena)};
    begin_dot_graph(out, grammar);
    for (ItemId id = 0; id < grammar->item_count; id++) {
        const Item item = grammar->items[id];
        text_truncate(&label, 0);
        notation_rule(&label, grammar, item.rule, item_dot(grammar, id));
        text_printf(out, "  %d [label=", id);
        dot_string(out, text_string(&label));
        text_add(out, item.next == NO_SYMBOL ? ", peripheries=2]\n" : "]\n");
        if (item.next == NO_SYMBOL)
            continue;
        dot_edge(out, grammar, id, (Transition){item.next, id + 1});
        if (!is_token(grammar, item.next))
            text_printf(out, "  %d -> n%d [label=\"ε\", style=dotted]\n", id, item.next);
    }
    for (SymbolId id = grammar->token_count + 1; id < grammar->symbol_count; id++)
        dot_station(out, grammar, id);
    text_add(out, "}\n");
    arena_free(label.arena);
}
