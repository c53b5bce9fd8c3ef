/* The sections of the report that describe the grammar. */
#include "grammar/sets.h"
#include "lr/notation.h"
#include "report/text_parts.h"

#include <stdlib.h>

typedef struct {
    int code;
    SymbolId token;
} CodedToken;

static void report_rule_list(Text *out, const Grammar *grammar, const char *title, IntVector rules)
{
    SymbolId previous = NO_SYMBOL;
    if (rules.count > 0)
        report_heading(out, title);
    for (int i = 0; i < rules.count; i++) {
        const SymbolId lhs = grammar->rules[rules.items[i]].lhs;
        text_add(out, lhs == previous ? "  " : "\n  ");
        notation_numbered_rule(out, grammar, rules.items[i], NO_DOT, previous);
        text_char(out, '\n');
        previous = lhs;
    }
}

static void report_symbol_list(Text *out, const Grammar *grammar, const char *title,
                               IntVector symbols)
{
    if (symbols.count > 0)
        report_heading(out, title);
    for (int i = 0; i < symbols.count; i++)
        text_printf(out, "%s    %s\n", i == 0 ? "\n" : "", grammar->symbols[symbols.items[i]].name);
}

static IntVector number_range(Arena *arena, int first, int count)
{
    IntVector numbers = {0};
    for (int i = 0; i < count; i++)
        PUSH(arena, &numbers, first + i);
    return numbers;
}

static IntVector unmarked_numbers(Arena *arena, const bool *marked, int first, int end)
{
    IntVector numbers = {0};
    for (int i = first; i < end; i++) {
        if (!marked[i])
            PUSH(arena, &numbers, i);
    }
    return numbers;
}

static IntVector tokens_in_no_rule(Arena *arena, const Grammar *grammar)
{
    bool *used = NEW_ARRAY(arena, bool, grammar->symbol_count);
    for (ItemId item = 0; item < grammar->item_count; item++) {
        if (grammar->items[item].next != NO_SYMBOL)
            used[grammar->items[item].next] = true;
    }
    for (RuleId rule = 0; rule < grammar->rule_count; rule++) {
        if (grammar->rules[rule].precedence_symbol != NO_SYMBOL)
            used[grammar->rules[rule].precedence_symbol] = true;
    }
    return unmarked_numbers(arena, used, SYMBOL_UNDEFINED + 1, grammar->token_count);
}

static IntVector rules_in_no_action(Arena *arena, const Automaton *automaton)
{
    bool *reduced = NEW_ARRAY(arena, bool, automaton->grammar->rule_count);
    for (StateId s = 0; s < automaton->state_count; s++) {
        const State *state = &automaton->states[s];
        if (state->default_rule != NO_RULE)
            reduced[state->default_rule] = true;
        for (int i = 0; i < state->action_count; i++) {
            if (state->actions[i].kind == ACTION_REDUCE)
                reduced[state->actions[i].target] = true;
        }
    }
    return unmarked_numbers(arena, reduced, 1, automaton->grammar->rule_count);
}

void report_useless(Text *out, Arena *scratch, const Automaton *automaton)
{
    const Grammar *grammar = automaton->grammar;
    report_symbol_list(out, grammar, "Nonterminals useless in grammar",
                       number_range(scratch, grammar->symbol_count, grammar->useless_symbol_count));
    report_symbol_list(out, grammar, "Terminals unused in grammar",
                       tokens_in_no_rule(scratch, grammar));
    report_rule_list(out, grammar, "Rules useless in grammar",
                     number_range(scratch, grammar->rule_count, grammar->useless_rule_count));
    report_rule_list(out, grammar, "Rules useless in parser due to conflicts",
                     rules_in_no_action(scratch, automaton));
}

/* By symbol, the rules that have it on the right. */
static const IntVector *rules_by_right_side(Arena *arena, const Grammar *grammar)
{
    IntVector *uses = NEW_ARRAY(arena, IntVector, grammar->symbol_count);
    for (ItemId i = 0; i < grammar->item_count; i++) {
        const Item item = grammar->items[i];
        if (item.next == NO_SYMBOL)
            continue;
        IntVector *list = &uses[item.next];
        if (list->count == 0 || list->items[list->count - 1] != item.rule)
            PUSH(arena, list, item.rule);
    }
    return uses;
}

