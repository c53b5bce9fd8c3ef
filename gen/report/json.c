/* One symbol, rule or state a line, so that the file suits grep and diff as well. */
#include "report/json.h"

#include "base/utf8.h"
#include "grammar/sets.h"
#include "lr/notation.h"

#include <string.h>

enum { JSON_FORMAT_VERSION = 1 };

static const char *const json_action_names[] = {
    [ACTION_ERROR] = "error", [ACTION_SHIFT] = "shift", [ACTION_REDUCE] = "reduce"};

/* A byte that is not part of a UTF-8 character is taken for Latin-1. */
static void json_bytes(Text *out, const char *bytes, size_t count)
{
    text_char(out, '"');
    for (const char *end = bytes + count; bytes < end;) {
        const Character character = utf8_decode(bytes);
        const int c = character.code;
        if (c == '"' || c == '\\')
            text_printf(out, "\\%c", c);
        else if (c == '\n')
            text_add(out, "\\n");
        else if (c < ' ' || c == '<')
            text_printf(out, "\\u%04x", (unsigned)c);
        else
            utf8_append(out, c);
        bytes += character.length;
    }
    text_char(out, '"');
}

void json_string(Text *out, const char *string)
{
    if (string == NULL)
        text_add(out, "null");
    else
        json_bytes(out, string, strlen(string));
}

void json_separate(Text *out, int index)
{
    if (index > 0)
        text_char(out, ',');
}

void json_span(Text *out, Span span)
{
    if (span.source == NULL)
        text_add(out, "null");
    else
        json_bytes(out, span.source->text + span.begin, (size_t)(span.end - span.begin));
}

void json_numbers(Text *out, const int *numbers, int count)
{
    text_char(out, '[');
    for (int i = 0; i < count; i++) {
        json_separate(out, i);
        text_printf(out, "%d", numbers[i]);
    }
    text_char(out, ']');
}

/* The number of a symbol, rule or state, or null for none. */
static void json_reference(Text *out, const char *key, int number)
{
    if (number < 0)
        text_printf(out, "\"%s\":null", key);
    else
        text_printf(out, "\"%s\":%d", key, number);
}

void json_token_set(Text *out, const Grammar *grammar, const BitWord *set)
{
    int count = 0;
    text_char(out, '[');
    FOR_EACH_BIT(token, set, grammar->token_words)
    {
        json_separate(out, count++);
        text_printf(out, "%d", token);
    }
    text_char(out, ']');
}

static void json_place(Text *out, Span span)
{
    if (span.source != NULL)
        text_printf(out, ",\"line\":%d,\"column\":%d", span_line(span), span_column(span));
}

static void json_token_members(Text *out, const Symbol *symbol)
{
    static const char *const associativities[] = {[ASSOC_NONE] = NULL,
                                                  [ASSOC_LEFT] = "left",
                                                  [ASSOC_RIGHT] = "right",
                                                  [ASSOC_NONASSOC] = "nonassoc",
                                                  [ASSOC_PRECEDENCE] = "precedence"};
    text_printf(out, ",\"kind\":\"token\",\"code\":%d,\"identifier\":", symbol->code);
    json_string(out, symbol->identifier);
    text_add(out, ",\"literal\":");
    if (symbol->literal == NULL)
        text_add(out, "null");
    else
        json_bytes(out, symbol->literal, (size_t)symbol->literal_length);
    text_printf(out, ",\"precedence\":%d,\"associativity\":", symbol->precedence);
    json_string(out, associativities[symbol->associativity]);
}

static void json_symbols(Text *out, const Grammar *grammar)
{
    Arena *scratch = arena_child(out->arena);
    const GrammarSets sets = grammar_sets(scratch, grammar);
    text_add(out, "\"symbols\":[");
    for (SymbolId id = 0; id < grammar->symbol_count + grammar->useless_symbol_count; id++) {
        const Symbol *symbol = &grammar->symbols[id];
        json_separate(out, id);
        text_printf(out, "\n{\"number\":%d,\"name\":", id);
        json_string(out, symbol->name);
        text_add(out, ",\"type\":");
        json_string(out, symbol->tag);
        if (is_token(grammar, id)) {
            json_token_members(out, symbol);
        } else if (id >= grammar->symbol_count) {
            text_add(out, ",\"kind\":\"nonterminal\",\"useless\":true");
        } else {
            text_printf(out, ",\"kind\":\"nonterminal\",\"nullable\":%s,\"first\":",
                        symbol->nullable ? "true" : "false");
            json_token_set(out, grammar, first_set(&sets, id));
            text_add(out, ",\"follow\":");
            json_token_set(out, grammar, follow_set(&sets, id));
        }
        json_place(out, symbol->span);
        text_char(out, '}');
    }
    text_add(out, "\n],\n");
    arena_free(scratch);
}

