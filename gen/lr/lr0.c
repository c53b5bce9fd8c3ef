/* The LR(0) construction. States are expanded in order and their successors are made by ascending
 * symbol, which gives Bison's numbers. A state costs time in proportion to its closure. */
#include "base/interner.h"
#include "lr/machine.h"

enum { END_OF_BUCKET = -1 };

typedef struct {
    Arena *arena;
    Arena *scratch;
    const Grammar *grammar;
    VECTOR(MachineState) states;

    /* Most kernels are a single item, and need no hashing. */
    StateId *state_of_item;
    Interner kernels;
    IntVector state_of_kernel;

    /* The closure being expanded: its items are chained by the symbol after the dot. */
    ItemId *bucket;
    ItemId *next_in_bucket;
    IntVector symbols;
    BitWord *symbol_set;
    IntVector reductions;
    IntVector kernel;
} Lr0Builder;

static void lr0_add_item(Lr0Builder *builder, ItemId item)
{
    const Item *dotted = &builder->grammar->items[item];
    if (dotted->next == NO_SYMBOL) {
        PUSH(builder->scratch, &builder->reductions, dotted->rule);
        return;
    }
    if (builder->bucket[dotted->next] == END_OF_BUCKET)
        PUSH(builder->scratch, &builder->symbols, dotted->next);
    builder->next_in_bucket[item] = builder->bucket[dotted->next];
    builder->bucket[dotted->next] = item;
}

static void lr0_close(Lr0Builder *builder, const MachineState *state)
{
    const Grammar *grammar = builder->grammar;
    builder->symbols.count = 0;
    builder->reductions.count = 0;
    for (int i = 0; i < state->kernel_count; i++)
        lr0_add_item(builder, state->kernel[i]);
    for (int i = 0; i < builder->symbols.count; i++) {
        if (is_token(grammar, builder->symbols.items[i]))
            continue;
        const Symbol *symbol = &grammar->symbols[builder->symbols.items[i]];
        for (int r = 0; r < symbol->rule_count; r++)
            lr0_add_item(builder, grammar->rules[symbol->rules[r]].first_item);
    }
}

/* Many symbols are sorted faster by passing them through a set. */
static void lr0_sort_symbols(Lr0Builder *builder)
{
    const int words = bitset_words(builder->grammar->symbol_count);
    IntVector *symbols = &builder->symbols;
    if (symbols->count * 8 < words) {
        sort_ints(symbols->items, symbols->count);
        return;
    }
    for (int i = 0; i < symbols->count; i++)
        bitset_add(builder->symbol_set, symbols->items[i]);
    for (int i = 0, symbol = 0; i < symbols->count; i++) {
        symbol = bitset_next(builder->symbol_set, words, symbol);
        bitset_remove(builder->symbol_set, symbol);
        symbols->items[i] = symbol;
    }
}

static StateId *lr0_kernel_slot(Lr0Builder *builder)
{
    IntVector *kernel = &builder->kernel;
    if (kernel->count == 1)
        return &builder->state_of_item[kernel->items[0]];
    sort_ints(kernel->items, kernel->count);
    const int key = intern_ints(&builder->kernels, kernel->items, kernel->count);
    if (key == builder->state_of_kernel.count)
        PUSH(builder->scratch, &builder->state_of_kernel, NO_STATE);
    return &builder->state_of_kernel.items[key];
}

/* The state whose kernel is in `builder->kernel`. */
static StateId lr0_state(Lr0Builder *builder, SymbolId symbol)
{
    StateId *slot = lr0_kernel_slot(builder);
    if (*slot == NO_STATE) {
        *slot = builder->states.count;
        const IntVector *kernel = &builder->kernel;
        const ItemId *items = COPY_ARRAY(builder->arena, ItemId, kernel->items, kernel->count);
        PUSH(builder->arena, &builder->states,
             (MachineState){.symbol = symbol, .kernel = items, .kernel_count = kernel->count});
    }
    return *slot;
}

static StateId lr0_successor(Lr0Builder *builder, SymbolId symbol)
{
    builder->kernel.count = 0;
    for (ItemId item = builder->bucket[symbol]; item != END_OF_BUCKET;
         item = builder->next_in_bucket[item])
        PUSH(builder->scratch, &builder->kernel, item + 1);
    builder->bucket[symbol] = END_OF_BUCKET;
    return lr0_state(builder, symbol);
}

static void lr0_expand(Lr0Builder *builder, StateId id)
{
    MachineState state = builder->states.items[id];
    lr0_close(builder, &state);
    lr0_sort_symbols(builder);

    Transition *transitions = NEW_ARRAY(builder->arena, Transition, builder->symbols.count);
    for (int i = 0; i < builder->symbols.count; i++) {
        const SymbolId symbol = builder->symbols.items[i];
        transitions[i] = (Transition){symbol, lr0_successor(builder, symbol)};
        state.shift_count += is_token(builder->grammar, symbol);
    }
    state.transitions = transitions;
    state.transition_count = builder->symbols.count;

    const IntVector *reductions = &builder->reductions;
    if (reductions->count > 1)
        sort_ints(reductions->items, reductions->count);
    state.reductions = COPY_ARRAY(builder->arena, RuleId, reductions->items, reductions->count);
    state.reduction_count = reductions->count;
    builder->states.items[id] = state;
}

const Machine *lr0_machine(Arena *arena, const Grammar *grammar, int most_states)
{
    Arena *scratch = arena_child(arena);
    Lr0Builder builder = {
        .arena = arena,
        .scratch = scratch,
        .grammar = grammar,
        .state_of_item = arena_ints(scratch, grammar->item_count, NO_STATE),
        .kernels = {.arena = scratch},
        .bucket = arena_ints(scratch, grammar->symbol_count, END_OF_BUCKET),
        .next_in_bucket = NEW_ARRAY(scratch, ItemId, grammar->item_count),
        .symbol_set = bitset_new(scratch, bitset_words(grammar->symbol_count)),
    };
    PUSH(scratch, &builder.kernel, grammar->rules[0].first_item);
    lr0_state(&builder, NO_SYMBOL);
    for (StateId id = 0; id < builder.states.count && builder.states.count <= most_states; id++)
        lr0_expand(&builder, id);
    arena_free(scratch);
    if (builder.states.count > most_states)
        return NULL;

    Machine *machine = NEW(arena, Machine);
    *machine = (Machine){grammar, builder.states.items, builder.states.count};
    return machine;
}
