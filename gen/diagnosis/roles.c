/* A closer is a closing bracket, a word that follows a list and ends its rule, or a token that
 * always comes after one partner. A nonterminal whose rules all end in one closer that it leaves
 * unmatched stands for that, which pairs "function" with the "end" of a function's body. */
#include "diagnosis/roles.h"

#include <ctype.h>
#include <string.h>

/* No rule that people write is longer, and the work on a rule is quadratic. */
enum { LONGEST_PAIRED_RULE = 64, MOST_ROUNDS = 4, MIXED_PARTNERS = -1 };

typedef struct {
    const Grammar *grammar;
    const char **texts;
    bool *has_pattern;
    bool *is_endless; /* By symbol: it derives strings of any length. */
    int *partner;     /* By token: the one that comes before it in each of its rules, or 0. */
    int *closer_of;   /* By symbol: the closer that it is or ends in, or 0. */
    int *roles, *pairs;
} Pairing;

static bool is_punctuation(const char *text)
{
    for (const char *at = text; at != NULL && *at != '\0'; at++) {
        if (!ispunct((unsigned char)*at))
            return false;
    }
    return text != NULL;
}

/* Without the built-in scanner, a word in quotes may as well be a name, such as "number". */
static const char *fixed_text(const Pairing *pairing, SymbolId id)
{
    const Symbol *token = &pairing->grammar->symbols[id];
    if (id <= SYMBOL_UNDEFINED || token->text == NULL || token->text_length == 0 ||
        (int)strlen(token->text) != token->text_length)
        return NULL;
    if (token->spelling[0] == '\'' || token->literal_use == LITERAL_MATCHED ||
        (is_punctuation(token->text) && (token->text[0] != '\'' || token->text_length == 1)))
        return token->text;
    if (pairing->grammar->lexicon.patterns.count > 0)
        return pairing->has_pattern[id] ? NULL : token->text;
    return token->alias_is_in_rules && token->tag == NULL && strpbrk(token->text, " '") == NULL
               ? token->text
               : NULL;
}

static bool name_ends_with(const Symbol *token, const char *end)
{
    const size_t length = token->identifier != NULL ? strlen(token->identifier) : 0;
    return token->identifier != NULL && length >= strlen(end) &&
           strcmp(token->identifier + length - strlen(end), end) == 0;
}

static bool is_separator(const Pairing *pairing, SymbolId id)
{
    const Symbol *token = &pairing->grammar->symbols[id];
    const char *text = pairing->texts[id];
    if (has_indentation(pairing->grammar) && id == pairing->grammar->lexicon.indentation.newline)
        return true;
    if (text != NULL)
        return strchr(",;\n", text[0]) != NULL && text[1] == '\0';
    return name_ends_with(token, "COMMA") || name_ends_with(token, "SEMICOLON") ||
           name_ends_with(token, "SEMI") || name_ends_with(token, "NEWLINE");
}

/* As "[|" is of "|]". */
static bool is_mirror(const char *opener, const char *closer)
{
    static const char left[] = "([{<";
    static const char right[] = ")]}>";
    if (!is_punctuation(opener) || closer == NULL || strlen(opener) != strlen(closer))
        return false;
    const char *back = closer + strlen(closer);
    for (const char *at = opener; *at != '\0'; at++) {
        const char *bracket = strchr(left, *at);
        if (*--back != (bracket != NULL ? right[bracket - left] : *at))
            return false;
    }
    return strpbrk(opener, left) != NULL;
}

/* A symbol that is never settled in the peeling of leaves lies on a cycle, or above one. */
static bool *find_endless(Arena *arena, const Grammar *grammar)
{
    bool *endless = NEW_ARRAY(arena, bool, grammar->symbol_count);
    int *waiting = NEW_ARRAY(arena, int, grammar->symbol_count);
    IntVector *users = NEW_ARRAY(arena, IntVector, grammar->symbol_count);
    IntVector settled = {0};
    for (const Rule *rule = grammar->rules; rule < grammar->rules + grammar->rule_count; rule++) {
        waiting[rule->lhs] += rule->length;
        for (int i = 0; i < rule->length; i++)
            PUSH(arena, &users[rule->rhs[i]], rule->lhs);
    }
    for (SymbolId id = 0; id < grammar->symbol_count; id++) {
        if (waiting[id] == 0)
            PUSH(arena, &settled, id);
    }
    while (settled.count > 0) {
        const IntVector *list = &users[settled.items[--settled.count]];
        for (int i = 0; i < list->count; i++) {
            if (--waiting[list->items[i]] == 0)
                PUSH(arena, &settled, list->items[i]);
        }
    }
    for (SymbolId id = 0; id < grammar->symbol_count; id++)
        endless[id] = waiting[id] > 0;
    return endless;
}

