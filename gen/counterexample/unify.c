/* The search for a unifying counterexample, after Isradisaikul and Myers, "Finding Counterexamples
 * from Parsing Conflicts" (2015): two parses grow outwards from the conflict, cheapest first, until
 * they derive the same symbols from the same nonterminal.
 *
 * Here a side is just its outermost item and the open symbols that it has yet to match, so that
 * parses which differ only in what is already matched are searched once. While both sides have open
 * symbols, the first ones are expanded until they match. A side that runs out climbs to an item
 * that uses its nonterminal, and both step back over the stack as far as that needs. */
#include "base/digraph.h"
#include "counterexample/search.h"
#include "counterexample/stacks.h"

#include <stdlib.h>

/* Short sentences first. Chains of unit rules are nearly free, as expression grammars are full of
 * them, and taking apart a symbol that both sides agree on is seldom needed. */
enum { COST_SYMBOL = 4, COST_UNIT_RULE = 1, COST_RULE = 3, COST_IMBALANCE = 4, COST_DETOUR = 16 };
/* Without an ambiguity, the example is a pair of parses that agree for at most this many symbols.
 */
enum { MOST_AGREEMENT_SHOWN = 4 };

typedef struct {
    StateSetId states; /* Where the stack may be, at the dots of both items. */
    int has_token;     /* The conflict's token is matched. An int, to be hashed without padding. */
    ItemId items[SIDE_COUNT];
    int open_counts[SIDE_COUNT];
    SymbolId open[]; /* Those of the first side, then those of the second. */
} ParsePair;

typedef enum { UNIFY_START, UNIFY_WRAP, UNIFY_EXPAND, UNIFY_VANISH, UNIFY_MATCH } UnifyMoveKind;

typedef struct {
    UnifyMoveKind kind;
    Side side;
    int operand; /* The item to start from or climb to, or the rule to expand by. */
} UnifyMove;

typedef struct {
    int parent;
    UnifyMove move;
    int cost;
    int stepped_back;
    int matched; /* Symbols matched, or -1 after a detour. */
    int next_in_queue;
} UnifyNode;

/* A pair being put together: each side's open symbols are two runs. */
typedef struct {
    StateSetId states;
    bool has_token;
    ItemId items[SIDE_COUNT];
    SymbolRun runs[SIDE_COUNT][2];
    UnifyNode node;
} UnifyDraft;

typedef struct {
    Arena *arena;
    const ItemGraph *graph;
    const Grammar *grammar;
    ConflictSite site;
    int *steps;
    StateSets sets;

    Interner pairs;
    VECTOR(UnifyNode) nodes;
    IntVector queue; /* By estimated cost: the latest node, or -1. */
    int cheapest;
    int longest_agreement; /* A node, or -1. */

    IntVector key;
    BitWord *firsts[SIDE_COUNT];
} UnifySearch;

static const ParsePair *parse_pair(const UnifySearch *search, int node)
{
    return search->pairs.keys.items[node].bytes;
}

static SymbolRun open_symbols(const ParsePair *pair, Side side)
{
    const int skipped = side == SIDE_WINNER ? 0 : pair->open_counts[SIDE_WINNER];
    return (SymbolRun){pair->open + skipped, pair->open_counts[side]};
}

/* Finds the tokens that the symbols can start with, and tells whether they can all vanish. */
static bool find_first_tokens(const UnifySearch *search, SymbolRun run, BitWord *tokens)
{
    const Grammar *grammar = search->grammar;
    set_clear(tokens, grammar->token_words);
    for (int i = 0; i < run.count; i++) {
        bitset_union(tokens, first_set(&search->graph->sets, run.symbols[i]), grammar->token_words);
        if (!grammar->symbols[run.symbols[i]].nullable)
            return false;
    }
    return true;
}

