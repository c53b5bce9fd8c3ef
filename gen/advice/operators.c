/* Each operator in a conflict gets the rank that it has in most languages, and each rank a level.
 * The levels that the grammar has stay as they are, and the new ones go in between. */
#include "advice/operators.h"

#include "advice/ranks.h"
#include "advice/written.h"
#include "lr/precedence.h"

#include <stdlib.h>

/* A token that needs a level. */
typedef struct {
    SymbolId token;
    Rank rank;
    int order; /* Within the rank. */
} LevelWish;

typedef struct {
    Arena *arena;
    const ItemGraph *graph;
    const Grammar *grammar;
    SymbolId operand;
    bool *is_operand; /* By symbol: `operand`, and what its unit rules lead to. */
    bool *is_infix;   /* These three by token. */
    Rank *ranks;
    bool *is_wished;
    SymbolId marks[RANK_APPLICATION + 1]; /* By rank: the new token for %prec, or 0. */
    VECTOR(LevelWish) wishes;
    OperatorTable table;
} TableBuilder;

bool is_operator_conflict(const ItemGraph *graph, ConflictSite site)
{
    if (site.conflict.kind != CONFLICT_SHIFT_REDUCE)
        return false;
    const Grammar *grammar = graph->grammar;
    const Rule *rule = &grammar->rules[site.conflict.rule];
    if (rule->length < 2 || is_token(grammar, rule->rhs[rule->length - 1]))
        return false;
    const State *state = &graph->automaton->states[site.state];
    for (int k = 0; k < state->kernel_count; k++) {
        const SymbolRun rest = item_rest(grammar, state->kernel[k]);
        if (item_dot(grammar, state->kernel[k]) == 1 &&
            symbols_start(graph, rest.symbols, rest.count, site.conflict.token) ==
                STARTS_WITH_TOKEN)
            return true;
    }
    return false;
}

static bool *find_operands(Arena *arena, const Grammar *grammar, SymbolId operand)
{
    bool *is_operand = NEW_ARRAY(arena, bool, grammar->symbol_count);
    IntVector pending = {0};
    PUSH(arena, &pending, operand);
    while (pending.count > 0) {
        const SymbolId id = pending.items[--pending.count];
        if (is_token(grammar, id) || is_operand[id])
            continue;
        is_operand[id] = true;
        for (int r = 0; r < grammar->symbols[id].rule_count; r++) {
            const Rule *rule = &grammar->rules[grammar->symbols[id].rules[r]];
            if (rule->length == 1)
                PUSH(arena, &pending, rule->rhs[0]);
        }
    }
    return is_operand;
}

static void rank_operators(TableBuilder *builder)
{
    const Grammar *grammar = builder->grammar;
    for (RuleId id = 0; id < grammar->rule_count; id++) {
        const Rule *rule = &grammar->rules[id];
        if (rule->length < 2 || !builder->is_operand[rule->lhs] ||
            !builder->is_operand[rule->rhs[0]])
            continue;
        const bool is_infix = rule->length > 2 && builder->is_operand[rule->rhs[rule->length - 1]];
        FOR_EACH_BIT(token, first_set(&builder->graph->sets, rule->rhs[1]), grammar->token_words)
        {
            builder->is_infix[token] |= is_infix;
            builder->ranks[token] = RANK_POSTFIX;
        }
    }
    rank_infix_operators(grammar, builder->is_infix, builder->ranks);
}

static void wish_level(TableBuilder *builder, SymbolId token, Rank rank, int order)
{
    if (builder->is_wished[token] || builder->grammar->symbols[token].precedence != 0)
        return;
    builder->is_wished[token] = true;
    PUSH(builder->arena, &builder->wishes, (LevelWish){token, rank, order});
}

/* A level of %precedence cannot say how a row of its infix operator groups. */
static void wish_operator(TableBuilder *builder, SymbolId token)
{
    const Symbol *symbol = &builder->grammar->symbols[token];
    const Rank rank = builder->ranks[token] == RANK_NONE ? RANK_POSTFIX : builder->ranks[token];
    Change *change = &builder->table.change;
    wish_level(builder, token, rank, token);
    if (symbol->associativity != ASSOC_PRECEDENCE || !builder->is_infix[token])
        return;
    for (int i = 0; i < change->levels.count; i++)
        if (change->levels.items[i].anchor == symbol->precedence)
            return;
    PUSH(builder->arena, &change->levels,
         (LevelEdit){rank_associativity(rank), {0}, PLACE_INSTEAD, symbol->precedence});
}