static bool is_keyword(const Pairing *pairing, SymbolId id)
{
    return is_token(pairing->grammar, id) && id > SYMBOL_UNDEFINED &&
           !is_punctuation(pairing->texts[id]) && !is_separator(pairing, id) &&
           (pairing->texts[id] != NULL ||
            (!pairing->has_pattern[id] && pairing->grammar->symbols[id].tag == NULL));
}

static bool ends_rule(const Pairing *pairing, const Rule *rule, int at)
{
    while (++at < rule->length) {
        if (pairing->is_endless[rule->rhs[at]])
            return false;
    }
    return true;
}

static void note_partner(int *partners, SymbolId token, SymbolId partner)
{
    partners[token] = partner != 0 && (partners[token] == 0 || partners[token] == partner)
                          ? partner
                          : MIXED_PARTNERS;
}

/* Two tokens are partners if each is the other's neighbouring token wherever it stands. */
static void find_partners(Arena *arena, Pairing *pairing)
{
    const Grammar *grammar = pairing->grammar;
    int *next = NEW_ARRAY(arena, int, grammar->token_count);
    bool *encloses = NEW_ARRAY(arena, bool, grammar->token_count);
    for (const Rule *rule = grammar->rules; rule < grammar->rules + grammar->rule_count; rule++) {
        SymbolId last = 0;
        for (int i = 0; i < rule->length; i++) {
            const SymbolId symbol = rule->rhs[i];
            encloses[last] |= pairing->is_endless[symbol];
            if (!is_token(grammar, symbol) || symbol == SYMBOL_ERROR)
                continue;
            note_partner(pairing->partner, symbol, last);
            note_partner(next, last, symbol);
            last = symbol;
        }
        note_partner(next, last, 0);
    }
    for (SymbolId id = 0; id < grammar->token_count; id++) {
        const SymbolId first = pairing->partner[id];
        if (first <= 0 || next[first] != id || !encloses[first] || !is_keyword(pairing, first) ||
            !is_keyword(pairing, id))
            pairing->partner[id] = 0;
    }
}

static void find_closers(Pairing *pairing)
{
    const Grammar *grammar = pairing->grammar;
    for (const Rule *rule = grammar->rules; rule < grammar->rules + grammar->rule_count; rule++) {
        for (int i = 1; i < rule->length; i++) {
            const SymbolId symbol = rule->rhs[i];
            if (is_keyword(pairing, symbol) && pairing->is_endless[rule->rhs[i - 1]] &&
                ends_rule(pairing, rule, i))
                pairing->closer_of[symbol] = symbol;
        }
    }
    for (SymbolId id = 0; id < grammar->token_count; id++) {
        const char *text = pairing->texts[id];
        if (is_punctuation(text) && strpbrk(text, ")]}") != NULL && strpbrk(text, "([{") == NULL)
            pairing->closer_of[id] = id;
    }
}

/* `pairs` is by place in the rule. Tells whether the closer at `at` has an opener there. */
static bool match_closer(Pairing *pairing, const Rule *rule, int at, int *pairs)
{
    const SymbolId symbol = rule->rhs[at];
    const SymbolId closer =
        is_token(pairing->grammar, symbol) ? symbol : pairing->closer_of[symbol];
    const bool is_word = is_keyword(pairing, closer);
    bool is_matched = false;
    for (int i = at - 1; i >= 0 && !is_matched; i--) {
        const SymbolId token = rule->rhs[i];
        if (!is_token(pairing->grammar, token) || pairs[i] != YYPAIR_NONE || token == SYMBOL_END)
            continue;
        is_matched = is_mirror(pairing->texts[token], pairing->texts[closer]) ||
                     pairing->partner[closer] == token;
        pairs[i] = is_matched ? closer : YYPAIR_NONE;
    }
    if (is_matched || pairing->closer_of[symbol] == 0 || (is_word && !ends_rule(pairing, rule, at)))
        return is_matched;
    /* Each keyword of the rule calls for the closer, as the first may begin other rules too. */
    for (int i = 0; i < at; i++) {
        if (pairs[i] == YYPAIR_NONE && is_keyword(pairing, rule->rhs[i]) &&
            (is_word || !is_matched)) {
            pairs[i] = closer;
            is_matched = true;
        }
    }
    return is_matched;
}