static void json_rules(Text *out, const Grammar *grammar)
{
    text_add(out, "\"rules\":[");
    for (RuleId id = 0; id < grammar->rule_count + grammar->useless_rule_count; id++) {
        const Rule *rule = &grammar->rules[id];
        json_separate(out, id);
        text_printf(out, "\n{\"number\":%d,\"lhs\":%d,\"rhs\":[", id, rule->lhs);
        for (int i = 0; i < rule->length; i++) {
            json_separate(out, i);
            text_printf(out, "%d", rule->rhs[i]);
        }
        text_add(out, "],");
        json_reference(out, "precedence", rule->precedence_symbol);
        text_add(out, id >= grammar->rule_count ? ",\"useless\":true" : "");
        json_place(out, rule->span);
        text_char(out, '}');
    }
    text_add(out, "\n],\n");
}

void json_head_members(Text *out, const Automaton *automaton)
{
    static const char *const types[] = {[LR_LR0] = "lr0",
                                        [LR_SLR] = "slr",
                                        [LR_LALR] = "lalr",
                                        [LR_IELR] = "ielr",
                                        [LR_CANONICAL] = "canonical-lr"};
    const Grammar *grammar = automaton->grammar;
    text_printf(out, "\"version\":%d,\"file\":", JSON_FORMAT_VERSION);
    json_string(out, grammar->source->path);
    text_printf(out, ",\"lr_type\":\"%s\",\"start\":%d,", types[automaton->type], grammar->start);
    json_reference(out, "final_state", automaton->final_state);
    text_printf(out, ",\"shift_reduce\":%d,\"reduce_reduce\":%d,\n", automaton->sr_conflicts,
                automaton->rr_conflicts);
    json_symbols(out, grammar);
    json_rules(out, grammar);
}

void json_state_members(Text *out, const State *state)
{
    json_reference(out, "symbol", state->symbol);
    text_char(out, ',');
    json_reference(out, "default", state->default_rule);
    text_add(out, ",\"gotos\":[");
    for (int i = 0; i < state->goto_count; i++) {
        json_separate(out, i);
        text_printf(out, "[%d,%d]", state->gotos[i].symbol, state->gotos[i].target);
    }
    text_add(out, "],\"conflicts\":[");
    for (int i = 0; i < state->conflict_count; i++) {
        const Conflict conflict = state->conflicts[i];
        json_separate(out, i);
        text_printf(out, "{\"kind\":\"%s/reduce\",\"token\":%d,\"rule\":%d,",
                    conflict.kind == CONFLICT_SHIFT_REDUCE ? "shift" : "reduce", conflict.token,
                    conflict.rule);
        json_reference(out, "winner", conflict.winner);
        text_char(out, '}');
    }
    text_add(out, "],\"resolved\":[");
    for (int i = 0; i < state->resolution_count; i++) {
        const Resolution resolution = state->resolutions[i];
        json_separate(out, i);
        text_printf(out, "{\"token\":%d,\"rule\":%d,\"outcome\":\"%s\"}", resolution.token,
                    resolution.rule, json_action_names[resolution.outcome]);
    }
    text_char(out, ']');
}

void json_kernel_member(Text *out, const Grammar *grammar, const State *state)
{
    text_add(out, "\"kernel\":[");
    for (int i = 0; i < state->kernel_count; i++) {
        json_separate(out, i);
        text_printf(out, "[%d,%d]", grammar->items[state->kernel[i]].rule,
                    item_dot(grammar, state->kernel[i]));
    }
    text_char(out, ']');
}

void json_actions(Text *out, const Action *actions, int count)
{
    text_char(out, '[');
    for (int i = 0; i < count; i++) {
        json_separate(out, i);
        text_printf(out, "[%d,\"%s\"", actions[i].token, json_action_names[actions[i].kind]);
        if (actions[i].kind != ACTION_ERROR)
            text_printf(out, ",%d", actions[i].target);
        text_char(out, ']');
    }
    text_char(out, ']');
}

static void json_state(Text *out, const Automaton *automaton, StateId id)
{
    const State *state = &automaton->states[id];
    text_printf(out, "\n{\"number\":%d,", id);
    json_kernel_member(out, automaton->grammar, state);
    text_add(out, ",\"actions\":");
    json_actions(out, state->actions, state->action_count);
    text_add(out, ",\"reductions\":[");
    for (int r = 0; r < state->reduction_count; r++) {
        json_separate(out, r);
        text_printf(out, "{\"rule\":%d,\"lookahead\":", state->reductions[r].rule);
        json_token_set(out, automaton->grammar, state->reductions[r].lookahead);
        text_char(out, '}');
    }
    text_add(out, "],");
    json_state_members(out, state);
    text_char(out, '}');
}

void write_json(Text *out, const Automaton *automaton)
{
    text_char(out, '{');
    json_head_members(out, automaton);
    text_add(out, "\"states\":[");
    for (StateId id = 0; id < automaton->state_count; id++) {
        json_separate(out, id);
        json_state(out, automaton, id);
    }
    text_add(out, "\n]}\n");
}
