/* Symbols are ordered by place: a nonterminal's first rule, a token's %token, or else the first
 * mention. A token with an alias goes by the earlier of its two spellings. */
#include "grammar/numbering.h"

#include <limits.h>
#include <stdlib.h>
#include <string.h>

enum { ERROR_TOKEN_CODE = 256 };

static int compare_places(const void *left, const void *right)
{
    const Symbol *a = &(*(const DraftSymbol *const *)left)->symbol;
    const Symbol *b = &(*(const DraftSymbol *const *)right)->symbol;
    return a->span.begin != b->span.begin ? a->span.begin - b->span.begin
                                          : strcmp(a->name, b->name);
}

static void give_number(Arena *arena, DraftSymbolList *list, DraftSymbol *symbol)
{
    if (symbol->id != NO_SYMBOL)
        return;
    symbol->id = list->count;
    PUSH(arena, list, symbol);
}

/* A short form has no place of its own, so all go by their places in the expanded grammar. */
static void number_by_rules(const Draft *draft, DraftSymbolList *list)
{
    for (int i = 0; i < draft->rules.count; i++) {
        const DraftRule *rule = &draft->rules.items[i];
        if (rule->holder_distance > 0 && rule->lhs.symbol->symbol.spelling == NULL)
            continue;
        give_number(draft->arena, list, rule->lhs.symbol);
        for (int j = 0; j < rule->rhs.count; j++)
            if (rule->rhs.items[j].symbol->symbol.is_midrule)
                give_number(draft->arena, list, rule->rhs.items[j].symbol);
    }
}

DraftSymbolList number_symbols(Draft *draft)
{
    Arena *arena = draft->arena;
    const int count = draft->symbols.count;
    DraftSymbol **sorted = COPY_ARRAY(arena, DraftSymbol *, draft->symbols.items, count);
    qsort(sorted, (size_t)count, sizeof(DraftSymbol *), compare_places);

    DraftSymbolList list = {0};
    give_number(arena, &list, draft->end_token);
    give_number(arena, &list, draft->error_token);
    give_number(arena, &list, draft->undefined_token);
    for (int i = 0; i < count; i++)
        if (sorted[i]->role == ROLE_TOKEN && !sorted[i]->is_unlisted)
            give_number(arena, &list, principal(sorted[i]));
    draft->grammar->token_count = list.count;

    DraftSymbol *accept = NEW(arena, DraftSymbol);
    *accept = (DraftSymbol){.symbol.name = "$accept", .role = ROLE_NONTERMINAL, .id = NO_SYMBOL};
    give_number(arena, &list, accept);
    if (draft->has_forms)
        number_by_rules(draft, &list);
    for (int i = 0; i < count; i++)
        if (sorted[i]->role != ROLE_TOKEN && !sorted[i]->is_unlisted)
            give_number(arena, &list, sorted[i]);
    return list;
}

/* Reports codes that two tokens share, and returns the set of those taken. */
static Interner check_given_codes(const Draft *draft, const DraftSymbolList *symbols)
{
    Interner taken = {.arena = draft->arena};
    SymbolId *owners = NEW_ARRAY(draft->arena, SymbolId, draft->grammar->token_count);
    for (SymbolId id = 0; id < draft->grammar->token_count; id++) {
        const DraftSymbol *token = symbols->items[id];
        if (token->symbol.code == NO_CODE)
            continue;
        const int known = taken.keys.count;
        const int index = intern_ints(&taken, &token->symbol.code, 1);
        if (index == known) {
            owners[index] = id;
            continue;
        }
        const DraftSymbol *owner = symbols->items[owners[index]];
        diag_error(draft->diag, token->code_span, "%s and %s both have the number %d",
                   draft_quote(draft, owner), draft_quote(draft, token), token->symbol.code);
        if (owner->code_span.source != NULL)
            diag_note(draft->diag, owner->code_span, "%s gets it here", draft_quote(draft, owner));
    }
    return taken;
}

static void assign_raw_codes(const Draft *draft, const DraftSymbolList *symbols)
{
    for (SymbolId id = 0; id < draft->grammar->token_count; id++)
        symbols->items[id]->symbol.code = id;
}

void assign_token_codes(Draft *draft, const DraftSymbolList *symbols)
{
    const int count = draft->grammar->token_count;
    const Interner taken = check_given_codes(draft, symbols);
    if (draft->grammar->settings.raw_tokens) {
        assign_raw_codes(draft, symbols);
        return;
    }
    const int error_code = ERROR_TOKEN_CODE;
    if (draft->error_token->symbol.code == NO_CODE &&
        interner_find(&taken, &error_code, sizeof error_code) < 0)
        draft->error_token->symbol.code = error_code;

    int highest = ERROR_TOKEN_CODE;
    Span highest_span = {0};
    for (SymbolId id = 0; id < count; id++) {
        if (symbols->items[id]->symbol.code > highest) {
            highest = symbols->items[id]->symbol.code;
            highest_span = symbols->items[id]->code_span;
        }
    }
    for (SymbolId id = 0; id < count; id++) {
        if (symbols->items[id]->symbol.code != NO_CODE)
            continue;
        if (highest == INT_MAX) {
            diag_error(draft->diag, highest_span,
                       "this token number leaves no room for the tokens without one");
            return;
        }
        symbols->items[id]->symbol.code = ++highest;
    }
}
