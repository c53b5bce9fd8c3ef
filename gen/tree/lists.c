/* A list recurses at one end only, and starts empty or with what each step adds, less separators.
 * So "sum: term | sum '+' term" is none: its nesting is its meaning. */
#include "tree/lists.h"

#include <string.h>

typedef struct {
    const SymbolId *symbols;
    int count;
} SymbolRun;

static bool is_separator_token(const Grammar *grammar, SymbolId id)
{
    const Symbol *token = &grammar->symbols[id];
    return token->text != NULL && token->text_length == 1 && token->text[0] != '\0' &&
           strchr(",;\n", token->text[0]) != NULL;
}

static bool derives_separators(const Grammar *grammar, const bool *separators, SymbolId id)
{
    const Symbol *symbol = &grammar->symbols[id];
    bool has_one = false;
    for (int i = 0; i < symbol->rule_count; i++) {
        const Rule *rule = &grammar->rules[symbol->rules[i]];
        for (int at = 0; at < rule->length; at++) {
            if (rule->rhs[at] != id && !separators[rule->rhs[at]])
                return false;
            has_one |= separators[rule->rhs[at]];
        }
    }
    return has_one;
}

const bool *find_separators(Arena *arena, const Grammar *grammar)
{
    enum { DEEPEST_SEPARATOR = 4 };
    bool *separators = NEW_ARRAY(arena, bool, grammar->symbol_count);
    for (SymbolId id = 0; id < grammar->token_count; id++)
        separators[id] = is_separator_token(grammar, id);
    for (int round = 0; round < DEEPEST_SEPARATOR; round++)
        for (SymbolId id = grammar->token_count; id < grammar->symbol_count; id++)
            separators[id] = separators[id] || derives_separators(grammar, separators, id);
    return separators;
}

static bool run_holds(SymbolRun run, SymbolId symbol)
{
    for (int i = 0; i < run.count; i++)
        if (run.symbols[i] == symbol)
            return true;
    return false;
}

/* What the rule adds to its list. */
static SymbolRun item_of(const Rule *rule)
{
    SymbolRun run = {rule->rhs, rule->length};
    if (run.count > 0 && run.symbols[0] == rule->lhs)
        return (SymbolRun){run.symbols + 1, run.count - 1};
    if (run.count > 0 && run.symbols[run.count - 1] == rule->lhs)
        run.count--;
    return run;
}

/* The run from its first symbol that is neither a separator nor an action. */
static SymbolRun past_fillers(const Grammar *grammar, const bool *separators, SymbolRun run)
{
    while (run.count > 0 && (separators[*run.symbols] || grammar->symbols[*run.symbols].is_midrule))
        run = (SymbolRun){run.symbols + 1, run.count - 1};
    return run;
}

static bool are_same_items(const Grammar *grammar, const bool *separators, SymbolRun a, SymbolRun b)
{
    for (;;) {
        a = past_fillers(grammar, separators, a);
        b = past_fillers(grammar, separators, b);
        if (a.count == 0 || b.count == 0 || *a.symbols != *b.symbols)
            return a.count == 0 && b.count == 0;
        a = (SymbolRun){a.symbols + 1, a.count - 1};
        b = (SymbolRun){b.symbols + 1, b.count - 1};
    }
}

static bool starts_list(const Grammar *grammar, const bool *separators, const Rule *first)
{
    const Symbol *list = &grammar->symbols[first->lhs];
    const SymbolRun item = item_of(first);
    if (past_fillers(grammar, separators, item).count == 0 || run_holds(item, SYMBOL_ERROR))
        return true;
    for (int i = 0; i < list->rule_count; i++) {
        const Rule *step = &grammar->rules[list->rules[i]];
        if (item_of(step).count < step->length &&
            are_same_items(grammar, separators, item, item_of(step)))
            return true;
    }
    return false;
}

bool is_written_list(const Grammar *grammar, const bool *separators, SymbolId symbol)
{
    const Symbol *list = &grammar->symbols[symbol];
    bool grows_right = false;
    bool grows_left = false;
    for (int i = 0; i < list->rule_count; i++) {
        const Rule *rule = &grammar->rules[list->rules[i]];
        const SymbolRun item = item_of(rule);
        if (run_holds(item, symbol))
            return false;
        if (item.count < rule->length)
            *(rule->rhs[0] == symbol ? &grows_right : &grows_left) = true;
    }
    if (grows_right == grows_left)
        return false;
    for (int i = 0; i < list->rule_count; i++) {
        const Rule *rule = &grammar->rules[list->rules[i]];
        if (item_of(rule).count == rule->length && !starts_list(grammar, separators, rule))
            return false;
    }
    return true;
}
