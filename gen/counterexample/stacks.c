#include "counterexample/stacks.h"

#include <stdlib.h>

typedef struct {
    const StateId *items;
    int count;
} SetMembers;

typedef struct {
    ItemId item;
    StateId state;
} StateItem;

StateSets state_sets_new(Arena *arena, const ItemGraph *graph, int *steps)
{
    return (StateSets){.arena = arena,
                       .graph = graph,
                       .steps = steps,
                       .sets = {.arena = arena},
                       .questions = {.arena = arena}};
}

static SetMembers set_members(const StateSets *sets, StateSetId set)
{
    const InternedKey key = sets->sets.keys.items[set];
    return (SetMembers){key.bytes, (int)(key.length / sizeof(StateId))};
}

/* Takes the states in `members`, which are ascending and distinct. */
static StateSetId intern_members(StateSets *sets)
{
    const StateSetId set = intern_ints(&sets->sets, sets->members.items, sets->members.count);
    if (set == sets->before.count)
        PUSH(sets->arena, &sets->before, -1);
    sets->members.count = 0;
    return set;
}

StateSetId state_set_of(StateSets *sets, StateId state)
{
    PUSH(sets->arena, &sets->members, state);
    return intern_members(sets);
}

StateSetId state_set_before(StateSets *sets, StateSetId set)
{
    if (sets->before.items[set] >= 0)
        return sets->before.items[set];
    const SetMembers later = set_members(sets, set);
    IntVector *members = &sets->members;
    /* The members have a kernel item in common, so no two share a predecessor. */
    for (int i = 0; i < later.count; i++) {
        const IntVector *predecessors = &sets->graph->predecessors[later.items[i]];
        for (int p = 0; p < predecessors->count; p++)
            PUSH(sets->arena, members, predecessors->items[p]);
    }
    sort_ints(members->items, members->count);
    *sets->steps -= members->count;
    const StateSetId before = intern_members(sets);
    sets->before.items[set] = before;
    return before;
}

static int compare_state_items(const void *left, const void *right)
{
    const StateItem *a = left;
    const StateItem *b = right;
    return a->item != b->item ? a->item - b->item : a->state - b->state;
}

static SetUserList find_set_users(StateSets *sets, SetMembers members, SymbolId nonterminal)
{
    Arena *scratch = arena_child(sets->arena);
    VECTOR(StateItem) uses = {0};
    for (int i = 0; i < members.count; i++) {
        const ItemUsers users = item_graph_users(sets->graph, members.items[i], nonterminal);
        for (int u = 0; u < users.count; u++)
            PUSH(scratch, &uses, (StateItem){users.advanced[u] - 1, members.items[i]});
    }
    if (uses.count > 1)
        qsort(uses.items, (size_t)uses.count, sizeof *uses.items, compare_state_items);
    *sets->steps -= uses.count;

    SetUserList list = {0};
    for (int i = 0; i < uses.count; i++) {
        PUSH(sets->arena, &sets->members, uses.items[i].state);
        if (i + 1 == uses.count || uses.items[i + 1].item != uses.items[i].item)
            PUSH(sets->arena, &list, (SetUser){uses.items[i].item, intern_members(sets)});
    }
    arena_free(scratch);
    return list;
}

SetUserList state_set_users(StateSets *sets, StateSetId set, SymbolId nonterminal)
{
    const int question[] = {set, nonterminal};
    const int key = intern_ints(&sets->questions, question, COUNT_OF(question));
    if (key == sets->answers.count)
        PUSH(sets->arena, &sets->answers,
             find_set_users(sets, set_members(sets, set), nonterminal));
    return sets->answers.items[key];
}

StateId state_set_nearest(const StateSets *sets, StateSetId set)
{
    const SetMembers members = set_members(sets, set);
    StateId nearest = members.items[0];
    for (int i = 1; i < members.count; i++)
        if (sets->graph->distance[members.items[i]] < sets->graph->distance[nearest])
            nearest = members.items[i];
    return nearest;
}
