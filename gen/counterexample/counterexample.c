/* First the cause: is there one prefix after which the token follows both actions? If so, look for
 * an ambiguity. The trees found are continued up to $accept, and then cut back to where they
 * differ. */
#include "counterexample/counterexample.h"

#include "base/interner.h"
#include "counterexample/search.h"

/* The search for a prefix is cheap and decides more, so it may run on after the steps are gone. */
enum { LEAST_PREFIX_STEPS = 20000 };

static ReadingPair search_sides(Arena *arena, const ItemGraph *graph, ConflictSite site,
                                bool winner, bool loser, int *steps)
{
    const ItemId items[] = {winner ? conflict_item(graph, site, SIDE_WINNER) : NO_ITEM,
                            loser ? conflict_item(graph, site, SIDE_LOSER) : NO_ITEM};
    const int allowed = *steps > LEAST_PREFIX_STEPS ? *steps : LEAST_PREFIX_STEPS;
    int left = allowed;
    const ReadingPair pair = search_common_prefix(arena, graph, site, items, &left);
    *steps -= allowed - left;
    return pair;
}

/* Fills `by_side` with the searches that have each side's reading, if they found one. */
static ConflictCause search_cause(Arena *arena, const ItemGraph *graph, ConflictSite site,
                                  ReadingPair *by_side, int *steps)
{
    if (graph->distance[site.state] < 0)
        return CAUSE_UNREACHABLE;
    const ReadingPair both = search_sides(arena, graph, site, true, true, steps);
    if (both.end == SEARCH_FOUND) {
        by_side[SIDE_WINNER] = by_side[SIDE_LOSER] = both;
        return CAUSE_GRAMMAR;
    }
    by_side[SIDE_WINNER] = search_sides(arena, graph, site, true, false, steps);
    by_side[SIDE_LOSER] = search_sides(arena, graph, site, false, true, steps);
    if (by_side[SIDE_WINNER].end == SEARCH_EXHAUSTED || by_side[SIDE_LOSER].end == SEARCH_EXHAUSTED)
        return CAUSE_NO_CONTEXT;
    const bool has_both =
        by_side[SIDE_WINNER].end == SEARCH_FOUND && by_side[SIDE_LOSER].end == SEARCH_FOUND;
    return has_both && both.end == SEARCH_EXHAUSTED ? CAUSE_MERGING : CAUSE_UNKNOWN;
}

ConflictCause find_conflict_cause(Arena *arena, const ItemGraph *graph, ConflictSite site,
                                  int *steps)
{
    Arena *scratch = arena_child(arena);
    ReadingPair by_side[SIDE_COUNT] = {0};
    const ConflictCause cause = search_cause(scratch, graph, site, by_side, steps);
    arena_free(scratch);
    return cause;
}

/* Looks for any state in which the token can follow a side's reduction. */
static ReadingPair search_elsewhere(Arena *arena, const ItemGraph *graph, ConflictSite site,
                                    Side side, int *steps)
{
    const ItemId item = conflict_item(graph, site, side);
    const Item reduced = graph->grammar->items[item];
    const SymbolId lhs = item_lhs(graph->grammar, item);
    ReadingPair pair = {.end = SEARCH_EXHAUSTED};
    if (!bitset_has(follow_set(&graph->sets, lhs), site.conflict.token))
        return pair;
    *steps -= graph->automaton->state_count / 8;
    for (site.state = 0; site.state<graph->automaton->state_count && * steps> 0; site.state++) {
        const State *state = &graph->automaton->states[site.state];
        for (int i = 0; i < state->reduction_count; i++)
            if (state->reductions[i].rule == reduced.rule && graph->distance[site.state] >= 0)
                pair = search_sides(arena, graph, site, side == SIDE_WINNER, side == SIDE_LOSER,
                                    steps);
        if (pair.end == SEARCH_FOUND)
            break;
    }
    return pair;
}

