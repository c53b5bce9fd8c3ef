/* Carries what is known of items over to states, and lays out names and hints as arrays. */
#include "diagnosis/facts.h"

#include "base/interner.h"
#include "grammar/sets.h"

#include <string.h>

enum { LONGEST_EXAMPLE = 16, EXAMPLE_ROUNDS = 32 };

/* Finds the outermost described nonterminals that can begin at a state. */
typedef struct {
    Arena *arena;
    const Grammar *grammar;
    GrammarSets sets;
    const int *name_of; /* By nonterminal: the index of its description, or 0. */
    int *visitor;       /* By symbol: the last state that came to it, plus one. */
    IntVector waiting;
} PhraseFinder;

static const char *layout_name(const Grammar *grammar, SymbolId id)
{
    const Indentation *tokens = &grammar->lexicon.indentation;
    if (!has_indentation(grammar) || grammar->symbols[id].name[0] == '"')
        return NULL;
    if (id == tokens->indent || id == tokens->dedent)
        return id == tokens->indent ? "indentation" : "end of block";
    return id == tokens->newline ? "end of line" : NULL;
}

/* NULL for a token that goes by its text. */
static const char *token_name(const Grammar *grammar, SymbolId id, const char *text)
{
    const Symbol *token = &grammar->symbols[id];
    if (token->description != NULL)
        return token->description;
    if (layout_name(grammar, id) != NULL)
        return layout_name(grammar, id);
    if (text != NULL && token->name[0] == '\'' && strcmp(text, "\n") == 0)
        return "end of line";
    if (token->name[0] == '$' || id == SYMBOL_ERROR)
        return id == SYMBOL_END ? "end of file" : "invalid token";
    if (text != NULL && strcmp(text, "\n") != 0)
        return NULL;
    return token->name[0] == '"' ? token->literal : token->name;
}

/* The token's own rules must agree, so that an optional suffix is no closer. */
static int pair_of_state(const State *state, const int *pairs)
{
    int common = pairs[state->kernel[0]];
    for (int i = 1; i < state->kernel_count; i++) {
        const int pair = pairs[state->kernel[i]];
        if (pair == YYPAIR_CLOSED || common == YYPAIR_CLOSED)
            common = YYPAIR_CLOSED;
        else if (pair <= YYPAIR_NONE && common != YYPAIR_MIDDLE)
            common = pair;
    }
    return common;
}

static int dot_of_state(const Grammar *grammar, const State *state)
{
    int least = grammar->item_count;
    for (int i = 0; i < state->kernel_count; i++) {
        const ItemId item = state->kernel[i];
        const int dot = item - grammar->rules[grammar->items[item].rule].first_item;
        least = dot < least ? dot : least;
    }
    return least;
}

static void visit_from(PhraseFinder *finder, StateId state, ItemId item)
{
    const Grammar *grammar = finder->grammar;
    for (; grammar->items[item].next != NO_SYMBOL; item++) {
        const SymbolId symbol = grammar->items[item].next;
        if (finder->visitor[symbol] != state + 1)
            PUSH(finder->arena, &finder->waiting, symbol);
        finder->visitor[symbol] = state + 1;
        if (!grammar->symbols[symbol].nullable)
            break;
    }
}

static IntVector find_phrases(PhraseFinder *finder, const State *state, StateId id)
{
    const Grammar *grammar = finder->grammar;
    IntVector list = {0};
    finder->waiting.count = 0;
    for (int i = 0; i < state->kernel_count; i++)
        visit_from(finder, id, state->kernel[i]);
    for (int i = 0; i < finder->waiting.count; i++) {
        const SymbolId symbol = finder->waiting.items[i];
        const Symbol *phrase = &grammar->symbols[symbol];
        for (int j = 0; j < phrase->rule_count && finder->name_of[symbol] == 0; j++)
            visit_from(finder, id, grammar->rules[phrase->rules[j]].first_item);
        if (finder->name_of[symbol] == 0)
            continue;
        FOR_EACH_BIT(token, first_set(&finder->sets, symbol), grammar->token_words)
        {
            if (token <= SYMBOL_UNDEFINED)
                continue;
            PUSH(finder->arena, &list, token);
            PUSH(finder->arena, &list, finder->name_of[symbol]);
        }
    }
    PUSH(finder->arena, &list, 0);
    return list;
}

/* States with the same list share it. */
static void lay_out_phrases(Arena *arena, const Automaton *automaton, const int *name_of,
                            Facts *facts)
{
    const Grammar *grammar = automaton->grammar;
    int *phrases_of = NEW_ARRAY(arena, int, automaton->state_count);
    IntVector phrases = {0};
    PUSH(arena, &phrases, 0);
    if (facts->name_count > grammar->token_count) {
        Arena *scratch = arena_child(arena);
        PhraseFinder finder = {.arena = scratch,
                               .grammar = grammar,
                               .sets = grammar_sets(scratch, grammar),
                               .name_of = name_of,
                               .visitor = NEW_ARRAY(scratch, int, grammar->symbol_count)};
        Interner lists = {.arena = scratch};
        int *starts = NEW_ARRAY(scratch, int, automaton->state_count);
        for (StateId id = 0; id < automaton->state_count; id++) {
            const IntVector list = find_phrases(&finder, &automaton->states[id], id);
            const int number = intern_ints(&lists, list.items, list.count);
            if (starts[number] == 0) {
                starts[number] = phrases.count;
                for (int i = 0; i < list.count; i++)
                    PUSH(arena, &phrases, list.items[i]);
            }
            phrases_of[id] = starts[number];
        }
        arena_free(scratch);
    }
    facts->tables.yyphrases_of = phrases_of;
    facts->tables.yyphrases = phrases.items;
    facts->phrases_length = phrases.count;
}