static bool may_unify(const UnifySearch *search, const ParsePair *pair)
{
    for (Side side = 0; side < SIDE_COUNT; side++) {
        const SymbolRun open = open_symbols(pair, side);
        if (pair->has_token) {
            if (find_first_tokens(search, open, search->firsts[side]))
                return true;
        } else if (symbols_start(search->graph, open.symbols, open.count,
                                 search->site.conflict.token) == STARTS_NEVER) {
            return false;
        }
    }
    return !pair->has_token ||
           bitset_intersects(search->firsts[SIDE_WINNER], search->firsts[SIDE_LOSER],
                             search->grammar->token_words);
}

static int estimate_remaining_cost(const Grammar *grammar, const ParsePair *pair)
{
    int solid[SIDE_COUNT] = {0, 0};
    int dots[SIDE_COUNT];
    int nullable = 0;
    for (Side side = 0; side < SIDE_COUNT; side++) {
        const SymbolRun open = open_symbols(pair, side);
        for (int i = 0; i < open.count; i++)
            solid[side] += !grammar->symbols[open.symbols[i]].nullable;
        nullable += open.count - solid[side];
        dots[side] = item_dot(grammar, pair->items[side]);
    }
    const int ahead = solid[0] > solid[1] ? solid[0] : solid[1];
    const int behind = dots[0] > dots[1] ? dots[0] : dots[1];
    const int imbalance = abs(solid[0] - solid[1]) + abs(dots[0] - dots[1]);
    return COST_SYMBOL * (ahead + behind) + COST_IMBALANCE * imbalance + nullable;
}

static const ParsePair *encode_draft(UnifySearch *search, const UnifyDraft *draft)
{
    IntVector *key = &search->key;
    key->count = 0;
    PUSH(search->arena, key, draft->states);
    PUSH(search->arena, key, draft->has_token);
    for (Side side = 0; side < SIDE_COUNT; side++)
        PUSH(search->arena, key, draft->items[side]);
    for (Side side = 0; side < SIDE_COUNT; side++)
        PUSH(search->arena, key, draft->runs[side][0].count + draft->runs[side][1].count);
    for (Side side = 0; side < SIDE_COUNT; side++)
        for (int run = 0; run < 2; run++)
            for (int i = 0; i < draft->runs[side][run].count; i++)
                PUSH(search->arena, key, draft->runs[side][run].symbols[i]);
    *search->steps -= 1 + key->count / 16 + search->grammar->token_words / 32;
    return (const ParsePair *)key->items;
}

static void unify_visit(UnifySearch *search, UnifyDraft *draft)
{
    const ParsePair *pair = encode_draft(search, draft);
    if (!may_unify(search, pair) ||
        intern_ints(&search->pairs, search->key.items, search->key.count) < search->nodes.count)
        return;
    const int estimate = draft->node.cost + estimate_remaining_cost(search->grammar, pair);
    while (search->queue.count <= estimate)
        PUSH(search->arena, &search->queue, -1);
    draft->node.next_in_queue = search->queue.items[estimate];
    search->queue.items[estimate] = search->nodes.count;
    if (estimate < search->cheapest)
        search->cheapest = estimate;
    PUSH(search->arena, &search->nodes, draft->node);
}

static UnifyDraft unify_draft(const UnifySearch *search, int parent)
{
    const ParsePair *pair = parse_pair(search, parent);
    UnifyDraft draft = {
        .states = pair->states, .has_token = pair->has_token, .node = search->nodes.items[parent]};
    draft.node.parent = parent;
    for (Side side = 0; side < SIDE_COUNT; side++) {
        draft.items[side] = pair->items[side];
        draft.runs[side][1] = open_symbols(pair, side);
    }
    return draft;
}

static void drop_first_open(UnifyDraft *draft, Side side)
{
    draft->runs[side][1].symbols++;
    draft->runs[side][1].count--;
}

static int rule_cost(const Grammar *grammar, RuleId rule)
{
    return grammar->rules[rule].length == 1 ? COST_UNIT_RULE : COST_RULE;
}

