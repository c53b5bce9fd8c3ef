/* Lists a state's items. Lookaheads alone are shown as Bison shows them, on the reductions that
 * need one. Together with the closure they are shown on every item, as textbooks do. */
#include "lr/notation.h"
#include "report/text_parts.h"

/* A larger set is written once and named: SQL grammars repeat hundreds of keywords in hundreds of
 * thousands of items. */
enum { MOST_INLINE_LOOKAHEADS = 16 };

ItemLister item_lister(Arena *arena, const Automaton *automaton, ReportKinds kinds)
{
    const bool on_every_item = (kinds & REPORT_ITEMSETS) && (kinds & REPORT_LOOKAHEADS);
    return (ItemLister){.automaton = automaton,
                        .kinds = kinds,
                        .lookaheads = on_every_item ? item_lookaheads(arena, automaton) : NULL,
                        .large_sets = {.arena = arena}};
}

static void list_lookahead(Text *out, ItemLister *lister, const BitWord *set, bool may_name)
{
    const Grammar *grammar = lister->automaton->grammar;
    const size_t size = (size_t)grammar->token_words * sizeof *set;
    text_add(out, "  [");
    if (may_name && bitset_count(set, grammar->token_words) > MOST_INLINE_LOOKAHEADS)
        text_printf(out, "set L%d", intern(&lister->large_sets, set, size) + 1);
    else
        notation_tokens(out, grammar, set, ", ");
    text_char(out, ']');
}

static bool shows_reduction_lookaheads(const ItemLister *lister, const State *state)
{
    if (!(lister->kinds & REPORT_LOOKAHEADS) || lister->automaton->type == LR_LR0)
        return false;
    return (lister->kinds & REPORT_ITEMSETS) || state->reduction_count > 1 ||
           state->shift_count > 0 || state->default_rule == NO_RULE;
}

void list_items(Text *out, ItemLister *lister, StateId state, const char *indent)
{
    const Automaton *automaton = lister->automaton;
    const Grammar *grammar = automaton->grammar;
    const State *in = &automaton->states[state];
    Arena *scratch = arena_child(out->arena);
    const IntVector items = state_items(scratch, automaton, state, lister->kinds & REPORT_ITEMSETS);
    const Reduction *reduction = settled_reductions(scratch, automaton, state);
    SymbolId previous = NO_SYMBOL;
    int kernel_index = 0;
    for (int i = 0; i < items.count; i++) {
        const ItemId id = items.items[i];
        const Item item = grammar->items[id];
        const bool in_kernel = kernel_index < in->kernel_count && in->kernel[kernel_index] == id;
        text_add(out, indent);
        notation_numbered_rule(out, grammar, item.rule, item_dot(grammar, id), previous);
        previous = grammar->rules[item.rule].lhs;
        if (item.next != NO_SYMBOL && lister->lookaheads != NULL) {
            list_lookahead(out, lister,
                           in_kernel ? kernel_lookahead(lister->lookaheads, state, kernel_index)
                                     : closure_lookahead(lister->lookaheads, state, previous),
                           true);
        } else if (item.next == NO_SYMBOL && item.rule != 0 &&
                   shows_reduction_lookaheads(lister, in)) {
            while (reduction->rule != item.rule)
                reduction++;
            list_lookahead(out, lister, reduction->lookahead, false);
        }
        text_char(out, '\n');
        kernel_index += in_kernel;
    }
    arena_free(scratch);
}

void list_large_sets(Text *out, const ItemLister *lister, const char *indent)
{
    for (int i = 0; i < lister->large_sets.keys.count; i++) {
        text_printf(out, "%sL%d = [", indent, i + 1);
        notation_tokens(out, lister->automaton->grammar, lister->large_sets.keys.items[i].bytes,
                        ", ");
        text_add(out, "]\n");
    }
}
