#include "counterexample/tree.h"

#include "base/interner.h"

typedef struct {
    const Derivation *node;
    int begin;
    int next_child;
} FlatteningFrame;

FlatTree flatten_derivation(Arena *arena, const Grammar *grammar, const Derivation *root)
{
    FlatTree flat = {0};
    VECTOR(FlatteningFrame) stack = {0};
    PUSH(arena, &stack, (FlatteningFrame){root, 0, 0});
    while (stack.count > 0) {
        FlatteningFrame *frame = &stack.items[stack.count - 1];
        const Derivation *node = frame->node;
        if (frame->next_child == node->dot)
            flat.dot = flat.symbols.count;
        if (node->rule != NO_RULE && frame->next_child < grammar->rules[node->rule].length) {
            const Derivation *child = &node->children[frame->next_child++];
            PUSH(arena, &stack, (FlatteningFrame){child, flat.symbols.count, 0});
            continue;
        }
        const bool holds_dot = node->dot != NO_DOT || node->toward_dot != NULL;
        if (node->rule != NO_RULE || node->vanishes)
            PUSH(arena, &flat.phrases, (Phrase){node, frame->begin, flat.symbols.count, holds_dot});
        else
            PUSH(arena, &flat.symbols, node->symbol);
        stack.count--;
    }
    return flat;
}

/* Gives the node the rule's symbols as leaves, chained in order. */
static void apply_rule(const Reading *reading, Derivation *node, RuleId id)
{
    const Rule *rule = &reading->graph->grammar->rules[id];
    Derivation *children = NEW_ARRAY(reading->arena, Derivation, rule->length);
    for (int i = 0; i < rule->length; i++)
        children[i] = (Derivation){.symbol = rule->rhs[i],
                                   .rule = NO_RULE,
                                   .dot = NO_DOT,
                                   .next_open = i + 1 < rule->length ? &children[i + 1] : NULL};
    *node = (Derivation){.symbol = rule->lhs, .rule = id, .dot = NO_DOT, .children = children};
}

/* A new root for the item's rule, whose leaves from `first_open` on are open. */
static void add_root(Reading *reading, ItemId item, int first_open)
{
    const Grammar *grammar = reading->graph->grammar;
    const RuleId rule = grammar->items[item].rule;
    reading->root = NEW(reading->arena, Derivation);
    apply_rule(reading, reading->root, rule);
    reading->prefix_length += item_dot(grammar, item);
    if (first_open == grammar->rules[rule].length)
        return;
    if (reading->first_open == NULL)
        reading->first_open = &reading->root->children[first_open];
    else
        reading->last_open->next_open = &reading->root->children[first_open];
    reading->last_open = &reading->root->children[grammar->rules[rule].length - 1];
}

Reading reading_start(Arena *arena, const ItemGraph *graph, ItemId item)
{
    Reading reading = {.arena = arena, .graph = graph};
    add_root(&reading, item, item_dot(graph->grammar, item));
    reading.root->dot = item_dot(graph->grammar, item);
    return reading;
}

void reading_wrap(Reading *reading, ItemId item)
{
    const Derivation inner = *reading->root;
    const int place = item_dot(reading->graph->grammar, item);
    add_root(reading, item, place + 1);
    reading->root->children[place] = inner;
    reading->root->toward_dot = &reading->root->children[place];
}

void reading_expand(Reading *reading, RuleId rule)
{
    Derivation *leaf = reading->first_open;
    reading_close_leaf(reading);
    apply_rule(reading, leaf, rule);
    const int length = reading->graph->grammar->rules[rule].length;
    if (length == 0)
        return;
    if (reading->first_open == NULL)
        reading->last_open = &leaf->children[length - 1];
    leaf->children[length - 1].next_open = reading->first_open;
    reading->first_open = leaf->children;
}

void reading_vanish(Reading *reading)
{
    reading->first_open->vanishes = true;
    reading_close_leaf(reading);
}

void reading_close_leaf(Reading *reading)
{
    reading->first_open = reading->first_open->next_open;
}

/* A breadth-first search over symbols, each reached through an item. */
typedef struct {
    Interner symbols;
    IntVector items;
    IntVector parents;
} SymbolSearch;

static void search_symbol(SymbolSearch *search, SymbolId symbol, ItemId item, int parent)
{
    if (intern_ints(&search->symbols, &symbol, 1) < search->items.count)
        return;
    PUSH(search->symbols.arena, &search->items, item);
    PUSH(search->symbols.arena, &search->parents, parent);
}

static SymbolId searched_symbol(const SymbolSearch *search, int node)
{
    const SymbolId *symbol = search->symbols.keys.items[node].bytes;
    return *symbol;
}