/* Steps back over the stack until one of the items has its dot in front. */
static void unify_step_back(UnifySearch *search, UnifyDraft *draft)
{
    while (item_dot(search->grammar, draft->items[SIDE_WINNER]) > 0 &&
           item_dot(search->grammar, draft->items[SIDE_LOSER]) > 0) {
        draft->states = state_set_before(&search->sets, draft->states);
        draft->items[SIDE_WINNER]--;
        draft->items[SIDE_LOSER]--;
        draft->node.stepped_back++;
        draft->node.cost += COST_SYMBOL;
    }
}

static void unify_wrap(UnifySearch *search, int node, Side side)
{
    const Grammar *grammar = search->grammar;
    const UnifyDraft base = unify_draft(search, node);
    const SetUserList users =
        state_set_users(&search->sets, base.states, item_lhs(grammar, base.items[side]));
    for (int i = users.count - 1; i >= 0; i--) {
        const ItemId item = users.items[i].item;
        UnifyDraft draft = base;
        draft.states = users.items[i].states;
        draft.items[side] = item;
        draft.runs[side][0] = base.runs[side][1];
        draft.runs[side][1] = item_rest(grammar, item + 1);
        draft.node.move = (UnifyMove){UNIFY_WRAP, side, item};
        draft.node.cost += rule_cost(grammar, grammar->items[item].rule);
        unify_step_back(search, &draft);
        unify_visit(search, &draft);
    }
}

static void unify_vanish(UnifySearch *search, int node, Side side)
{
    UnifyDraft draft = unify_draft(search, node);
    if (!search->grammar->symbols[draft.runs[side][1].symbols[0]].nullable)
        return;
    drop_first_open(&draft, side);
    draft.node.move = (UnifyMove){UNIFY_VANISH, side, 0};
    draft.node.cost += COST_UNIT_RULE;
    unify_visit(search, &draft);
}

static void unify_expand(UnifySearch *search, int node, Side side, bool is_detour)
{
    const Grammar *grammar = search->grammar;
    UnifyDraft base = unify_draft(search, node);
    const Symbol *symbol = &grammar->symbols[base.runs[side][1].symbols[0]];
    drop_first_open(&base, side);
    if (is_detour) {
        base.node.cost += COST_DETOUR;
        base.node.matched = -1;
    }
    for (int i = symbol->rule_count - 1; i >= 0; i--) {
        const RuleId rule = symbol->rules[i];
        if (grammar->rules[rule].length == 0)
            continue;
        UnifyDraft draft = base;
        draft.runs[side][0] = item_rest(grammar, grammar->rules[rule].first_item);
        draft.node.move = (UnifyMove){UNIFY_EXPAND, side, rule};
        draft.node.cost += rule_cost(grammar, rule);
        unify_visit(search, &draft);
    }
}

static int unify_node_size(const UnifySearch *search, int node)
{
    const ParsePair *pair = parse_pair(search, node);
    return 2 * search->nodes.items[node].stepped_back + pair->open_counts[SIDE_WINNER] +
           pair->open_counts[SIDE_LOSER];
}

/* A longer agreement shows better why lookahead falls short, if it needs few more symbols. */
static void note_agreement(UnifySearch *search, int node)
{
    const int best = search->longest_agreement;
    const int matched = search->nodes.items[node].matched;
    if (matched < 0 || matched >= MOST_AGREEMENT_SHOWN)
        return;
    if (best < 0 || unify_node_size(search, node) - unify_node_size(search, best) <
                        AGREEMENT_WORTH * (matched - search->nodes.items[best].matched))
        search->longest_agreement = node;
}