static void wish_prec(TableBuilder *builder, RuleId id, SymbolId token)
{
    const Rule *rules = builder->grammar->rules;
    Change *change = &builder->table.change;
    for (int i = 0; i < change->rules.count; i++) {
        const Rule *edited = &rules[change->rules.items[i].rule];
        if (edited->lhs == rules[id].lhs && edited->alternative == rules[id].alternative)
            return;
    }
    PUSH(builder->arena, &change->rules, (RuleEdit){id, token, {0}});
}

/* The rule gets a level that no real token has. */
static void wish_mark(TableBuilder *builder, RuleId rule, Rank rank)
{
    if (builder->marks[rank] == 0) {
        const char *name = rank == RANK_PREFIX ? "UNARY" : rank == RANK_OPEN ? "LOWEST" : "APPLY";
        builder->marks[rank] =
            change_add_token(builder->arena, &builder->table.change, builder->grammar, name);
        PUSH(builder->arena, &builder->wishes, (LevelWish){builder->marks[rank], rank, 0});
    }
    wish_prec(builder, rule, builder->marks[rank]);
}

/* Inlines the nonterminal that stands for an operator, and those that it is made of. */
static void wish_inlining(TableBuilder *builder, SymbolId symbol)
{
    const Grammar *grammar = builder->grammar;
    IntVector *inlined = &builder->table.change.inlined;
    IntVector pending = {0};
    PUSH(builder->arena, &pending, symbol);
    while (pending.count > 0) {
        const SymbolId id = pending.items[--pending.count];
        int seen = 0;
        while (seen < inlined->count && inlined->items[seen] != id)
            seen++;
        if (is_token(grammar, id))
            wish_operator(builder, id);
        if (is_token(grammar, id) || seen < inlined->count ||
            !(is_group_of_tokens(grammar, id) || can_inline(grammar, id)))
            continue;
        if (!is_group_of_tokens(grammar, id))
            PUSH(builder->arena, inlined, id);
        for (int r = 0; r < grammar->symbols[id].rule_count; r++) {
            const Rule *rule = &grammar->rules[grammar->symbols[id].rules[r]];
            if (rule->length == 1)
                PUSH(builder->arena, &pending, rule->rhs[0]);
        }
    }
}

static void rank_infix_rule(TableBuilder *builder, RuleId id)
{
    const Grammar *grammar = builder->grammar;
    const Rule *rule = &grammar->rules[id];
    const SymbolId sign = rule->rhs[1];
    if (rule->length == 2) {
        wish_mark(builder, id, RANK_APPLICATION);
    } else if (!is_token(grammar, sign)) {
        wish_inlining(builder, sign);
    } else {
        wish_operator(builder, sign);
        if (rule->precedence_symbol != sign && rule_precedence(grammar, id) == 0)
            wish_prec(builder, id, sign);
    }
}

/* As in -e, `unary e` and the cast (type) e. */
static bool is_tight_prefix(const Grammar *grammar, const Rule *rule)
{
    const Symbol *first = &grammar->symbols[rule->rhs[0]];
    if (rule->length == 2)
        return !is_open_prefix(first);
    return rule->length == 4 && first->text != NULL && first->text[0] == '(';
}

static void rank_rule(TableBuilder *builder, RuleId id)
{
    const Grammar *grammar = builder->grammar;
    const Rule *rule = &grammar->rules[id];
    const SymbolId own = rule->precedence_symbol;
    const bool is_infix = builder->is_operand[rule->rhs[0]];
    const Rank rank = is_infix                         ? RANK_UNKNOWN
                      : is_tight_prefix(grammar, rule) ? RANK_PREFIX
                                                       : RANK_OPEN;
    const bool own_is_operator = own != NO_SYMBOL && builder->ranks[own] != RANK_NONE;
    if (rule->has_prec_directive && own_is_operator)
        wish_operator(builder, own);
    else if (rule->has_prec_directive)
        wish_level(builder, own, rank, id);
    else if (is_infix)
        rank_infix_rule(builder, id);
    else if (rule_precedence(grammar, id) != 0 && (!own_is_operator || rank == RANK_OPEN))
        return;
    else if (rank == RANK_OPEN && own != NO_SYMBOL && !own_is_operator)
        wish_level(builder, own, rank, rule->length); /* So ELSE comes after THEN. */
    else
        wish_mark(builder, id, rank);
}

static void gather_conflicts(TableBuilder *builder)
{
    const Automaton *automaton = builder->graph->automaton;
    const Grammar *grammar = builder->grammar;
    bool *has_conflict = NEW_ARRAY(builder->arena, bool, grammar->rule_count);
    for (StateId id = 0; id < automaton->state_count; id++) {
        const State *state = &automaton->states[id];
        for (int i = 0; i < state->conflict_count && state->symbol == builder->operand; i++) {
            const Conflict conflict = state->conflicts[i];
            if (!builder->is_operand[grammar->rules[conflict.rule].lhs] ||
                !is_operator_conflict(builder->graph, (ConflictSite){id, conflict}))
                continue;
            PUSH(builder->arena, &builder->table.conflicts, conflict);
            has_conflict[conflict.rule] = true;
            wish_operator(builder, conflict.token);
        }
    }
    for (RuleId id = 0; id < grammar->rule_count; id++)
        if (has_conflict[id])
            rank_rule(builder, id);
}

