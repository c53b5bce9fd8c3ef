/* A breadth-first search backwards from the conflict, for both sides in step. A side climbs from an
 * item to those that use its nonterminal, until the rest of one can start with the token. The
 * search space is finite, so finding nothing proves that canonical LR(1) lacks the conflict. */
#include "base/interner.h"
#include "counterexample/search.h"

typedef struct {
    StateId state;
    ItemId items[SIDE_COUNT]; /* NO_ITEM once the side has its token. */
    PAD_FOR_TCC
} PrefixPlace;

typedef struct {
    int parent;
    Side side;
    ItemId wrap; /* The item that the side climbed to, or NO_ITEM for a step back. */
} PrefixMove;

typedef struct {
    const ItemGraph *graph;
    SymbolId token;
    Interner places;
    VECTOR(PrefixMove) moves;
    int goal; /* The first node at which both sides have their token, or -1. */
    int steps;
} PrefixSearch;

static PrefixPlace prefix_place(const PrefixSearch *search, int node)
{
    const PrefixPlace *place = search->places.keys.items[node].bytes;
    return *place;
}

static void prefix_visit(PrefixSearch *search, PrefixPlace place, PrefixMove move)
{
    search->steps--;
    if (intern(&search->places, &place, sizeof place) < search->moves.count)
        return;
    if (search->goal < 0 && place.items[SIDE_WINNER] == NO_ITEM &&
        place.items[SIDE_LOSER] == NO_ITEM)
        search->goal = search->moves.count;
    PUSH(search->places.arena, &search->moves, move);
}

static void prefix_climb(PrefixSearch *search, int node, Side side)
{
    const Grammar *grammar = search->graph->grammar;
    PrefixPlace place = prefix_place(search, node);
    const ItemUsers users =
        item_graph_users(search->graph, place.state, item_lhs(grammar, place.items[side]));
    search->steps -= users.count / 4;
    for (int i = 0; i < users.count; i++) {
        const ItemId item = users.advanced[i] - 1;
        const SymbolRun rest = item_rest(grammar, item + 1);
        const Start start = symbols_start(search->graph, rest.symbols, rest.count, search->token);
        const BitWord *lookahead = users.lookaheads + (size_t)i * (size_t)grammar->token_words;
        if (start == STARTS_NEVER ||
            (start == STARTS_IF_FOLLOWED && !bitset_has(lookahead, search->token)))
            continue;
        place.items[side] = start == STARTS_WITH_TOKEN ? NO_ITEM : item;
        prefix_visit(search, place, (PrefixMove){node, side, item});
    }
}

static void prefix_expand(PrefixSearch *search, int node)
{
    PrefixPlace place = prefix_place(search, node);
    for (Side side = 0; side < SIDE_COUNT; side++) {
        if (place.items[side] == NO_ITEM)
            continue;
        if (item_dot(search->graph->grammar, place.items[side]--) == 0) {
            prefix_climb(search, node, side);
            return;
        }
    }
    const IntVector *predecessors = &search->graph->predecessors[place.state];
    for (int i = 0; i < predecessors->count; i++) {
        place.state = predecessors->items[i];
        prefix_visit(search, place, (PrefixMove){node, SIDE_WINNER, NO_ITEM});
    }
}

static void prefix_replay(Arena *arena, const PrefixSearch *search, ReadingPair *pair)
{
    IntVector nodes = {0};
    for (int node = search->goal; node > 0; node = search->moves.items[node].parent)
        PUSH(search->places.arena, &nodes, node);
    PUSH(arena, &pair->path, prefix_place(search, 0).state);
    for (int i = nodes.count - 1; i >= 0; i--) {
        const PrefixMove move = search->moves.items[nodes.items[i]];
        if (move.wrap == NO_ITEM)
            PUSH(arena, &pair->path, prefix_place(search, nodes.items[i]).state);
        else
            reading_wrap(&pair->readings[move.side], move.wrap);
    }
}

static SearchEnd prefix_run(PrefixSearch *search)
{
    for (int node = 0; search->goal < 0; node++) {
        if (node == search->moves.count)
            return SEARCH_EXHAUSTED;
        if (search->steps <= 0)
            return SEARCH_GAVE_UP;
        prefix_expand(search, node);
    }
    return SEARCH_FOUND;
}

ReadingPair search_common_prefix(Arena *arena, const ItemGraph *graph, ConflictSite site,
                                 const ItemId items[SIDE_COUNT], int *steps)
{
    PrefixSearch search = {.graph = graph,
                           .token = site.conflict.token,
                           .places = {.arena = arena_child(arena)},
                           .goal = -1,
                           .steps = *steps};
    PrefixPlace start = {site.state, {NO_ITEM, NO_ITEM}};
    for (Side side = 0; side < SIDE_COUNT; side++)
        if (items[side] != NO_ITEM && graph->grammar->items[items[side]].next == NO_SYMBOL)
            start.items[side] = items[side];
    prefix_visit(&search, start, (PrefixMove){0});

    ReadingPair pair = {.end = prefix_run(&search)};
    if (pair.end == SEARCH_FOUND) {
        for (Side side = 0; side < SIDE_COUNT; side++)
            if (items[side] != NO_ITEM)
                pair.readings[side] = reading_start(arena, graph, items[side]);
        prefix_replay(arena, &search, &pair);
        for (Side side = 0; side < SIDE_COUNT; side++)
            if (items[side] != NO_ITEM)
                reading_reveal(&pair.readings[side], search.token);
    }
    *steps = search.steps;
    arena_free(search.places.arena);
    return pair;
}
