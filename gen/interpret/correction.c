/* The rules give a nearest sentence in cubic time. It is the answer unless the parser rejects it,
 * as %nonassoc makes it reject a < b < c. Only then are the parser's own stacks searched, one
 * distance after another, which is exact but can take exponential time, so it has a budget. */
#include "interpret/correction.h"

#include "interpret/sentence.h"
#include "interpret/stepper.h"

enum { CORRECTION_SEARCH_STEPS = 20000000, CORRECTION_SEARCH_NODES = 2000000 };

typedef struct {
    StackId stack;
    int position;
    int parent;
    SymbolId token; /* What the parser took since the parent, or NO_SYMBOL. */
} CorrectionNode;

typedef struct {
    Arena *arena;
    IntVector input;
    Stepper stepper;
    Interner seen;
    VECTOR(CorrectionNode) nodes; /* By ascending distance. */
    int steps;
    int accepted; /* The node that $end completes, or -1. */
} CorrectionSearch;

static Step feed_correction(CorrectionSearch *search, StackId stack, SymbolId token)
{
    const Step step = stepper_feed(&search->stepper, stack, token);
    search->steps += search->stepper.turn_steps;
    return step;
}

/* Adds the node, and those that the unedited input leads to from it. */
static void reach_correction_node(CorrectionSearch *search, CorrectionNode node)
{
    while (search->accepted < 0) {
        const int key[] = {node.stack, node.position};
        const int index = search->nodes.count;
        if (intern_ints(&search->seen, key, COUNT_OF(key)) != index)
            return;
        PUSH(search->arena, &search->nodes, node);
        const SymbolId token = token_at(search->input, node.position);
        if (token == SYMBOL_ERROR)
            return;
        const Step step = feed_correction(search, node.stack, token);
        if (step.kind == STEP_ACCEPT)
            search->accepted = index;
        if (step.kind != STEP_SHIFT)
            return;
        node = (CorrectionNode){step.stack, node.position + 1, index, token};
    }
}

static void edit_correction_node(CorrectionSearch *search, int index)
{
    const CorrectionNode node = search->nodes.items[index];
    const bool more = node.position < search->input.count;
    const int token_count = search->stepper.automaton->grammar->token_count;
    if (more)
        reach_correction_node(search,
                              (CorrectionNode){node.stack, node.position + 1, index, NO_SYMBOL});
    for (SymbolId token = SYMBOL_UNDEFINED + 1; token < token_count; token++) {
        const Step step = feed_correction(search, node.stack, token);
        if (step_fell_back(&search->stepper, step, token))
            continue;
        for (int used = 0; step.kind == STEP_SHIFT && used <= more; used++)
            reach_correction_node(search,
                                  (CorrectionNode){step.stack, node.position + used, index, token});
    }
}

static IntVector corrected_tokens(Arena *arena, const CorrectionSearch *search)
{
    IntVector backwards = {0};
    IntVector tokens = {0};
    for (int at = search->accepted; at > 0; at = search->nodes.items[at].parent) {
        if (search->nodes.items[at].token != NO_SYMBOL)
            PUSH(search->arena, &backwards, search->nodes.items[at].token);
    }
    while (backwards.count > 0)
        PUSH(arena, &tokens, backwards.items[--backwards.count]);
    return tokens;
}

/* Sets `nearest` if the parser accepts the input, or with `edit` some edited form of it. */
static bool search_parser_stacks(Arena *arena, const Automaton *automaton, IntVector input,
                                 bool edit, IntVector *nearest)
{
    Arena *scratch = arena_child(arena);
    CorrectionSearch search = {.arena = scratch,
                               .input = input,
                               .stepper = stepper_create(scratch, automaton),
                               .seen = {.arena = scratch},
                               .accepted = -1};
    reach_correction_node(&search, (CorrectionNode){START_STACK, 0, 0, NO_SYMBOL});
    for (int i = 0; edit && i < search.nodes.count && search.accepted < 0; i++) {
        if (search.steps > CORRECTION_SEARCH_STEPS ||
            search.nodes.count + search.stepper.cells.count > CORRECTION_SEARCH_NODES)
            break;
        edit_correction_node(&search, i);
    }
    if (search.accepted >= 0)
        *nearest = corrected_tokens(arena, &search);
    arena_free(scratch);
    return search.accepted >= 0;
}

/* Wagner and Fischer's table, of the suffixes: [i][j] is the distance of from[i..] and to[j..]. */
static int **suffix_distances(Arena *arena, IntVector from, IntVector to)
{
    int **rest = NEW_ARRAY(arena, int *, from.count + 1);
    for (int i = from.count; i >= 0; i--) {
        rest[i] = NEW_ARRAY(arena, int, to.count + 1);
        for (int j = to.count; j >= 0; j--) {
            if (i == from.count || j == to.count) {
                rest[i][j] = from.count - i + to.count - j;
                continue;
            }
            const int paired = rest[i + 1][j + 1] + (from.items[i] != to.items[j]);
            const int gap = 1 + (rest[i + 1][j] < rest[i][j + 1] ? rest[i + 1][j] : rest[i][j + 1]);
            rest[i][j] = paired < gap ? paired : gap;
        }
    }
    return rest;
}

static void list_correction_edits(Arena *arena, Correction *correction, IntVector from)
{
    const IntVector to = correction->tokens;
    int *const *rest = suffix_distances(arena, from, to);
    for (int i = 0, j = 0; rest[i][j] > 0;) {
        const bool both = i < from.count && j < to.count;
        if (both && rest[i][j] == rest[i + 1][j + 1] + (from.items[i] != to.items[j])) {
            if (from.items[i] != to.items[j])
                PUSH(arena, &correction->edits, (Edit){EDIT_REPLACE, i, to.items[j]});
            i++;
            j++;
        } else if (j < to.count && rest[i][j] == rest[i][j + 1] + 1) {
            PUSH(arena, &correction->edits, (Edit){EDIT_INSERT, i, to.items[j++]});
        } else {
            PUSH(arena, &correction->edits, (Edit){EDIT_DELETE, i++, NO_SYMBOL});
        }
    }
}

Correction correct_sentence(Arena *arena, const Automaton *automaton, IntVector input)
{
    Correction correction = {.outcome = CORRECTION_ACCEPTED};
    IntVector *tokens = &correction.tokens;
    if (search_parser_stacks(arena, automaton, input, false, tokens))
        return correction;
    if (!nearest_derivable(arena, automaton->grammar, input, tokens))
        return (Correction){.outcome = CORRECTION_NONE};
    if (!search_parser_stacks(arena, automaton, *tokens, false, tokens) &&
        !search_parser_stacks(arena, automaton, input, true, tokens))
        correction.outcome = CORRECTION_REJECTED;
    list_correction_edits(arena, &correction, input);
    return correction;
}