static void unify_match(UnifySearch *search, int node)
{
    UnifyDraft draft = unify_draft(search, node);
    note_agreement(search, node);
    drop_first_open(&draft, SIDE_WINNER);
    drop_first_open(&draft, SIDE_LOSER);
    draft.has_token = true;
    draft.node.move = (UnifyMove){UNIFY_MATCH, SIDE_WINNER, 0};
    draft.node.cost += COST_SYMBOL;
    draft.node.matched += draft.node.matched >= 0;
    unify_visit(search, &draft);
}

/* False only if `outer` cannot derive a string that starts with `inner`; both are nonterminals. */
static bool may_start_with(const UnifySearch *search, SymbolId outer, SymbolId inner)
{
    const BitWord *wide = first_set(&search->graph->sets, outer);
    const BitWord *narrow = first_set(&search->graph->sets, inner);
    for (int i = 0; i < search->grammar->token_words; i++)
        if ((narrow[i] & ~wide[i]) != 0)
            return false;
    return true;
}

/* Both sides have open symbols. One of the first two must vanish, or be expanded until it starts
 * with the other, or both must be expanded, in which case the order is of no account. */
static void unify_heads(UnifySearch *search, int node)
{
    const Grammar *grammar = search->grammar;
    const ParsePair *pair = parse_pair(search, node);
    const SymbolId first = open_symbols(pair, SIDE_WINNER).symbols[0];
    const SymbolId second = open_symbols(pair, SIDE_LOSER).symbols[0];
    const bool can_match = first == second && (pair->has_token || is_token(grammar, first));
    bool expands_first = !is_token(grammar, first);
    bool expands_second = !is_token(grammar, second);
    if (expands_first && expands_second) {
        expands_second =
            pair->has_token && first != second && may_start_with(search, second, first);
        expands_first = !expands_second || may_start_with(search, first, second);
    }
    if (expands_first)
        unify_expand(search, node, SIDE_WINNER, can_match);
    if (expands_second)
        unify_expand(search, node, SIDE_LOSER, false);
    unify_vanish(search, node, SIDE_WINNER);
    unify_vanish(search, node, SIDE_LOSER);
    if (can_match)
        unify_match(search, node);
}

static bool can_wrap(const UnifySearch *search, const ParsePair *pair, Side side)
{
    return item_dot(search->grammar, pair->items[side]) == 0;
}

static void unify_successors(UnifySearch *search, int node)
{
    const ParsePair *pair = parse_pair(search, node);
    if (pair->open_counts[SIDE_WINNER] > 0 && pair->open_counts[SIDE_LOSER] > 0) {
        unify_heads(search, node);
        return;
    }
    for (Side side = 0; side < SIDE_COUNT; side++) {
        const Side other = side == SIDE_WINNER ? SIDE_LOSER : SIDE_WINNER;
        const SymbolRun open = open_symbols(pair, side);
        if (can_wrap(search, pair, side) && (open.count == 0 || !can_wrap(search, pair, other)))
            unify_wrap(search, node, side);
        if (open.count > 0 && pair->has_token && find_first_tokens(search, open, search->firsts[0]))
            unify_vanish(search, node, side);
    }
}

static bool is_unified(const UnifySearch *search, const ParsePair *pair)
{
    return pair->has_token && pair->open_counts[SIDE_WINNER] + pair->open_counts[SIDE_LOSER] == 0 &&
           can_wrap(search, pair, SIDE_WINNER) && can_wrap(search, pair, SIDE_LOSER) &&
           item_lhs(search->grammar, pair->items[SIDE_WINNER]) ==
               item_lhs(search->grammar, pair->items[SIDE_LOSER]);
}

static void unify_start(UnifySearch *search, ItemId winner)
{
    const ItemId loser = conflict_item(search->graph, search->site, SIDE_LOSER);
    UnifyDraft draft = {.states = state_set_of(&search->sets, search->site.state),
                        .items = {winner, loser},
                        .runs = {{item_rest(search->grammar, winner)}},
                        .node = {.parent = -1, .move = {UNIFY_START, SIDE_WINNER, winner}}};
    unify_step_back(search, &draft);
    unify_visit(search, &draft);
}

