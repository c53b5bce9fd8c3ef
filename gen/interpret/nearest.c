/* The nearest sentence by dynamic programming over the spans of the input, after Aho and Peterson
 * (1972) and Myers (1995). The cost of a nonterminal on a span is the least edit distance between
 * the span and anything that it derives.
 *
 * A rule splits its span among its symbols. Where one nonterminal takes the whole span, a cost
 * depends on another of the same span: a "chain". So each span is first costed without chains,
 * and then chains are followed cheapest first, as in Dijkstra's algorithm. */
#include "interpret/correction.h"

#include "base/heap.h"

typedef int16_t SpanCost;
enum { TOO_FAR = FARTHEST_CORRECTION + 1 };

/* How a nonterminal gets its cost: a rule's first item less one, negated, for a split of the
 * span, or the item before the nonterminal that takes the whole span. */
typedef int SpanChoice;

typedef struct {
    SymbolId symbol;
    int begin;
    int end;
} SpanGoal;

typedef struct {
    Arena *arena;
    const Grammar *grammar;
    IntVector input;
    int *shortest;         /* By symbol: its cost on an empty span. */
    RuleId *shortest_rule; /* By nonterminal. */
    int *chain_cost;       /* By item: that of the rule's other symbols on empty spans. */
    IntVector *uses;       /* By symbol: the items that have it next. */
    SpanCost **costs;      /* By nonterminal and span. */
    SpanChoice **choices;
    SpanCost **prefixes; /* By item and end: the cost of the symbols before the dot. */
    Heap queue;
    VECTOR(SpanGoal) goals;
} Nearest;

static size_t span_index(int begin, int end)
{
    return (size_t)end * (size_t)(end + 1) / 2 + (size_t)begin;
}

static int least_cost(int a, int b)
{
    return a < b ? a : b;
}

static SpanChoice split_choice(const Rule *rule)
{
    return -1 - rule->first_item;
}

/* Knuth's generalisation of Dijkstra's algorithm: a rule counts once all its symbols are known. */
static void find_shortest_sentences(Nearest *near)
{
    const Grammar *grammar = near->grammar;
    int *waiting = NEW_ARRAY(near->arena, int, grammar->rule_count);
    int *sum = NEW_ARRAY(near->arena, int, grammar->rule_count);
    for (ItemId item = 0; item < grammar->item_count; item++) {
        const RuleId rule = grammar->items[item].rule;
        const SymbolId next = grammar->items[item].next;
        if (next == NO_SYMBOL && waiting[rule] == 0)
            heap_push(&near->queue, sum[rule], rule);
        else if (next != NO_SYMBOL && is_token(grammar, next))
            sum[rule] = least_cost(sum[rule] + near->shortest[next], TOO_FAR);
        else if (next != NO_SYMBOL)
            waiting[rule]++;
    }
    while (near->queue.entries.count > 0) {
        const HeapEntry best = heap_pop(&near->queue);
        const SymbolId lhs = grammar->rules[best.value].lhs;
        if (best.key >= near->shortest[lhs])
            continue;
        near->shortest[lhs] = best.key;
        near->shortest_rule[lhs] = best.value;
        for (int i = 0; i < near->uses[lhs].count; i++) {
            const RuleId user = grammar->items[near->uses[lhs].items[i]].rule;
            sum[user] = least_cost(sum[user] + best.key, TOO_FAR);
            if (--waiting[user] == 0)
                heap_push(&near->queue, sum[user], user);
        }
    }
}

static void find_chain_costs(Nearest *near, const Rule *rule)
{
    int64_t total = 0;
    for (int i = 0; i < rule->length; i++)
        total += near->shortest[rule->rhs[i]];
    for (int i = 0; i < rule->length; i++) {
        const int64_t others = total - near->shortest[rule->rhs[i]];
        near->chain_cost[rule->first_item + i] = others < TOO_FAR ? (int)others : TOO_FAR;
    }
}

