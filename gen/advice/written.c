#include "advice/written.h"

#include "base/text.h"

#include <string.h>

const Passage *passage_at(const Grammar *grammar, Span span)
{
    int low = 1;
    for (int high = grammar->passages.count; low < high;) {
        const int middle = low + (high - low) / 2;
        if (grammar->passages.items[middle].span.begin <= span.begin)
            low = middle + 1;
        else
            high = middle;
    }
    return &grammar->passages.items[low - 1];
}

bool is_users_nonterminal(const Grammar *grammar, SymbolId symbol)
{
    return symbol > grammar->token_count && !grammar->symbols[symbol].is_midrule &&
           !grammar->symbols[symbol].is_generated;
}

/* Whether inlining has made other rules of the same alternative. */
static bool has_variants(const Grammar *grammar, RuleId id)
{
    const Rule *rule = &grammar->rules[id];
    const Symbol *lhs = &grammar->symbols[rule->lhs];
    for (int r = 0; r < lhs->rule_count; r++)
        if (lhs->rules[r] != id && grammar->rules[lhs->rules[r]].alternative == rule->alternative)
            return true;
    return false;
}

bool is_as_written(const Grammar *grammar, RuleId rule)
{
    return is_users_nonterminal(grammar, grammar->rules[rule].lhs) && !has_variants(grammar, rule);
}

SymbolId kept_precedence(const Rule *rule)
{
    return rule->has_prec_directive ? rule->precedence_symbol : NO_SYMBOL;
}

bool is_group_of_tokens(const Grammar *grammar, SymbolId symbol)
{
    const Symbol *group = &grammar->symbols[symbol];
    for (int r = 0; r < group->rule_count && group->short_form == SHORT_GROUP; r++) {
        const Rule *rule = &grammar->rules[group->rules[r]];
        if (rule->length != 1 || !is_token(grammar, rule->rhs[0]))
            return false;
    }
    return group->short_form == SHORT_GROUP;
}

/* As $0 does. In another rule, that would be another value. */
static bool reaches_below(const Rule *rule)
{
    for (int i = 0; rule->action != NULL && i < rule->action->pieces.count; i++) {
        const Piece *piece = &rule->action->pieces.items[i];
        if ((piece->kind == PIECE_VALUE || piece->kind == PIECE_LOCATION) && piece->position <= 0)
            return true;
    }
    return false;
}

bool can_inline(const Grammar *grammar, SymbolId id)
{
    const Symbol *symbol = &grammar->symbols[id];
    const ShortForm form = symbol->short_form;
    if (form != SHORT_NONE && form != SHORT_RULE)
        return form != SHORT_OTHER && form != SHORT_NONEMPTY_LIST &&
               symbol->span.end > symbol->span.begin + 1;
    for (int r = 0; r < symbol->rule_count; r++) {
        const Rule *rule = &grammar->rules[symbol->rules[r]];
        for (int i = 0; i < rule->length; i++)
            if (rule->rhs[i] == id)
                return false;
        if (reaches_below(rule))
            return false;
    }
    return id > grammar->token_count && id != grammar->start && !symbol->is_midrule;
}

static bool is_name_taken(const Grammar *grammar, const char *name)
{
    for (SymbolId id = 0; id < grammar->symbol_count + grammar->useless_symbol_count; id++) {
        const char *taken = grammar->symbols[id].identifier;
        if (taken != NULL && strcmp(taken, name) == 0)
            return true;
    }
    return false;
}

const char *unused_name(Arena *arena, const Grammar *grammar, const char *stem)
{
    const char *name = stem;
    for (int number = 2; is_name_taken(grammar, name); number++)
        name = arena_printf(arena, "%s_%d", number < 10 ? stem : name, number);
    return name;
}

static FormEdit unnamed_form(Arena *arena, const Grammar *grammar, SymbolId symbol,
                             const char *text)
{
    const bool is_call = text[strlen(text) - 1] == ')';
    const int name = (int)strcspn(text, "(");
    const char *inliner = unused_name(arena, grammar, "inlined");
    switch (grammar->symbols[symbol].short_form) {
    case SHORT_OPTION:
        if (text[0] == '(' && text[strlen(text) - 2] == ')')
            return (FormEdit){"ioption", 0, "", 1, NULL};
        return is_call ? (FormEdit){"ioption", name, "", 0, NULL}
                       : (FormEdit){"ioption(", 0, ")", 1, NULL};
    case SHORT_LIST:
        return is_call ? (FormEdit){"ioption(nonempty_list", name, "))", 1, NULL}
                       : (FormEdit){"ioption(", 0, "+)", 1, NULL};
    case SHORT_SEPARATED_LIST:
        return (FormEdit){"ioption(separated_nonempty_list", name, "))", 1, NULL};
    default:
        return (FormEdit){inliner, 0, "", 0,
                          arena_printf(arena, "%%rule %%inline %s(X): X ;", inliner)};
    }
}

/* Actions know X? as $X, and a call by its rule. The new form has to keep a name that they use. */
FormEdit inlined_form(Arena *arena, const Grammar *grammar, SymbolId symbol, const char *text)
{
    FormEdit edit = unnamed_form(arena, grammar, symbol, text);
    const Span span = grammar->symbols[symbol].span;
    const char *passage = span_string(arena, passage_at(grammar, span)->span);
    const int length = (int)strcspn(text, "(?*'\"");
    if (length > 0 && span.source->text[span.end] != '[' &&
        (strstr(passage, arena_printf(arena, "$%.*s", length, text)) != NULL ||
         strstr(passage, arena_printf(arena, "@%.*s", length, text)) != NULL))
        edit.tail = arena_printf(arena, "%s[%.*s]", edit.tail, length, text);
    return edit;
}
