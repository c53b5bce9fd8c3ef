/* A symbol's need only ever rises, so each is visited a few times at most. */
#include "expand/needs.h"

Occurrence *handed_symbol(const Shapes *shapes, const DraftRule *rule)
{
    if (rule->value_position == 0)
        return NULL;
    Occurrence *part = &rule->rhs.items[rule->value_position - 1];
    const Shape *shape = &valuation_of(shapes, part->symbol)->shape;
    if (valuation_of(shapes, rule->lhs.symbol)->is_derived)
        return part;
    return shape->depth == 0 && (shape->flaw == NULL || rule->lhs.symbol->form != FORM_NONE) ? part
                                                                                             : NULL;
}

bool keeps_record(const Valuation *valuation)
{
    const Shape *shape = &valuation->shape;
    return valuation->need != NEED_NOTHING && has_record(shape) &&
           (shape->depth > 0 || valuation->is_tested || destructor_of(shape) != NULL);
}

static bool reaches_below_a_rule(const Draft *draft)
{
    for (int i = 0; i < draft->rules.count; i++) {
        const Code *action = draft->rules.items[i].action;
        for (int j = 0; action != NULL && j < action->pieces.count; j++)
            if (action->pieces.items[j].kind == PIECE_VALUE &&
                action->pieces.items[j].position <= 0)
                return true;
    }
    return false;
}

static void spread_from(const Shapes *shapes, int index, IntVector *waiting)
{
    Draft *draft = shapes->draft;
    const Valuation *from = &shapes->of[index];
    if ((from->need < NEED_VALUE && !from->is_derived) ||
        (from->need < NEED_ITEMS && draft->symbols.items[index]->form == FORM_LIST))
        return;
    for (int i = 0; i < shapes->rules[index].count; i++) {
        const Occurrence *part =
            handed_symbol(shapes, &draft->rules.items[shapes->rules[index].items[i]]);
        if (part == NULL)
            continue;
        Valuation *to = valuation_of(shapes, part->symbol);
        if (to->need >= from->need && (to->is_tested || !keeps_record(from)))
            continue;
        to->need = from->need > to->need ? from->need : to->need;
        to->is_tested |= keeps_record(from);
        PUSH(draft->arena, waiting, principal(part->symbol)->index);
    }
}

/* A flaw spreads outwards, and is told where it starts. */
static void report_flaws(const Shapes *shapes)
{
    Draft *draft = shapes->draft;
    bool *is_told = NEW_ARRAY(draft->arena, bool, draft->symbols.count);
    for (int i = 0; i < draft->symbols.count && !draft->has_gaps; i++) {
        const Shape *shape = &shapes->of[i].shape;
        const DraftSymbol *symbol = shape->flawed;
        if (shapes->of[i].need < NEED_VALUE || symbol == NULL || is_told[symbol->index])
            continue;
        is_told[symbol->index] = true;
        diag_error(draft->diag, shape->flaw_span.source ? shape->flaw_span : symbol->symbol.span,
                   "the value of %s is used, but %s", draft_quote(draft, symbol), shape->flaw);
    }
}

void spread_needs(const Shapes *shapes)
{
    Draft *draft = shapes->draft;
    const bool needs_all = reaches_below_a_rule(draft);
    IntVector waiting = {0};
    for (int i = 0; i < draft->symbols.count; i++) {
        const DraftSymbol *symbol = draft->symbols.items[i];
        const bool is_declared = symbol->symbol.destructor != NULL ||
                                 symbol->symbol.printer != NULL ||
                                 (symbol->form == FORM_NONE && symbol->symbol.tag != NULL);
        if (!shapes->of[i].is_derived && (is_declared || (needs_all && symbol->form == FORM_NONE)))
            shapes->of[i].need = NEED_VALUE;
        if (shapes->of[i].need != NEED_NOTHING)
            PUSH(draft->arena, &waiting, i);
    }
    while (waiting.count > 0) {
        const int index = waiting.items[--waiting.count];
        spread_from(shapes, index, &waiting);
    }
    report_flaws(shapes);
}