static void prepare_nearest(Nearest *near)
{
    const Grammar *grammar = near->grammar;
    Arena *arena = near->arena;
    const size_t spans = span_index(0, near->input.count + 1);
    near->shortest = arena_ints(arena, grammar->symbol_count, TOO_FAR);
    near->shortest_rule = NEW_ARRAY(arena, RuleId, grammar->symbol_count);
    near->chain_cost = NEW_ARRAY(arena, int, grammar->item_count);
    near->uses = NEW_ARRAY(arena, IntVector, grammar->symbol_count);
    near->costs = NEW_ARRAY(arena, SpanCost *, grammar->symbol_count);
    near->choices = NEW_ARRAY(arena, SpanChoice *, grammar->symbol_count);
    near->prefixes = NEW_ARRAY(arena, SpanCost *, grammar->item_count);
    near->shortest[SYMBOL_END] = 0;
    for (SymbolId id = SYMBOL_UNDEFINED + 1; id < grammar->token_count; id++)
        near->shortest[id] = 1;
    for (SymbolId id = grammar->token_count; id < grammar->symbol_count; id++) {
        near->costs[id] = NEW_ARRAY(arena, SpanCost, spans);
        near->choices[id] = NEW_ARRAY(arena, SpanChoice, spans);
    }
    for (ItemId item = 0; item < grammar->item_count; item++) {
        near->prefixes[item] = NEW_ARRAY(arena, SpanCost, near->input.count + 1);
        if (grammar->items[item].next != NO_SYMBOL)
            PUSH(arena, &near->uses[grammar->items[item].next], item);
    }
    find_shortest_sentences(near);
    for (RuleId rule = 0; rule < grammar->rule_count; rule++)
        find_chain_costs(near, &grammar->rules[rule]);
}

/* The inner loop, in blocks of a fixed size because compilers turn those into vector code. */
static int cheapest_split(const SpanCost *left, const SpanCost *right, int count)
{
    enum { LANES = 8 };
    SpanCost lanes[LANES];
    int best = TOO_FAR;
    int k = 0;
    for (int lane = 0; lane < LANES; lane++)
        lanes[lane] = TOO_FAR;
    for (; k + LANES <= count; k += LANES) {
        for (int lane = 0; lane < LANES; lane++) {
            const SpanCost cost = (SpanCost)(left[k + lane] + right[k + lane]);
            lanes[lane] = (SpanCost)(cost < lanes[lane] ? cost : lanes[lane]);
        }
    }
    for (; k < count; k++)
        best = least_cost(best, left[k] + right[k]);
    for (int lane = 0; lane < LANES; lane++)
        best = least_cost(best, lanes[lane]);
    return best;
}

/* The cost of the symbols up to the item's next, if that one takes input, but not the whole span
 * as a nonterminal. */
static int cost_through_next(const Nearest *near, ItemId item, int begin, int end)
{
    const SymbolId next = near->grammar->items[item].next;
    const SpanCost *before = near->prefixes[item];
    if (!is_token(near->grammar, next))
        return cheapest_split(before + begin + 1, near->costs[next] + span_index(begin + 1, end),
                              end - begin - 1);
    const int deleted = near->prefixes[item + 1][end - 1] + 1;
    if (next <= SYMBOL_UNDEFINED)
        return deleted;
    return least_cost(deleted, before[end - 1] + (near->input.items[end - 1] != next));
}

/* Costs the prefixes of a rule on a span without chains, and returns the whole rule's cost. */
static int split_rule(const Nearest *near, const Rule *rule, int begin, int end)
{
    int cost = least_cost(end - begin, TOO_FAR);
    near->prefixes[rule->first_item][end] = (SpanCost)cost;
    for (int i = 0; i < rule->length; i++) {
        const ItemId item = rule->first_item + i;
        cost = least_cost(cost + near->shortest[rule->rhs[i]], TOO_FAR);
        if (end > begin)
            cost = least_cost(cost, cost_through_next(near, item, begin, end));
        near->prefixes[item + 1][end] = (SpanCost)cost;
    }
    return cost;
}

/* Lowers the prefixes' costs, now that those of nonterminals on the span are known. */
static void chain_rule(const Nearest *near, const Rule *rule, int begin, int end)
{
    for (int i = 0; i < rule->length; i++) {
        const SymbolId next = rule->rhs[i];
        const SpanCost *before = near->prefixes[rule->first_item + i];
        SpanCost *after = near->prefixes[rule->first_item + i + 1];
        int cost = least_cost(after[end], before[end] + near->shortest[next]);
        if (!is_token(near->grammar, next))
            cost = least_cost(cost, before[begin] + near->costs[next][span_index(begin, end)]);
        after[end] = (SpanCost)cost;
    }
}

static void offer_chains(Nearest *near, SymbolId symbol, size_t span)
{
    const Grammar *grammar = near->grammar;
    for (int i = 0; i < near->uses[symbol].count; i++) {
        const ItemId item = near->uses[symbol].items[i];
        const SymbolId lhs = grammar->rules[grammar->items[item].rule].lhs;
        const int cost = near->costs[symbol][span] + near->chain_cost[item];
        if (cost < near->costs[lhs][span]) {
            near->costs[lhs][span] = (SpanCost)cost;
            near->choices[lhs][span] = item;
            heap_push(&near->queue, cost, lhs);
        }
    }
}