/* A tree without a partner is cut back to its smallest part that has the token. */
static const Derivation *narrow_alone(Arena *arena, const Grammar *grammar, const Derivation *whole)
{
    const FlatTree flat = flatten_derivation(arena, grammar, whole);
    const Phrase *phrase = flat.phrases.items;
    while (!phrase->holds_dot || phrase->end <= flat.dot)
        phrase++;
    return phrase->node;
}

static const Derivation *finish_side(Arena *arena, ReadingPair *pair, Side side)
{
    if (pair->path.count == 0)
        return NULL;
    Reading *reading = &pair->readings[side];
    IntVector path = {0};
    StateId state = 0;
    for (int i = 0; i < pair->path.count || state != 0; i++) {
        state = i < pair->path.count ? pair->path.items[i]
                                     : reading->graph->predecessors[state].items[0];
        PUSH(arena, &path, state);
    }
    reading_finish(reading, &path);
    return reading->root;
}

/* Whether the node adds only leaves to the child that holds the conflict, none of them vanishing.
 */
static bool is_plain_context(const Grammar *grammar, const Derivation *node)
{
    if (node->toward_dot == NULL)
        return false;
    for (int i = 0; i < grammar->rules[node->rule].length; i++) {
        const Derivation *child = &node->children[i];
        if (child != node->toward_dot && (child->rule != NO_RULE || child->vanishes))
            return false;
    }
    return true;
}

static int symbols_after_conflict_child(const Grammar *grammar, const Derivation *node)
{
    return grammar->rules[node->rule].length - 1 - (int)(node->toward_dot - node->children);
}

/* Drops the outer rules that the trees share, as long as both still hold `kept` symbols after the
 * dot. `after` has the numbers of those. */
static void drop_shared_context(const Grammar *grammar, const Derivation **trees, int *after,
                                int kept)
{
    for (;;) {
        const Derivation *first = trees[SIDE_WINNER];
        const Derivation *second = trees[SIDE_LOSER];
        if (first->rule != second->rule || !is_plain_context(grammar, first) ||
            !is_plain_context(grammar, second))
            return;
        const int dropped = symbols_after_conflict_child(grammar, first);
        if (dropped != symbols_after_conflict_child(grammar, second) ||
            after[SIDE_WINNER] - dropped < kept || after[SIDE_LOSER] - dropped < kept)
            return;
        for (Side side = 0; side < SIDE_COUNT; side++) {
            trees[side] = trees[side]->toward_dot;
            after[side] -= dropped;
        }
    }
}

int symbols_in_common(const FlatTree *first, const FlatTree *second)
{
    int count = 0;
    while (first->dot + count < first->symbols.count &&
           second->dot + count < second->symbols.count &&
           first->symbols.items[first->dot + count] == second->symbols.items[second->dot + count])
        count++;
    return count;
}

/* Finds the smallest phrase around the conflict that both trees derive from one symbol. Their
 * roots are such a phrase. */
static void narrow_ambiguity(Arena *arena, const FlatTree *flat, const Derivation **trees)
{
    Interner spans = {.arena = arena};
    VECTOR(const Derivation *) nodes = {0};
    for (int i = 0; i < flat[SIDE_WINNER].phrases.count; i++) {
        const Phrase *phrase = &flat[SIDE_WINNER].phrases.items[i];
        const int span[] = {phrase->node->symbol, phrase->begin, phrase->end};
        if (phrase->holds_dot && intern(&spans, span, sizeof span) == nodes.count)
            PUSH(arena, &nodes, phrase->node);
    }
    for (int i = 0; i < flat[SIDE_LOSER].phrases.count && nodes.count > 0; i++) {
        const Phrase *phrase = &flat[SIDE_LOSER].phrases.items[i];
        const int span[] = {phrase->node->symbol, phrase->begin, phrase->end};
        const int match = phrase->holds_dot ? interner_find(&spans, span, sizeof span) : -1;
        if (match >= 0) {
            trees[SIDE_WINNER] = nodes.items[match];
            trees[SIDE_LOSER] = phrase->node;
            return;
        }
    }
}