static void report_symbol_name(Text *out, const Symbol *symbol, int number)
{
    text_printf(out, "    %s", symbol->name);
    if (symbol->tag != NULL)
        text_printf(out, " <%s>", symbol->tag);
    text_printf(out, " (%d)", number);
}

static void report_rule_numbers(Text *out, const char *label, const RuleId *rules, int count)
{
    for (int i = 0; i < count; i++)
        text_printf(out, "%s %d", i == 0 ? label : "", rules[i]);
}

static int compare_coded_tokens(const void *left, const void *right)
{
    const CodedToken *a = left;
    const CodedToken *b = right;
    if (a->code != b->code)
        return a->code < b->code ? -1 : 1;
    return a->token - b->token;
}

static void report_terminals(Text *out, Arena *scratch, const Grammar *grammar,
                             const IntVector *uses)
{
    CodedToken *order = NEW_ARRAY(scratch, CodedToken, grammar->token_count);
    for (SymbolId token = 0; token < grammar->token_count; token++)
        order[token] = (CodedToken){grammar->symbols[token].code, token};
    qsort(order, (size_t)grammar->token_count, sizeof *order, compare_coded_tokens);
    report_heading(out, "Terminals, with rules where they appear\n");
    for (int i = 0; i < grammar->token_count; i++) {
        const SymbolId token = order[i].token;
        if (token == SYMBOL_UNDEFINED)
            continue;
        report_symbol_name(out, &grammar->symbols[token], order[i].code);
        report_rule_numbers(out, "", uses[token].items, uses[token].count);
        text_char(out, '\n');
    }
}

void report_grammar(Text *out, Arena *scratch, const Grammar *grammar)
{
    const IntVector *uses = rules_by_right_side(scratch, grammar);
    report_rule_list(out, grammar, "Grammar", number_range(scratch, 0, grammar->rule_count));
    report_terminals(out, scratch, grammar, uses);
    report_heading(out, "Nonterminals, with rules where they appear\n");
    for (SymbolId id = grammar->token_count; id < grammar->symbol_count; id++) {
        const Symbol *symbol = &grammar->symbols[id];
        report_symbol_name(out, symbol, id);
        report_rule_numbers(out, "\n        on left:", symbol->rules, symbol->rule_count);
        report_rule_numbers(out, "\n        on right:", uses[id].items, uses[id].count);
        text_char(out, '\n');
    }
}

static void report_named_set(Text *out, const Grammar *grammar, const char *name, SymbolId symbol,
                             const BitWord *set)
{
    const bool empty = bitset_next(set, grammar->token_words, 0) < 0;
    text_printf(out, "    %s(%s) =%s", name, grammar->symbols[symbol].name, empty ? "" : " ");
    notation_tokens(out, grammar, set, " ");
    text_char(out, '\n');
}

void report_sets(Text *out, Arena *scratch, const Grammar *grammar)
{
    const GrammarSets sets = grammar_sets(scratch, grammar);
    const SymbolId first = grammar->token_count + 1;
    bool any = false;
    report_heading(out, "Nullable nonterminals\n");
    for (SymbolId id = first; id < grammar->symbol_count; id++) {
        if (grammar->symbols[id].nullable)
            text_printf(out, "    %s\n", grammar->symbols[id].name);
        any |= grammar->symbols[id].nullable;
    }
    if (!any)
        text_add(out, "    (none)\n");
    report_heading(out, "FIRST sets\n");
    for (SymbolId id = first; id < grammar->symbol_count; id++)
        report_named_set(out, grammar, "FIRST", id, first_set(&sets, id));
    report_heading(out, "FOLLOW sets\n");
    for (SymbolId id = first; id < grammar->symbol_count; id++)
        report_named_set(out, grammar, "FOLLOW", id, follow_set(&sets, id));
}