static void cost_span(Nearest *near, int begin, int end)
{
    const Grammar *grammar = near->grammar;
    const size_t span = span_index(begin, end);
    for (SymbolId id = grammar->token_count; id < grammar->symbol_count; id++)
        near->costs[id][span] = TOO_FAR;
    for (RuleId id = 0; id < grammar->rule_count; id++) {
        const Rule *rule = &grammar->rules[id];
        const int cost = split_rule(near, rule, begin, end);
        if (cost < near->costs[rule->lhs][span]) {
            near->costs[rule->lhs][span] = (SpanCost)cost;
            near->choices[rule->lhs][span] = split_choice(rule);
        }
    }
    for (SymbolId id = grammar->token_count; id < grammar->symbol_count; id++)
        offer_chains(near, id, span);
    while (near->queue.entries.count > 0) {
        const HeapEntry best = heap_pop(&near->queue);
        if (best.key == near->costs[best.value][span])
            offer_chains(near, best.value, span);
    }
    for (RuleId id = 0; id < grammar->rule_count; id++)
        chain_rule(near, &grammar->rules[id], begin, end);
}

static void add_span_goal(Nearest *near, SymbolId symbol, int begin, int end)
{
    PUSH(near->arena, &near->goals, (SpanGoal){symbol, begin, end});
}

/* Where the item's next symbol starts, in a cheapest split that ends it at `end`. */
static int find_split(const Nearest *near, ItemId item, int begin, int end)
{
    const SymbolId next = near->grammar->items[item].next;
    const SpanCost *before = near->prefixes[item];
    const SpanCost *after = near->prefixes[item + 1];
    for (int at = end; at > begin; at--) {
        if (!is_token(near->grammar, next)) {
            if (before[at] + near->costs[next][span_index(at, end)] == after[end])
                return at;
        } else if (before[at] + near->shortest[next] == after[at]) {
            return at;
        } else if (next > SYMBOL_UNDEFINED &&
                   before[at - 1] + (near->input.items[at - 1] != next) == after[at]) {
            return at - 1;
        }
    }
    return begin;
}

static void expand_split_goal(Nearest *near, const Rule *rule, SpanGoal goal)
{
    for (int end = goal.begin; end <= goal.end; end++) {
        split_rule(near, rule, goal.begin, end);
        if (end < goal.end)
            chain_rule(near, rule, goal.begin, end);
    }
    for (int i = rule->length - 1, end = goal.end; i >= 0; i--) {
        const int begin = find_split(near, rule->first_item + i, goal.begin, end);
        add_span_goal(near, rule->rhs[i], begin, end);
        end = begin;
    }
}

/* Replaces a nonterminal by the symbols of its best rule, the first on top. */
static void expand_span_goal(Nearest *near, SpanGoal goal)
{
    const Grammar *grammar = near->grammar;
    if (goal.begin == goal.end) {
        const Rule *rule = &grammar->rules[near->shortest_rule[goal.symbol]];
        for (int i = rule->length - 1; i >= 0 && near->shortest[goal.symbol] > 0; i--)
            add_span_goal(near, rule->rhs[i], 0, 0);
        return;
    }
    const SpanChoice choice = near->choices[goal.symbol][span_index(goal.begin, goal.end)];
    const Rule *rule = &grammar->rules[grammar->items[choice < 0 ? -1 - choice : choice].rule];
    if (choice < 0)
        expand_split_goal(near, rule, goal);
    for (int i = rule->length - 1; i >= 0 && choice >= 0; i--)
        add_span_goal(near, rule->rhs[i], goal.begin,
                      rule->first_item + i == choice ? goal.end : goal.begin);
}

bool nearest_derivable(Arena *arena, const Grammar *grammar, IntVector input, IntVector *nearest)
{
    Arena *scratch = arena_child(arena);
    Nearest near = {
        .arena = scratch, .grammar = grammar, .input = input, .queue = {.arena = scratch}};
    prepare_nearest(&near);
    for (int begin = input.count; begin >= 0; begin--) {
        for (int end = begin; end <= input.count; end++)
            cost_span(&near, begin, end);
    }
    const bool found = near.costs[grammar->start][span_index(0, input.count)] < TOO_FAR;
    *nearest = (IntVector){0};
    if (found)
        add_span_goal(&near, grammar->start, 0, input.count);
    while (near.goals.count > 0) {
        const SpanGoal goal = near.goals.items[--near.goals.count];
        if (!is_token(grammar, goal.symbol))
            expand_span_goal(&near, goal);
        else if (goal.symbol != SYMBOL_END)
            PUSH(arena, nearest, goal.symbol);
    }
    arena_free(scratch);
    return found;
}
