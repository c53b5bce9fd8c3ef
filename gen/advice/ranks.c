#include "advice/ranks.h"

#include "base/compiler.h"

#include <ctype.h>
#include <string.h>

enum { LONGEST_OPERATOR_NAME = 24 };

static const char *const infix_spellings[] = {
    [RANK_SEQUENCE] = " ; semi semicolon ",
    [RANK_COMMA] = " , comma ",
    [RANK_ASSIGNMENT] = " = := <- += -= *= /= %= &= |= ^= <<= >>= assign ",
    [RANK_CHOICE] = " ? question ",
    [RANK_ARROW] = " -> => arrow implies ",
    [RANK_OR] = " || or oror lor ",
    [RANK_AND] = " && and andand land ",
    [RANK_BIT_OR] = " | bar pipe bitor ",
    [RANK_BIT_XOR] = " xor ",
    [RANK_BIT_AND] = " & amp bitand ",
    [RANK_EQUALITY] = " == != <> ~= === !== eq eqeq equal equals ne neq ",
    [RANK_ORDER] = " < > <= >= lt gt le ge leq geq lte gte less greater ",
    [RANK_SHIFT] = " << >> >>> shl shr lshift rshift ",
    [RANK_SUM] = " + - plus minus add sub ",
    [RANK_PRODUCT] = " * / % // times star mul mult div divide slash mod ",
    [RANK_POWER] = " ^ ** pow power caret ",
    [RANK_POSTFIX] = " . dot ",
};

static bool lists_word(const char *list, const char *word, size_t length)
{
    char padded[LONGEST_OPERATOR_NAME + 3] = " ";
    if (list == NULL || word == NULL || length > LONGEST_OPERATOR_NAME)
        return false;
    for (size_t i = 0; i < length; i++)
        padded[i + 1] =
            (char)(isgraph((unsigned char)word[i]) ? tolower((unsigned char)word[i]) : 1);
    padded[length + 1] = ' ';
    return strstr(list, padded) != NULL;
}

/* A name counts without its prefix, as in T_PLUS, or its suffix, as in EQ_OP. */
static bool lists_name(const char *list, const char *name)
{
    if (name == NULL)
        return false;
    const char *bar = strrchr(name, '_');
    if (bar == NULL)
        return lists_word(list, name, strlen(name));
    return lists_word(list, bar + 1, strlen(bar + 1)) ||
           lists_word(list, name, (size_t)(bar - name));
}

static Rank spelt_rank(const Symbol *token)
{
    for (int rank = 0; rank < COUNT_OF(infix_spellings); rank++)
        if (lists_word(infix_spellings[rank], token->text, (size_t)token->text_length))
            return (Rank)rank;
    for (int rank = 0; rank < COUNT_OF(infix_spellings); rank++)
        if (lists_name(infix_spellings[rank], token->identifier))
            return (Rank)rank;
    return RANK_UNKNOWN;
}

static bool has_text(const Symbol *token, const char *text)
{
    return token->text != NULL && strcmp(token->text, text) == 0;
}

void rank_infix_operators(const Grammar *grammar, const bool *is_infix, Rank *ranks)
{
    bool compares = false;
    bool has_double_equals = false;
    bool has_bits = false;
    for (SymbolId token = 0; token < grammar->token_count; token++) {
        if (!is_infix[token])
            continue;
        const Symbol *symbol = &grammar->symbols[token];
        ranks[token] = spelt_rank(symbol);
        compares |= ranks[token] == RANK_ORDER || ranks[token] == RANK_EQUALITY;
        has_double_equals |= has_text(symbol, "==") || lists_name(" eq eqeq ", symbol->identifier);
        has_bits |= ranks[token] == RANK_BIT_OR || ranks[token] == RANK_BIT_AND;
    }
    /* Two signs have two meanings each, and the other operators tell which. */
    for (SymbolId token = 0; token < grammar->token_count; token++) {
        if (is_infix[token] && has_text(&grammar->symbols[token], "=") && compares &&
            !has_double_equals)
            ranks[token] = RANK_EQUALITY;
        if (is_infix[token] && has_text(&grammar->symbols[token], "^") && has_bits)
            ranks[token] = RANK_BIT_XOR;
    }
}

bool is_open_prefix(const Symbol *token)
{
    static const char words[] = " return print echo throw raise yield assert ";
    return lists_word(words, token->text, (size_t)token->text_length) ||
           lists_name(words, token->identifier);
}

Associativity rank_associativity(Rank rank)
{
    switch (rank) {
    case RANK_OPEN:
    case RANK_PREFIX:
    case RANK_APPLICATION:
        return ASSOC_PRECEDENCE;
    case RANK_ASSIGNMENT:
    case RANK_CHOICE:
    case RANK_ARROW:
    case RANK_POWER:
        return ASSOC_RIGHT;
    default:
        return ASSOC_LEFT;
    }
}