static void narrow_example(Arena *arena, const Grammar *grammar, Counterexample *example)
{
    FlatTree flat[SIDE_COUNT];
    int after[SIDE_COUNT];
    for (Side side = 0; side < SIDE_COUNT; side++) {
        flat[side] = flatten_derivation(arena, grammar, example->whole[side]);
        after[side] = flat[side].symbols.count - flat[side].dot;
    }
    const int common = symbols_in_common(&flat[SIDE_WINNER], &flat[SIDE_LOSER]);
    if (example->cause == CAUSE_MERGING) {
        drop_shared_context(grammar, example->trees, after, 1);
    } else if (example->ambiguity == AMBIGUITY_FOUND) {
        narrow_ambiguity(arena, flat, example->trees);
    } else {
        drop_shared_context(grammar, example->trees, after, common + 1);
    }
}

/* The less, the better. */
static int example_weight(Arena *arena, const Grammar *grammar, const Derivation *const *whole)
{
    const FlatTree first = flatten_derivation(arena, grammar, whole[SIDE_WINNER]);
    const FlatTree second = flatten_derivation(arena, grammar, whole[SIDE_LOSER]);
    return first.symbols.count + second.symbols.count -
           AGREEMENT_WORTH * symbols_in_common(&first, &second);
}

/* Replaces the example with an ambiguous one, or else with a better one, if there is any. */
static void improve_example(Arena *arena, const ItemGraph *graph, ConflictSite site,
                            Counterexample *example, int *steps)
{
    ReadingPair closer = search_ambiguity(arena, graph, site, steps);
    if (closer.end == SEARCH_EXHAUSTED)
        example->ambiguity = AMBIGUITY_EXCLUDED;
    if (closer.path.count == 0)
        return;
    const Derivation *whole[] = {finish_side(arena, &closer, SIDE_WINNER),
                                 finish_side(arena, &closer, SIDE_LOSER)};
    /* A search that ran out of steps may have been all but done. */
    if (closer.end == SEARCH_FOUND ||
        readings_reconcile(&closer.readings[SIDE_WINNER], &closer.readings[SIDE_LOSER]))
        example->ambiguity = AMBIGUITY_FOUND;
    else if (example->ambiguity == AMBIGUITY_FOUND ||
             (example->cause == CAUSE_GRAMMAR &&
              example_weight(arena, graph->grammar, whole) >
                  example_weight(arena, graph->grammar, example->whole)))
        return;
    example->cause = CAUSE_GRAMMAR;
    for (Side side = 0; side < SIDE_COUNT; side++)
        example->trees[side] = example->whole[side] = whole[side];
}

Counterexample find_counterexample(Arena *arena, const ItemGraph *graph, ConflictSite site,
                                   int *steps)
{
    ReadingPair by_side[SIDE_COUNT] = {0};
    Counterexample example = {.cause = search_cause(arena, graph, site, by_side, steps),
                              .ambiguity = AMBIGUITY_UNKNOWN};
    for (Side side = 0; side < SIDE_COUNT; side++) {
        example.is_out_of_place[side] =
            example.cause == CAUSE_NO_CONTEXT && by_side[side].end == SEARCH_EXHAUSTED;
        if (example.is_out_of_place[side])
            by_side[side] = search_elsewhere(arena, graph, site, side, steps);
        example.trees[side] = example.whole[side] = finish_side(arena, &by_side[side], side);
        if (example.cause == CAUSE_NO_CONTEXT && example.whole[side] != NULL)
            example.trees[side] = narrow_alone(arena, graph->grammar, example.whole[side]);
    }
    if (example.cause == CAUSE_GRAMMAR &&
        readings_reconcile(&by_side[SIDE_WINNER].readings[SIDE_WINNER],
                           &by_side[SIDE_LOSER].readings[SIDE_LOSER]))
        example.ambiguity = AMBIGUITY_FOUND;
    if (example.cause == CAUSE_GRAMMAR || example.cause == CAUSE_UNKNOWN)
        improve_example(arena, graph, site, &example, steps);
    if (example.cause == CAUSE_GRAMMAR || example.cause == CAUSE_MERGING)
        narrow_example(arena, graph->grammar, &example);
    return example;
}
