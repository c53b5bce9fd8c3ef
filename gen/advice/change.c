#include "advice/change.h"

#include "advice/written.h"
#include "base/compiler.h"

int highest_level(const Grammar *grammar)
{
    int highest = 0;
    for (SymbolId token = 0; token < grammar->token_count; token++)
        if (grammar->symbols[token].precedence > highest)
            highest = grammar->symbols[token].precedence;
    return highest;
}

SymbolId change_add_token(Arena *arena, Change *change, const Grammar *grammar, const char *stem)
{
    const char *name = unused_name(arena, grammar, stem);
    PUSH(arena, &change->new_tokens, name);
    return grammar->symbol_count + change->new_tokens.count - 1;
}

static void push_all(Arena *arena, IntVector *to, const int *items, int count)
{
    for (int i = 0; i < count; i++)
        PUSH(arena, to, items[i]);
}

static void sign_list(Arena *arena, IntVector *signature, const IntVector *list)
{
    PUSH(arena, signature, list->count);
    push_all(arena, signature, list->items, list->count);
}

void change_signature(Arena *arena, const Change *change, IntVector *signature)
{
    const int head[] = {change->levels.count, change->rules.count, change->replaced,
                        change->substitute};
    push_all(arena, signature, head, COUNT_OF(head));
    sign_list(arena, signature, &change->inlined);
    for (int i = 0; i < change->levels.count; i++) {
        const LevelEdit *edit = &change->levels.items[i];
        const int fields[] = {(int)edit->associativity, (int)edit->place, edit->anchor};
        push_all(arena, signature, fields, COUNT_OF(fields));
        sign_list(arena, signature, &edit->tokens);
    }
    for (int i = 0; i < change->rules.count; i++) {
        PUSH(arena, signature, change->rules.items[i].rule);
        PUSH(arena, signature, change->rules.items[i].precedence);
        sign_list(arena, signature, &change->rules.items[i].rhs);
    }
}

const char *written_name(const Grammar *grammar, const Change *change, SymbolId id)
{
    if (id >= grammar->symbol_count)
        return change->new_tokens.items[id - grammar->symbol_count];
    const Symbol *symbol = &grammar->symbols[id];
    if (symbol->is_midrule)
        return "{...}";
    if (id == SYMBOL_END || id == SYMBOL_UNDEFINED)
        return symbol->identifier;
    return symbol->is_generated || symbol->alias_is_in_rules || id == SYMBOL_ERROR
               ? symbol->name
               : symbol->spelling;
}

const char *level_directive(Associativity associativity)
{
    static const char *const directives[] = {[ASSOC_LEFT] = "%left",
                                             [ASSOC_RIGHT] = "%right",
                                             [ASSOC_NONASSOC] = "%nonassoc",
                                             [ASSOC_PRECEDENCE] = "%precedence"};
    return directives[associativity];
}

SymbolId first_token_of_level(const Grammar *grammar, int level)
{
    const Symbol *symbols = grammar->symbols;
    SymbolId first = NO_SYMBOL;
    for (SymbolId id = 0; id < grammar->token_count && level != 0; id++)
        if (symbols[id].precedence == level &&
            (first == NO_SYMBOL ||
             symbols[id].precedence_span.begin < symbols[first].precedence_span.begin))
            first = id;
    return first;
}