static void lay_out_names(Arena *arena, const Automaton *automaton, Facts *facts)
{
    const Grammar *grammar = automaton->grammar;
    int *name_of = NEW_ARRAY(arena, int, grammar->symbol_count);
    const char **names = NEW_ARRAY(arena, const char *, grammar->symbol_count);
    for (SymbolId id = 0; id < grammar->symbol_count; id++) {
        const Symbol *symbol = &grammar->symbols[id];
        if (is_token(grammar, id)) {
            names[facts->name_count++] = token_name(grammar, id, facts->tables.yytexts[id]);
        } else if (symbol->description != NULL) {
            name_of[id] = facts->name_count;
            names[facts->name_count++] = symbol->description;
        }
    }
    facts->tables.yynames = names;
    lay_out_phrases(arena, automaton, name_of, facts);
}

/* Tells whether the rule gives its left side a shorter example. */
static bool shorten_example(Arena *arena, const Rule *rule, IntVector *examples)
{
    int length = 0;
    for (int i = 0; i < rule->length && length <= LONGEST_EXAMPLE; i++)
        length += examples[rule->rhs[i]].count;
    if (length >= examples[rule->lhs].count)
        return false;
    IntVector example = {0};
    for (int i = 0; i < rule->length; i++) {
        for (int j = 0; examples[rule->rhs[i]].items != NULL && j < examples[rule->rhs[i]].count;
             j++)
            PUSH(arena, &example, examples[rule->rhs[i]].items[j]);
    }
    examples[rule->lhs] = example;
    return true;
}

static void lay_out_examples(Arena *arena, const Grammar *grammar, Facts *facts)
{
    IntVector *examples = NEW_ARRAY(arena, IntVector, grammar->symbol_count);
    int *examples_of = NEW_ARRAY(arena, int, grammar->symbol_count);
    IntVector all = {0};
    for (SymbolId id = 0; id < grammar->symbol_count; id++) {
        if (id > SYMBOL_UNDEFINED && is_token(grammar, id))
            PUSH(arena, &examples[id], id);
        else
            examples[id].count = LONGEST_EXAMPLE + 1;
    }
    bool changed = true;
    for (int round = 0; round < EXAMPLE_ROUNDS && changed; round++) {
        changed = false;
        for (int i = 0; i < grammar->rule_count; i++) {
            const RuleId id = round % 2 == 0 ? grammar->rule_count - 1 - i : i;
            changed |= shorten_example(arena, &grammar->rules[id], examples);
        }
    }
    PUSH(arena, &all, -1);
    for (SymbolId id = 0; id < grammar->symbol_count; id++) {
        if (examples[id].count > LONGEST_EXAMPLE)
            continue;
        examples_of[id] = all.count;
        for (int i = 0; i <= examples[id].count; i++)
            PUSH(arena, &all, i < examples[id].count ? examples[id].items[i] : 0);
    }
    facts->tables.yyexamples_of = examples_of;
    facts->tables.yyexamples = all.items;
    facts->examples_length = all.count;
}

static void lay_out_hints(Arena *arena, const Grammar *grammar, Facts *facts)
{
    const char **texts = NEW_ARRAY(arena, const char *, grammar->hint_count + 1);
    IntVector hints = {0};
    for (int i = 0; i < grammar->hint_count; i++) {
        const Hint *hint = &grammar->hints[i];
        texts[i] = hint->text;
        for (int j = 0; j <= hint->length; j++) {
            if (j == hint->dot)
                PUSH(arena, &hints, -1);
            PUSH(arena, &hints, j < hint->length ? hint->symbols[j] : -1);
        }
    }
    PUSH(arena, &hints, -1); /* C has no empty arrays. */
    facts->tables.yyhints = hints.items;
    facts->tables.yyhint_texts = texts;
    facts->hints_length = hints.count;
}

Facts diagnosis_facts(Arena *arena, const Automaton *automaton)
{
    const Grammar *grammar = automaton->grammar;
    const TokenRoles roles = token_roles(arena, grammar);
    int *symbols = NEW_ARRAY(arena, int, automaton->state_count);
    int *pairs = NEW_ARRAY(arena, int, automaton->state_count);
    int *dots = NEW_ARRAY(arena, int, automaton->state_count);
    for (StateId id = 1; id < automaton->state_count; id++) {
        const State *state = &automaton->states[id];
        symbols[id] = state->symbol;
        pairs[id] =
            is_token(grammar, state->symbol) ? pair_of_state(state, roles.pairs) : YYPAIR_NONE;
        dots[id] = dot_of_state(grammar, state);
    }
    Facts facts = {
        .tables = {.yytexts = roles.texts, .yysymbols = symbols, .yypairs = pairs, .yydots = dots},
        .tokens = roles};
    lay_out_names(arena, automaton, &facts);
    lay_out_examples(arena, grammar, &facts);
    lay_out_hints(arena, grammar, &facts);
    return facts;
}