static SearchEnd unify_run(UnifySearch *search, int *goal)
{
    const ConflictSite site = search->site;
    if (site.conflict.kind == CONFLICT_REDUCE_REDUCE) {
        unify_start(search, conflict_item(search->graph, site, SIDE_WINNER));
    } else {
        const ItemUsers shifting = item_graph_users(search->graph, site.state, site.conflict.token);
        for (int i = shifting.count - 1; i >= 0; i--)
            unify_start(search, shifting.advanced[i] - 1);
    }
    while (search->cheapest < search->queue.count) {
        *goal = search->queue.items[search->cheapest];
        if (*goal < 0) {
            search->cheapest++;
            continue;
        }
        if (is_unified(search, parse_pair(search, *goal)))
            return SEARCH_FOUND;
        if (*search->steps <= 0)
            return SEARCH_GAVE_UP;
        search->queue.items[search->cheapest] = search->nodes.items[*goal].next_in_queue;
        unify_successors(search, *goal);
    }
    return SEARCH_EXHAUSTED;
}

static void replay_move(Arena *arena, const UnifySearch *search, UnifyMove move, Reading *readings)
{
    const ItemGraph *graph = search->graph;
    switch (move.kind) {
    case UNIFY_START:
        readings[SIDE_WINNER] = reading_start(arena, graph, move.operand);
        readings[SIDE_LOSER] =
            reading_start(arena, graph, conflict_item(graph, search->site, SIDE_LOSER));
        break;
    case UNIFY_WRAP:
        reading_wrap(&readings[move.side], move.operand);
        break;
    case UNIFY_EXPAND:
        reading_expand(&readings[move.side], move.operand);
        break;
    case UNIFY_VANISH:
        reading_vanish(&readings[move.side]);
        break;
    case UNIFY_MATCH:
        reading_close_leaf(&readings[SIDE_WINNER]);
        reading_close_leaf(&readings[SIDE_LOSER]);
        break;
    }
}

static void unify_replay(Arena *arena, const UnifySearch *search, int goal, ReadingPair *pair)
{
    IntVector nodes = {0};
    for (int node = goal; node >= 0; node = search->nodes.items[node].parent)
        PUSH(search->arena, &nodes, node);
    for (int i = nodes.count - 1; i >= 0; i--)
        replay_move(arena, search, search->nodes.items[nodes.items[i]].move, pair->readings);

    const int length = search->nodes.items[goal].stepped_back;
    const FlatTree flat =
        flatten_derivation(search->arena, search->grammar, pair->readings[SIDE_LOSER].root);
    const StateId bottom = state_set_nearest(&search->sets, parse_pair(search, goal)->states);
    for (int i = 0; i <= length; i++)
        PUSH(arena, &pair->path, bottom);
    for (int i = length; i > 0; i--)
        pair->path.items[i - 1] =
            item_graph_move(search->graph, pair->path.items[i], flat.symbols.items[flat.dot - i]);
}

ReadingPair search_ambiguity(Arena *arena, const ItemGraph *graph, ConflictSite site, int *steps)
{
    Arena *scratch = arena_child(arena);
    const int words = graph->grammar->token_words;
    UnifySearch search = {
        .arena = scratch,
        .graph = graph,
        .grammar = graph->grammar,
        .site = site,
        .steps = steps,
        .sets = state_sets_new(scratch, graph, steps),
        .pairs = {.arena = scratch},
        .longest_agreement = -1,
        .firsts = {bitset_new(scratch, words), bitset_new(scratch, words)},
    };
    int goal = -1;
    ReadingPair pair = {.end = unify_run(&search, &goal)};
    if (pair.end != SEARCH_FOUND)
        goal = search.longest_agreement;
    if (goal >= 0)
        unify_replay(arena, &search, goal, &pair);
    arena_free(scratch);
    return pair;
}