/* The keyword that ends the rule's block, or 0. */
static SymbolId final_closer(const Pairing *pairing, const Rule *rule)
{
    for (int i = rule->length - 1; i >= 0; i--) {
        const SymbolId closer = pairing->closer_of[rule->rhs[i]];
        if (closer != 0 || pairing->is_endless[rule->rhs[i]])
            return is_keyword(pairing, closer) ? closer : 0;
    }
    return 0;
}

/* Returns the closer that the rule leaves unmatched, or 0. */
static SymbolId pair_rule(Pairing *pairing, const Rule *rule)
{
    int *pairs = pairing->pairs + rule->first_item + 1;
    const SymbolId last = final_closer(pairing, rule);
    SymbolId unmatched = 0;
    memset(pairs, 0, (size_t)rule->length * sizeof *pairs);
    for (int i = 0; i < rule->length && rule->length <= LONGEST_PAIRED_RULE; i++) {
        const SymbolId symbol = rule->rhs[i];
        const SymbolId closer = pairing->closer_of[symbol];
        /* In "while a do b end", the "do" closes nothing. */
        if ((!is_token(pairing->grammar, symbol) && closer == 0) ||
            (last != 0 && symbol != last && is_keyword(pairing, symbol)))
            continue;
        if ((closer == 0 || closer != pairing->closer_of[rule->lhs]) &&
            match_closer(pairing, rule, i, pairs)) {
            pairs[i] = YYPAIR_CLOSED;
        } else if (closer != 0 && ends_rule(pairing, rule, i)) {
            pairs[i] = YYPAIR_CLOSED;
            unmatched = closer;
        }
    }
    return unmatched;
}

/* One unmatched closer makes a tail, as in `rest: "end" | "else" block "end" | "elif" ... rest`. */
static SymbolId closer_of_rules(Pairing *pairing, SymbolId id)
{
    const Symbol *symbol = &pairing->grammar->symbols[id];
    SymbolId common = 0;
    SymbolId others = 0;
    for (int i = 0; i < symbol->rule_count; i++) {
        const Rule *rule = &pairing->grammar->rules[symbol->rules[i]];
        const SymbolId unmatched = pair_rule(pairing, rule);
        const SymbolId last = unmatched != 0 ? unmatched : final_closer(pairing, rule);
        common = unmatched != 0 ? unmatched : common;
        if (rule->length == 0 || rule->rhs[rule->length - 1] != id)
            note_partner(&others, 0, last);
    }
    return common == others ? common : 0;
}

static void find_pairs(Pairing *pairing)
{
    const Grammar *grammar = pairing->grammar;
    bool changed = true;
    for (int round = 0; round < MOST_ROUNDS && changed; round++) {
        changed = false;
        for (SymbolId id = grammar->token_count; id < grammar->symbol_count; id++) {
            const SymbolId closer = closer_of_rules(pairing, id);
            changed |= closer != pairing->closer_of[id];
            pairing->closer_of[id] = closer;
        }
    }
}

/* A body is what stands before a closing keyword. */
static void find_middles(Arena *arena, Pairing *pairing)
{
    const Grammar *grammar = pairing->grammar;
    bool *is_body = NEW_ARRAY(arena, bool, grammar->symbol_count);
    const Rule *const end = grammar->rules + grammar->rule_count;
    for (const Rule *rule = grammar->rules; rule < end; rule++) {
        for (int i = 1; i < rule->length; i++)
            is_body[rule->rhs[i - 1]] |=
                pairing->pairs[rule->first_item + i + 1] == YYPAIR_CLOSED &&
                is_keyword(pairing, pairing->closer_of[rule->rhs[i]]) &&
                pairing->is_endless[rule->rhs[i - 1]];
    }
    for (const Rule *rule = grammar->rules; rule < end; rule++) {
        bool has_body = false;
        for (int i = rule->length - 1; i >= 0; i--) {
            int *pair = &pairing->pairs[rule->first_item + i + 1];
            if (has_body && *pair == YYPAIR_NONE && is_keyword(pairing, rule->rhs[i]))
                *pair = YYPAIR_MIDDLE;
            has_body |= is_body[rule->rhs[i]];
        }
    }
}