/* The items that lead to a node, from the last to the first. */
static IntVector searched_items(const SymbolSearch *search, int node)
{
    IntVector items = {0};
    for (; node > 0; node = search->parents.items[node])
        PUSH(search->symbols.arena, &items, search->items.items[node]);
    return items;
}

static void search_left_corners(SymbolSearch *search, const ItemGraph *graph, int node,
                                SymbolId token)
{
    const Grammar *grammar = graph->grammar;
    const Symbol *symbol = &grammar->symbols[searched_symbol(search, node)];
    for (int r = 0; r < symbol->rule_count; r++) {
        const Rule *rule = &grammar->rules[symbol->rules[r]];
        for (int i = 0; i < rule->length; i++) {
            if (bitset_has(first_set(&graph->sets, rule->rhs[i]), token))
                search_symbol(search, rule->rhs[i], rule->first_item + i, node);
            if (!grammar->symbols[rule->rhs[i]].nullable)
                break;
        }
    }
}

void reading_reveal(Reading *reading, SymbolId token)
{
    const ItemGraph *graph = reading->graph;
    while (!bitset_has(first_set(&graph->sets, reading->first_open->symbol), token))
        reading_vanish(reading);

    SymbolSearch search = {.symbols = {.arena = arena_child(reading->arena)}};
    search_symbol(&search, reading->first_open->symbol, NO_ITEM, 0);
    int node = 0;
    while (searched_symbol(&search, node) != token)
        search_left_corners(&search, graph, node++, token);
    const IntVector items = searched_items(&search, node);
    for (int i = items.count - 1; i >= 0; i--) {
        reading_expand(reading, graph->grammar->items[items.items[i]].rule);
        for (int skipped = item_dot(graph->grammar, items.items[i]); skipped > 0; skipped--)
            reading_vanish(reading);
    }
    arena_free(search.symbols.arena);
}

/* The shortest of the kernel items that use the node's symbol, else NO_ITEM; the closure items
 * that use it join the search. */
static ItemId search_users(SymbolSearch *search, const ItemGraph *graph, StateId state, int node)
{
    const Grammar *grammar = graph->grammar;
    const ItemUsers users = item_graph_users(graph, state, searched_symbol(search, node));
    ItemId best = NO_ITEM;
    for (int i = 0; i < users.count; i++) {
        const ItemId item = users.advanced[i] - 1;
        if (item_dot(grammar, item) == 0 && grammar->items[item].rule != 0)
            search_symbol(search, item_lhs(grammar, item), item, node);
        else if (best == NO_ITEM || item_rest(grammar, item).count < item_rest(grammar, best).count)
            best = item;
    }
    return best;
}

void reading_finish(Reading *reading, const IntVector *path)
{
    while (reading->root->rule != 0) {
        const StateId state = path->items[reading->prefix_length];
        SymbolSearch search = {.symbols = {.arena = arena_child(reading->arena)}};
        search_symbol(&search, reading->root->symbol, NO_ITEM, 0);
        int node = 0;
        ItemId kernel_item = search_users(&search, reading->graph, state, node);
        while (kernel_item == NO_ITEM)
            kernel_item = search_users(&search, reading->graph, state, ++node);
        const IntVector items = searched_items(&search, node);
        for (int i = items.count - 1; i >= 0; i--)
            reading_wrap(reading, items.items[i]);
        reading_wrap(reading, kernel_item);
        arena_free(search.symbols.arena);
    }
}

static const Derivation *next_solid_leaf(const Grammar *grammar, const Derivation *leaf)
{
    while (leaf != NULL && grammar->symbols[leaf->symbol].nullable)
        leaf = leaf->next_open;
    return leaf;
}

static void vanish_open_leaves(const Reading *reading)
{
    for (Derivation *leaf = reading->first_open; leaf != NULL; leaf = leaf->next_open)
        leaf->vanishes = reading->graph->grammar->symbols[leaf->symbol].nullable;
}

bool readings_reconcile(const Reading *first, const Reading *second)
{
    const Grammar *grammar = first->graph->grammar;
    const Derivation *one = next_solid_leaf(grammar, first->first_open);
    const Derivation *other = next_solid_leaf(grammar, second->first_open);
    while (one != NULL && other != NULL && one->symbol == other->symbol) {
        one = next_solid_leaf(grammar, one->next_open);
        other = next_solid_leaf(grammar, other->next_open);
    }
    if (one != NULL || other != NULL)
        return false;
    vanish_open_leaves(first);
    vanish_open_leaves(second);
    return true;
}