/* Beside the levels that operators of the nearest ranks have. */
static LevelEdit place_rank(const TableBuilder *builder, Rank rank)
{
    const Grammar *grammar = builder->grammar;
    const Associativity associativity = rank_associativity(rank);
    int below = 0;
    int lowest = 0;
    for (SymbolId token = 0; token < grammar->token_count; token++) {
        const Symbol *symbol = &grammar->symbols[token];
        const Rank own = builder->ranks[token];
        if (own == RANK_NONE || symbol->precedence == 0)
            continue;
        if (own == rank && rank != RANK_UNKNOWN && symbol->associativity != ASSOC_PRECEDENCE)
            return (LevelEdit){symbol->associativity, {0}, PLACE_WITHIN, symbol->precedence};
        if (own <= rank && symbol->precedence > below)
            below = symbol->precedence;
        if (lowest == 0 || symbol->precedence < lowest)
            lowest = symbol->precedence;
    }
    if (below == 0 && lowest != 0)
        return (LevelEdit){associativity, {0}, PLACE_BEFORE, lowest};
    return (LevelEdit){
        associativity, {0}, PLACE_AFTER, below != 0 ? below : highest_level(grammar)};
}

/* The levels that prefix operators have say where they stand among the others. */
static void rank_declared_prefixes(TableBuilder *builder)
{
    const Grammar *grammar = builder->grammar;
    for (RuleId id = 0; id < grammar->rule_count; id++) {
        const Rule *rule = &grammar->rules[id];
        if (rule->length < 2 || !builder->is_operand[rule->lhs] ||
            builder->is_operand[rule->rhs[0]] || rule->rhs[rule->length - 1] != builder->operand ||
            rule_precedence(grammar, id) == 0 ||
            builder->ranks[rule->precedence_symbol] != RANK_NONE)
            continue;
        builder->ranks[rule->precedence_symbol] =
            is_tight_prefix(grammar, rule) ? RANK_PREFIX : RANK_OPEN;
    }
}

static int compare_wishes(const void *left, const void *right)
{
    const LevelWish *a = left;
    const LevelWish *b = right;
    if (a->rank != b->rank)
        return (int)a->rank - (int)b->rank;
    return a->order != b->order ? a->order - b->order : a->token - b->token;
}

static void make_levels(TableBuilder *builder)
{
    Change *change = &builder->table.change;
    const LevelWish *wishes = builder->wishes.items;
    if (builder->wishes.count > 1)
        qsort(builder->wishes.items, (size_t)builder->wishes.count, sizeof *wishes, compare_wishes);
    LevelEdit place = {0};
    for (int i = 0; i < builder->wishes.count; i++) {
        const Rank rank = wishes[i].rank;
        const bool is_first = i == 0 || wishes[i - 1].rank != rank;
        if (is_first)
            place = place_rank(builder, rank);
        if (is_first || rank == RANK_OPEN)
            PUSH(builder->arena, &change->levels, place);
        LevelEdit *level = &change->levels.items[change->levels.count - 1];
        PUSH(builder->arena, &level->tokens, wishes[i].token);
    }
}

static bool has_one_operator(const Grammar *grammar, const OperatorTable *table)
{
    for (int i = 0; i < table->conflicts.count; i++) {
        const Conflict *conflict = &table->conflicts.items[i];
        if (conflict->token != table->conflicts.items[0].token ||
            grammar->rules[conflict->rule].rhs[1] != conflict->token)
            return false;
    }
    return true;
}

OperatorTable operator_table(Arena *arena, const ItemGraph *graph, SymbolId operand)
{
    const Grammar *grammar = graph->grammar;
    TableBuilder builder = {.arena = arena,
                            .graph = graph,
                            .grammar = grammar,
                            .operand = operand,
                            .is_operand = find_operands(arena, grammar, operand),
                            .is_infix = NEW_ARRAY(arena, bool, grammar->token_count),
                            .ranks = NEW_ARRAY(arena, Rank, grammar->token_count),
                            .is_wished = NEW_ARRAY(arena, bool, grammar->token_count)};
    rank_operators(&builder);
    gather_conflicts(&builder);
    rank_declared_prefixes(&builder);
    make_levels(&builder);
    builder.table.is_one_operator = has_one_operator(grammar, &builder.table);
    return builder.table;
}