static bool is_operator_rule(const Pairing *pairing, const Rule *rule, int at)
{
    const bool recurs = rule->rhs[0] == rule->lhs || rule->rhs[rule->length - 1] == rule->lhs;
    if (rule->length == 1)
        return is_punctuation(pairing->texts[rule->rhs[0]]);
    return recurs && at == rule->length - 2 && rule->length <= 3;
}

static void assign_roles(Pairing *pairing)
{
    const Grammar *grammar = pairing->grammar;
    int *roles = pairing->roles;
    for (const Rule *rule = grammar->rules; rule < grammar->rules + grammar->rule_count; rule++) {
        for (int i = 0; i < rule->length; i++) {
            const SymbolId token = rule->rhs[i];
            const int pair = pairing->pairs[rule->first_item + i + 1];
            if (!is_token(grammar, token))
                continue;
            if (pair > 0 && (i == 0 || is_punctuation(pairing->texts[token])))
                roles[token] = YYROLE_OPENER;
            else if (is_operator_rule(pairing, rule, i) && roles[token] != YYROLE_OPENER)
                roles[token] = YYROLE_OPERATOR;
        }
    }
    for (ItemId item = 0; item < grammar->item_count; item++) {
        const SymbolId closer = pairing->pairs[item];
        if (closer > 0 && (roles[closer] == YYROLE_OTHER || pairing->closer_of[closer] != 0))
            roles[closer] = YYROLE_CLOSER;
    }
    for (SymbolId id = SYMBOL_UNDEFINED + 1; id < grammar->token_count; id++) {
        if (is_separator(pairing, id))
            roles[id] = YYROLE_SEPARATOR;
    }
}

static const int *order_by_oddness(Arena *arena, const Grammar *grammar, const int *roles)
{
    int *order = NEW_ARRAY(arena, int, grammar->token_count);
    int count = 0;
    for (int oddness = 0; oddness <= YYROLE_ODDNESS(YYROLE_OPENER); oddness++) {
        for (SymbolId id = SYMBOL_UNDEFINED + 1; id < grammar->token_count; id++) {
            if (YYROLE_ODDNESS(roles[id]) == oddness)
                order[count++] = id;
        }
    }
    return order;
}

TokenRoles token_roles(Arena *arena, const Grammar *grammar)
{
    Arena *scratch = arena_child(arena);
    Pairing pairing = {.grammar = grammar,
                       .texts = NEW_ARRAY(arena, const char *, grammar->token_count),
                       .has_pattern = NEW_ARRAY(scratch, bool, grammar->token_count),
                       .is_endless = find_endless(scratch, grammar),
                       .partner = NEW_ARRAY(scratch, int, grammar->token_count),
                       .closer_of = NEW_ARRAY(scratch, int, grammar->symbol_count),
                       .roles = NEW_ARRAY(arena, int, grammar->token_count),
                       .pairs = NEW_ARRAY(arena, int, grammar->item_count)};
    for (int i = 0; i < grammar->lexicon.patterns.count; i++) {
        if (grammar->lexicon.patterns.items[i].token != NO_SYMBOL)
            pairing.has_pattern[grammar->lexicon.patterns.items[i].token] = true;
    }
    for (SymbolId id = 0; id < grammar->token_count; id++)
        pairing.texts[id] = fixed_text(&pairing, id);
    find_partners(scratch, &pairing);
    find_closers(&pairing);
    find_pairs(&pairing);
    find_middles(scratch, &pairing);
    assign_roles(&pairing);
    arena_free(scratch);
    return (TokenRoles){pairing.texts, pairing.roles,
                        order_by_oddness(arena, grammar, pairing.roles), pairing.pairs};
}
